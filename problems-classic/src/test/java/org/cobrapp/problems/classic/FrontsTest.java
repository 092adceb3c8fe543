package org.cobrapp.problems.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cobrapp.ParetoFront;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrontsTest {
  static List<JsonNode> references() throws IOException {
    try (MappingIterator<JsonNode> lines =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .readValues(FrontsTest.class.getResourceAsStream("/fronts-values.jsonl"))) {
      return lines.readAll();
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("references")
  void boundsAndValuesEqualAnotherImplementations(JsonNode reference) {
    ConstrainedProblem problem = Fronts.suite().problem(reference.get("id").asText());

    assertThat(problem.variables().stream().mapToDouble(Variable::lower).toArray())
        .isEqualTo(numbers(reference.get("lower")));
    assertThat(problem.variables().stream().mapToDouble(Variable::upper).toArray())
        .isEqualTo(numbers(reference.get("upper")));
    for (JsonNode sample : reference.get("samples")) {
      Outcome outcome =
          Problems.evaluate(problem, Problems.solution(problem, numbers(sample.get("x"))));
      assertClose(outcome.objectives(), numbers(sample.get("f")));
      assertClose(outcome.constraints(), numbers(sample.get("g")));
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("references")
  void aFrontHasTheEndsAndTheVolumeOfADenserOne(JsonNode reference) {
    double[][] front =
        Fronts.suite().problem(reference.get("id").asText()).referenceFront().orElseThrow();
    double[] ideal = numbers(reference.get("ideal"));
    double[] nadir = numbers(reference.get("nadir"));
    Task.Builder builder = Task.builder().real("x", 0, 1);
    for (int k = 0; k < ideal.length; k++) {
      builder.minimize("f" + k);
      for (double[] point : front) {
        point[k] = (point[k] - ideal[k]) / (nadir[k] - ideal[k]);
      }
      int objective = k;
      DoubleSummaryStatistics values =
          Arrays.stream(front).mapToDouble(point -> point[objective]).summaryStatistics();
      assertThat(values.getMin()).isCloseTo(0, within(1e-3));
      assertThat(values.getMax()).isCloseTo(1, within(1e-2));
    }
    Task task = builder.build();

    double volume =
        ParetoFront.of(
                task,
                Arrays.stream(front)
                    .map(f -> Evaluation.of(task, new double[1], Outcome.of(f)))
                    .toList())
            .hypervolume(Formulas.all(ideal.length, 1.1));

    assertThat(volume)
        .isCloseTo(
            reference.get("hypervolume").asDouble(),
            withinPercentage(ideal.length == 2 ? 0.1 : 0.5));
  }

  @Test
  void theSearchFindsAFrontThatIsKnownInClosedForm() {
    List<double[]> front =
        new ReferenceFrontSearch(Fronts.suite().problem("fronts_cexp_i01")).front(30, 10, 3000);

    assertThat(front)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            f -> assertThat(f[1]).isCloseTo(Math.max(7 / f[0] - 9, 1 / f[0]), within(0.01)));
    assertThat(front.get(0)[0]).isCloseTo(7 / 18.0, within(1e-6));
  }

  private static void assertClose(double[] values, double[] expected) {
    assertThat(values).hasSameSizeAs(expected);
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i])
          .as("value %s", i + 1)
          .isCloseTo(expected[i], within(1e-9 * Math.max(1, Math.abs(expected[i]))));
    }
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }
}
