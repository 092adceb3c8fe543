package org.cobrapp.simulator.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFileTest {
  private static final String CLEAN =
      """
      budget = 50
      [objective]
      name = "gain"
      goal = "maximize"
      [[variable]]
      name = "Länge"
      lower = 1
      upper = 9.0
      start = 2
      [[variable]]
      name = "n"
      lower = 1
      upper = 5
      type = "integer"
      [[constraint]]
      name = "band"
      min = 1
      max = 3
      [[constraint]]
      name = "tuned"
      equals = 5
      [[constraint]]
      name = "g"
      [[linear]]
      coefficients = { "Länge" = 1, n = 2 }
      max = 10
      """;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void convertsToTheOptimizersConvention(String charset) throws IOException {
    Problem problem = read(("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(charset)).problem();
    assertThat(problem.variableNames()).containsExactly("Länge", "n");
    assertThat(problem.task().start().orElseThrow()[0]).isEqualTo(2);
    assertThat(problem.outcome(7, 2.5, 4, -1).objective()).isEqualTo(-7);
    assertThat(problem.outcome(7, 2.5, 4, -1).constraints()).containsExactly(-1.5, -0.5, -1, -1);
    assertThat(problem.task().constraints().get(2).tolerance()).isEqualTo(1e-4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "upper = 5|uper = 5|line 13: uper is not a key of variable; did you mean upper?",
        "budget|budgte|line 1: budgte is not a key; did you mean budget?",
        "upper = 9.0|upper = 0|'Länge' has its lower bound",
        "upper = 9.0|upper = inf|'Länge'",
        "upper = 9.0|upper = nan|'Länge'",
        "upper = 9.0|upper = 9,5|line 8 is not valid TOML",
        "start = 2|start = 10|within the bounds of 'Länge'",
        "upper = 5|upper = 5.5|whole number",
        "n = 2|m = 2|did you mean n?",
        "max = 10|max = 0|linear constraints",
        "\"g\"|\"n\"|'n' is taken",
        "\"g\"|\"trial\"|evaluations.csv",
        "max = 10|timeout = 5|above the first",
        "budget = 50|budget = 100001|100,000",
        "budget = 50|command = \"a b\"|no shell"
      })
  void aMistakeGetsItsPlaceAndCure(String right, String wrong, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(CLEAN.replace(right, wrong)))
        .withMessageContaining(message);
  }

  @Test
  void theOptimizerLearnsEachLimitAndADeclaredScale() throws IOException {
    Task task = read(CLEAN.replace("start = 2", "scale = \"linear\"")).problem().task();
    assertThat(task.variables()).map(Variable::hasDeclaredScale).containsExactly(true, false);
    assertThat(task.constraints()).map(Constraint::limit).containsExactly(1.0, 3.0, 5.0, 0.0);
    assertThat(task.constraints().get(0).response(-1.5)).isEqualTo(2.5);
  }

  @Test
  void aFailureKeepsTheOutputsThatAreKnown() throws IOException {
    Outcome outcome = read(CLEAN).problem().outcome(Double.NaN, 2.5, Double.NaN, -1);
    assertThat(outcome.failure()).contains("gain is NaN");
    assertThat(outcome.reported()).containsExactly(Double.NaN, -1.5, -0.5, Double.NaN, -1);
  }

  @ParameterizedTest
  @CsvSource({"19.9, true", "20.1, true", "19.899999999999, false", "20.100000000001, false"})
  void theEdgeOfAToleranceIsInside(double output, boolean inside) throws IOException {
    Problem problem = read(CLEAN.replace("equals = 5", "equals = 20\ntolerance = 0.1")).problem();
    double excess = problem.outcome(7, 2, output, -1).constraints()[2];
    assertThat(problem.task().constraints().get(2).violation(excess) == 0).isEqualTo(inside);
    assertThat(problem.limits().get(1).slack(output) >= 0).isEqualTo(inside);
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    String variables =
        IntStream.range(0, 999)
            .mapToObj(i -> "[[variable]]\nname='v" + i + "'\nlower=0\nupper=1\n")
            .collect(Collectors.joining());
    String constraints =
        IntStream.range(0, 9_997)
            .mapToObj(i -> "[[constraint]]\nname='c" + i + "'\n")
            .collect(Collectors.joining());
    Map.of(
            variables,
            "1,000 variables",
            constraints,
            "10,000 constraints",
            "#".repeat(1_000_000),
            "1 MB")
        .forEach(
            (more, limit) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> read(CLEAN + more))
                    .withMessageContaining(limit));
  }

  @Property(seed = "1", tries = 600)
  void anyEditGivesAProblemOrAClearError(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> pieces =
        List.of(
            "",
            "\"",
            "[",
            "]]",
            "{",
            "=",
            "\n",
            "-",
            "e999",
            "1979-05-27",
            "true",
            "[1, 2]",
            "\\",
            "99999999999999999999",
            "\0",
            ".",
            "nan");
    int from = random.nextInt(CLEAN.length() - 6);
    try {
      assertThat(
              read(CLEAN.substring(0, from)
                      + pieces.get(random.nextInt(pieces.size()))
                      + CLEAN.substring(from + random.nextInt(6)))
                  .problem()
                  .variableNames())
          .isNotEmpty();
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageContaining(".toml").hasMessageNotContaining("Exception");
    }
  }

  private static ProblemFile read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static ProblemFile read(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("problem", ".toml"), bytes);
    try {
      return ProblemFile.read(file);
    } finally {
      Files.delete(file);
    }
  }
}
