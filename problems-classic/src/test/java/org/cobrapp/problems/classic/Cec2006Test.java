package org.cobrapp.problems.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.util.bounds.Bounds;

class Cec2006Test {
  static List<JsonNode> references() throws IOException {
    try (InputStream in = Cec2006Test.class.getResourceAsStream("/cec2006-values.jsonl")) {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
  }

  @ParameterizedTest(name = "G{index}")
  @MethodSource("references")
  void matchesTheReference(JsonNode reference) {
    ConstrainedProblem problem = Cec2006.suite().problem(reference.get("id").asText());

    assertThat(problem.name()).isEqualTo(reference.get("id").asText());
    assertMatches(
        new double[] {problem.optimum().orElseThrow()}, reference.get("optimum").asDouble());
    assertMatches(
        problem.variableBounds().stream().mapToDouble(Bounds::getLowerBound).toArray(),
        numbers(reference.get("lower")));
    assertMatches(
        problem.variableBounds().stream().mapToDouble(Bounds::getUpperBound).toArray(),
        numbers(reference.get("upper")));
    assertMatches(problem.start().orElseThrow(), numbers(reference.at("/points/0/x")));
    assertThat(problem.constraints().stream().dropWhile(c -> !c.isEquality()))
        .hasSize(reference.get("equalities").asInt())
        .allMatch(c -> c.tolerance() == 1e-4);
    for (JsonNode point : reference.get("points")) {
      Outcome outcome =
          Problems.evaluate(problem, Problems.solution(problem, numbers(point.get("x"))));
      assertMatches(new double[] {outcome.objective()}, point.get("f").asDouble());
      assertMatches(outcome.constraints(), numbers(point.get("g")));
    }
  }

  @Test
  void refusesWhatTheSuiteLacks() {
    assertThatThrownBy(() -> Cec2006.of(25, 1)).hasMessageContaining("no function 25");
    assertThatThrownBy(() -> Cec2006.of(1, 0)).hasMessageContaining("no instance 0");
    assertThatThrownBy(() -> Cec2006.suite().problem("cec2006_g6"))
        .hasMessageContaining("like cec2006_g01_i01");
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static void assertMatches(double[] actual, double... expected) {
    assertThat(actual)
        .usingElementComparator(
            (a, b) -> Math.abs(a - b) <= 1e-8 * Math.max(1, Math.abs(b)) ? 0 : 1)
        .containsExactly(expected);
  }
}
