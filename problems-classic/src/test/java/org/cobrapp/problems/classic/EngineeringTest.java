package org.cobrapp.problems.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineeringTest {
  /**
   * The best known designs as the literature prints them, and the constraints that are active
   * there.
   */
  @ParameterizedTest
  @CsvSource({
    "pressure-vessel, 0.778168641375 0.384649162628 40.3196187241 200, 1 2 3",
    "integer-pressure-vessel, 13 7 42.0984455958549 176.6365958424394, 1 3",
    "welded-beam, 0.205729639786 3.470488665628 9.036623910358 0.205729639786, 1 2 3 7",
    "tension-spring, 0.051689061 0.356717736 11.288965977, 1 2",
    "speed-reducer, 3.5 0.7 17 7.3 7.71531991 3.35021467 5.28665446, 5 6 8 11",
    "three-bar-truss, 0.788675135 0.408248290, 1"
  })
  void theBestKnownDesignHasTheBestKnownValue(String name, String design, String active) {
    ConstrainedProblem problem = Engineering.suite().problem("engineering_" + name + "_i01");
    double[] x = Arrays.stream(design.split(" ")).mapToDouble(Double::parseDouble).toArray();

    Outcome outcome = Problems.evaluate(problem, Problems.solution(problem, x));

    assertThat(outcome.objective())
        .isCloseTo(problem.optimum().orElseThrow(), withinPercentage(1e-5));
    assertThat(
            IntStream.rangeClosed(1, problem.numberOfConstraints())
                .filter(i -> outcome.constraints()[i - 1] > -1e-5)
                .mapToObj(Integer::toString))
        .containsExactly(active.split(" "));
    assertThat(Arrays.stream(outcome.constraints())).allMatch(g -> g < 1e-5);
  }
}
