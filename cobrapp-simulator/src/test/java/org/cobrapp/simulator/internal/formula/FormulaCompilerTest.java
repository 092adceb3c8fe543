package org.cobrapp.simulator.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.simulator.RandomText;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaCompilerTest {
  private static final List<Variable> VARIABLES =
      List.of(
          Variable.real("a", 0, 9),
          Variable.real("Länge", 0, 9),
          Variable.real("wall (mm)", 0, 9),
          Variable.ofChoices("m", List.of("steel", "cast iron")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "1 + a * Länge|7",
        "8 / a / a - 1 - 1|0",
        "1/2|0.5",
        "010 + .5 + 1. + 1e-1|11.6",
        "-2^2|-4",
        "-a**2|-4",
        "2^3^2|512",
        "10^-a * 3|0.03",
        "2^-1^2|0.5",
        "2 * -a^2|-8",
        "1 - -+-a|-1",
        "(1 + a) * (Länge - 1)|6",
        "`wall (mm)` * a|8",
        "hypot(Länge, `wall (mm)`) + max(1, a, -5) + min(1, a)|8",
        "sqrt(4)^3 + -abs(-1)|7",
        "sin(pi / 6) + ln(exp(a)) + log10(1000) + pow(a, 3)|13.5",
        "7850 * (m == 'steel') + 7200 * (m == \"cast iron\")|7200"
      })
  void computesAsMathematicsDoes(String formula, double value) {
    assertThat(at(formula)).isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "Lange * 2|did you mean Länge?",
        "2 a|at character 3",
        "2 (a + 1)|lacks an operator",
        "a +|incomplete",
        "(a|parentheses",
        "~~|incomplete",
        "a = 1|at character 3",
        "a; a|at character 2",
        "1,5 * a|at character 3",
        "(1,5) * a|a list",
        "a.getClass()|at character 2",
        "exec('ls')|has text",
        "random()|not a function",
        "sqrt(1, 2)|takes one",
        "2 * m|(m == 'steel') is 1 or 0",
        "m == 'wood'|not a choice",
        "a == 1|only tests a choice"
      })
  void refusesAllButArithmetic(String formula, String fault) {
    assertThatThrownBy(() -> at(formula))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'cost'", fault);
  }

  @Test
  void takesLongSumsAndRefusesWhatIsPastItsLimits() {
    assertThat(at("1" + " + 3*a".repeat(1_500))).isEqualTo(9_001);
    assertThat(at("1" + "+a".repeat(3_000))).isEqualTo(6_001);
    assertThat(at("9^9^9^9")).isInfinite();
    for (String formula :
        List.of(
            "(".repeat(5_000) + "a" + ")".repeat(5_000),
            "-".repeat(2_000) + "a",
            "a^".repeat(2_000) + "a",
            "a+".repeat(9_000) + "a",
            "1".repeat(20_001))) {
      assertThatThrownBy(() -> at(formula)).hasMessageContaining("the limit");
    }
  }

  @Property(seed = "1", tries = 3_000)
  void anyTextGivesAFormulaOrAClearError(@ForAll long seed) {
    String text =
        RandomText.of(
            new SplittableRandom(seed),
            7,
            "a",
            "m",
            "2",
            "1e",
            ".",
            "+",
            "-",
            "*",
            "/",
            "^",
            "(",
            ")",
            "(",
            ")",
            ",",
            "max(",
            "sin",
            "==",
            "'steel'",
            "'",
            "`",
            " ",
            ";",
            "\0",
            "[");
    try {
      assertThat((Double) at(text)).isEqualTo((Double) at("(" + text + ")"));
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("The formula of 'cost', \"" + text + '"');
    }
  }

  private static double at(String formula) {
    return FormulaCompiler.compile("cost", formula, VARIABLES).at(new double[] {2, 3, 4, 1});
  }
}
