package org.cobrapp.problems.bbob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.Outcome;
import org.junit.jupiter.api.Test;

class BbobConstrainedTest {
  private static final Suite SUITE = BbobConstrained.suite();

  static List<JsonNode> cocoValues() throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            BbobConstrainedTest.class.getResourceAsStream("/coco-values.jsonl.gz"))) {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
  }

  @Test
  void matchesCocosOptimaStartsAndValues() throws IOException {
    List<JsonNode> references = cocoValues();
    assertThat(references).hasSize(432);
    for (JsonNode reference : references) {
      String id = reference.get("id").asText();
      ConstrainedProblem problem = SUITE.problem(id);
      assertThat(problem.name()).isEqualTo(id);
      assertMatches(
          id + " optimum",
          new double[] {problem.optimum().orElseThrow()},
          reference.get("optimum").asDouble());
      assertMatches(
          id + " start", problem.start().orElseThrow(), numbers(reference.at("/points/0/x")));
      for (JsonNode point : reference.get("points")) {
        Outcome outcome = at(problem, numbers(point.get("x")));
        assertMatches(id + " f", new double[] {outcome.objective()}, point.get("f").asDouble());
        assertMatches(id + " g", outcome.constraints(), numbers(point.get("g")));
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void anyInstanceHasAFeasibleStartAndAttainsItsOptimum(
      @ForAll @IntRange(min = 1, max = 54) int function,
      @ForAll @IntRange(min = 2, max = 12) int dimension,
      @ForAll @IntRange(min = 1) int instance) {
    ConstrainedProblem problem = BbobConstrained.of(function, dimension, instance);
    Outcome start = at(problem, problem.start().orElseThrow());
    Outcome solution = at(problem, new ProblemKey(function, dimension, instance).solution());

    assertThat(Arrays.stream(start.constraints())).allMatch(g -> g <= 0);
    assertThat(Arrays.stream(solution.constraints())).allMatch(g -> g <= 0);
    assertThat(solution.objective())
        .isEqualTo(problem.optimum().orElseThrow())
        .isLessThan(start.objective());
    assertThat(SUITE.problem(problem.name()).optimum()).isEqualTo(problem.optimum());
  }

  @Test
  void threadsThatShareAProblemGetTheSameValues() {
    ConstrainedProblem problem = BbobConstrained.of(54, 10, 1);
    List<double[]> points =
        IntStream.range(0, 2000)
            .mapToObj(i -> new SplittableRandom(i).doubles(10, -5, 5).toArray())
            .toList();

    assertThat(points.parallelStream().map(x -> at(problem, x).toString()).toList())
        .isEqualTo(points.stream().map(x -> at(problem, x).toString()).toList());
  }

  @Test
  void theTestFunctionsAreThePapers() {
    assertThat(SUITE.subsets().get("test"))
        .containsExactly(
            1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 31, 32, 33, 34, 35, 36, 43, 44, 45, 46, 47, 48);
    assertThat(SUITE.subsets().get("train"))
        .hasSize(30)
        .doesNotContainAnyElementsOf(SUITE.subsets().get("test"));
  }

  @Test
  void refusesWhatTheSuiteLacks() {
    assertThatThrownBy(() -> BbobConstrained.of(55, 10, 1)).hasMessageContaining("no function 55");
    assertThatThrownBy(() -> BbobConstrained.of(1, 1, 1)).hasMessageContaining("no dimension 1");
    assertThatThrownBy(() -> BbobConstrained.of(1, 10, 0)).hasMessageContaining("no instance 0");
    assertThatThrownBy(() -> SUITE.problem("bbob-constrained_f1"))
        .hasMessageContaining("not an id");
  }

  private static Outcome at(ConstrainedProblem problem, double[] x) {
    return Problems.evaluate(problem, Problems.solution(problem, x));
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private static void assertMatches(String what, double[] actual, double... expected) {
    assertThat(actual).as(what).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("%s[%d]", what, i)
          .isCloseTo(expected[i], within(1e-8 * Math.max(1, Math.abs(expected[i]))));
    }
  }
}
