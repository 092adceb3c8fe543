package org.cobrapp.problems.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.junit.jupiter.api.Test;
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
    "three-bar-truss, 0.788675135 0.408248290, 1",
    "ten-bar-truss, 30.5218151 0.1 23.1998886 15.2229003 0.1 0.551354732 7.45720077 21.0364289 21.5284392 0.1, 5 11",
    "25-bar-tower, 0.01 1.98704277 2.99348095 0.01 0.01 0.683961921 1.67689111 2.66214059, 7 9 10 19 20",
    "stepped-cantilever, 3.05772828 2.81326652 2.5235863 2.20455569 1.74975701 61.1545657 56.2653305 50.471726 44.0911138 34.9951402, 3 4 5 6 7 8 9 10 11"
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

  @ParameterizedTest
  @CsvSource({
    "ten-bar-truss, 33.5 1.62 22.9 14.2 1.62 1.62 7.97 22.9 22 1.62",
    "25-bar-tower, 0.1 0.3 3.4 0.1 2.1 1 0.5 3.4",
    "pressure-vessel, 0.8125 0.4375 42.09844559585 176.63659585"
  })
  void theBestKnownMixedDesignHoldsAndNoThinnerPartDoes(String name, String design) {
    ConstrainedProblem problem =
        MixedEngineering.suite().problem("mixed-engineering_" + name + "_i01");
    double[] x = Arrays.stream(design.split(" ")).mapToDouble(Double::parseDouble).toArray();

    assertThat(evaluate(problem, x).isFeasible()).isTrue();
    assertThat(evaluate(problem, x).outcome().objective())
        .isCloseTo(problem.optimum().orElseThrow(), withinPercentage(1e-7));
    for (int i = 0; i < x.length; i++) {
      double[] thinner = x.clone();
      thinner[i] = problem.variables().get(i).shifted(x[i], -1);
      assertThat(evaluate(problem, thinner).isFeasible())
          .as("x%s", i + 1)
          .isEqualTo(thinner[i] == x[i]);
    }
  }

  @Test
  void aTwoBarTrussFollowsStatics() {
    Truss truss =
        new Truss(
            List.of(new double[] {40, 0}, new double[] {0, 0}, new double[] {0, 30}),
            2,
            new int[][] {{1, 2}, {1, 3}});

    Truss.Deformation state =
        truss.deformations(new double[] {2, 1}, List.of(Map.of(1, new double[] {0, -30}))).get(0);

    assertThat(state.stresses(0).sum()).isCloseTo(-40 / 2.0, within(1e-12));
    assertThat(state.stresses(1).sum()).isCloseTo(50, within(1e-12));
    double work = (40 * 40 * 40 / 2.0 + 50 * 50 * 50) / 1e4; // the sum of N² L / (E A)
    assertThat(state.deflection(1)).isCloseTo(work / 30, within(1e-12));
  }

  @Test
  void theOptimizerLearnsEachLimit() {
    assertThat(Problems.task(Engineering.of(3, 1)).constraints())
        .extracting(Constraint::limit)
        .containsExactly(13_600.0, 30_000.0, 0.0, 5.0, 0.125, 0.25, 6000.0);
  }

  private static Evaluation evaluate(ConstrainedProblem problem, double[] x) {
    return Evaluation.of(
        Problems.task(problem), x, Problems.evaluate(problem, Problems.solution(problem, x)));
  }
}
