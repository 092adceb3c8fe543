package org.cobrapp.simulator.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.simulator.RandomText;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private static final List<Variable> VARIABLES =
      List.of(
          Variable.real("width", -1e7, 1e7),
          Variable.stepped("t", 0, 1, 0.1),
          Variable.ofChoices("m", List.of("steel", "$1 \\ {{t}}")),
          Variable.real("a:b", 0.001, 0.002));

  /** The expected numbers are those of Python's format(). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "{{width}}|1234.56789|1234.56789",
        "{{ width : .4f }}|1234.56789|1234.5679",
        "[{{width:10.2f}}]|-1234.56789|[  -1234.57]",
        "[{{width:<+8.1f}}]|2|[+2.0    ]",
        "{{width:05d}}|-12|-0012",
        "{{width:.3e}}|0.000099996|1.000e-04",
        "{{width:.2E}}|0|0.00E+00",
        "{{width:.0e}}|5e6|5e+06",
        "{{width:.3g}}|1234.5|1.23e+03",
        "{{width:g}}|1200|1200",
        "{{width:g}}|0.00001|1e-05",
        "{{t}} {{t:.2f}} {{a:b}} {{a:b:.4f}}|0|0.3 0.30 0.001 0.0010",
        "{{m}}|0|$1 \\ {{t}}",
        "{{{t}}} {{1, 2}, {3, 4}} {{x, y}} {{'{{'}}x}}|0|{0.3} {{1, 2}, {3, 4}} {{x, y}} {{x}}"
      })
  void fillsPlaceholders(String text, double width, String filled) {
    double[] point = {width, VARIABLES.get(1).nearest(0.1 + 0.2), 1, 0.001};
    assertThat(parse(text).fill(point)).isEqualTo(filled);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{{widht}}|'widht' is not a variable; did you mean width?",
        "{{Width:.2f}}|did you mean width?",
        "{{width*2}}|is not a variable",
        "{{width} |a closing brace is missing",
        "{{width:4.q}}|'4.q' is not a format",
        "{{t:d}}|cannot write t = 0.1",
        "{{a:b:.2f}}|can write no value",
        "{{m:.2f}}|has choices"
      })
  void aBadPlaceholderIsRefusedWithItsLine(String text, String fault) {
    assertThatThrownBy(() -> parse("first\r\n" + text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("line 2", fault);
  }

  @Test
  void aChoiceStaysOutOfAShellsScript() {
    for (String command :
        List.of("sh -c {{m}}", "nice /bin/bash -lc -x a{{m}}", "ssh node a {{m}}")) {
      assertThatThrownBy(() -> CommandWords.parse(List.of(command.split(" ")), VARIABLES, false))
          .hasMessageContaining("pass it as an argument");
    }
    for (String command : List.of("sh -c {{t}}", "sh -c x sh {{m}}", "sh run.sh -c {{m}}")) {
      assertThat(CommandWords.parse(List.of(command.split(" ")), VARIABLES, false))
          .flatMap(Template::placeholders)
          .hasSize(1);
    }
  }

  @Test
  void aCommandKeepsBracesOfItsOwnButNoMisspeltName() {
    assertThat(CommandWords.parse(List.of("awk", "{{print $1}}"), VARIABLES, false).get(1).texts())
        .containsExactly("{{print $1}}");
    assertThatThrownBy(() -> CommandWords.parse(List.of("a", "-w={{widht}}"), VARIABLES, false))
        .hasMessageContaining("did you mean width?");
  }

  @Test
  void roundingKeepsToTheBoundsAndFindsNewPoints() {
    PointRounding rounding = new PointRounding(parse("{{a:b:.4f}}").placeholders());
    Set<Double> seen = new HashSet<>();
    for (int i = 0; i < 5; i++) {
      seen.add(rounding.near(new double[] {0, 0, 0, 0.00101}, x -> !seen.contains(x[3])).get()[3]);
    }
    assertThat(seen).containsExactlyInAnyOrder(0.001, 0.0011, 0.0012, 0.0013, 0.0014);
  }

  @Property(seed = "1", tries = 500)
  void everyPlaceHoldsTheValueThatIsLearned(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("{{width}}");
    for (int i = random.nextInt(3); i >= 0; i--) {
      text.append(
          " {{width:.%s%s}}".formatted(random.nextInt(20), "feg".charAt(random.nextInt(3))));
    }
    Template template = parse(text.toString());
    double width = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-9, 7));
    double[] written = new PointRounding(template.placeholders()).nearest(new double[] {width});
    assertThat(template.fill(written).split(" "))
        .allSatisfy(number -> assertThat(Double.parseDouble(number)).isEqualTo(written[0]));
  }

  @Property(seed = "2", tries = 2_000)
  void anyTextGivesATemplateOrAClearError(@ForAll long seed) {
    String text =
        RandomText.of(
            new SplittableRandom(seed),
            10,
            "{{",
            "}}",
            "{{",
            "}}",
            "{",
            "}",
            "width",
            "t",
            ":",
            ".",
            "9",
            "f",
            "e",
            " ",
            "\n",
            "$",
            "\\",
            "'",
            "é");
    try {
      Template template = parse(text);
      String filled = template.fill(new double[] {1, 0.5, 0, 0.001});
      assertThat(filled.equals(text)).isEqualTo(template.placeholders().isEmpty());
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("line ");
    }
  }

  private static Template parse(String text) {
    return Template.parse(text, VARIABLES, line -> "line " + line);
  }
}
