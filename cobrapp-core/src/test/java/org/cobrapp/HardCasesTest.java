package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Inputs that have broken other optimizers. */
class HardCasesTest {
  @ParameterizedTest
  @EnumSource
  void aFixedVariableStaysFixed(Algorithm algorithm) {
    Task task = Task.builder().real("fixed", 3, 3).real("x", 0, 1).build();

    Result result =
        Tasks.optimizer(algorithm, task, 25)
            .minimize(p -> Outcome.of(p[0] + Math.pow(p[1] - 0.3, 2)));

    assertThat(result.evaluations()).allMatch(e -> e.point()[0] == 3);
    assertThat(result.best().point()[1]).isCloseTo(0.3, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource
  void endsWhenTheBoundsHoldNoOtherPoint(Algorithm algorithm) {
    Task fixed = Task.builder().real("x", 3, 3).build();
    Task narrow = Task.builder().real("x", 1, 1 + 8 * Math.ulp(1.0)).build();

    assertThat(Tasks.points(Tasks.optimizer(algorithm, fixed, 50).minimize(p -> Outcome.of(1))))
        .containsExactly(List.of(3.0));
    Result result = Tasks.optimizer(algorithm, narrow, 50).minimize(p -> Outcome.of(p[0]));
    assertThat(Tasks.points(result)).hasSize(9).doesNotHaveDuplicates();
    assertThat(result.status()).isEqualTo(Status.NO_POINT_LEFT);
  }

  @ParameterizedTest
  @EnumSource
  void reachesABoundAndNeverCrossesIt(Algorithm algorithm) {
    Task task = Task.builder().real("x", 0.1, 0.7).real("y", 0.1, 0.7).build();

    Result result = Tasks.optimizer(algorithm, task, 30).minimize(p -> Outcome.of(p[0] - p[1]));

    assertThat(Tasks.points(result).stream().flatMap(List::stream))
        .allMatch(v -> v >= 0.1 && v <= 0.7);
    assertThat(result.best().point()).containsExactly(0.1, 0.7);
  }

  @ParameterizedTest
  @EnumSource
  void withNothingFeasibleReturnsTheLeastViolationMarkedInfeasible(Algorithm algorithm) {
    Task task = Task.builder().real("x", -5, 5).inequality("above 2").inequality("below 1").build();

    Evaluation best =
        Tasks.optimizer(algorithm, task, 25)
            .minimize(p -> Outcome.of(p[0], 2 - p[0], p[0] - 1))
            .best();

    assertThat(best.isFeasible()).isFalse();
    assertThat(best.violation()).isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void flatFunctionsEndAtTheBudget(Algorithm algorithm) {
    Task task = Tasks.square().inequality("zero").inequality("slack").build();

    Result result = Tasks.optimizer(algorithm, task, 60).minimize(p -> Outcome.of(7, 0, -1));

    assertThat(Tasks.points(result)).hasSize(60).doesNotHaveDuplicates();
    assertThat(result.best().isFeasible()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void theScaleOfTheOutputsDoesNotMatter(Algorithm algorithm) {
    for (double[] scale :
        new double[][] {{1e-300, 0, 1}, {1e200, 0, 1}, {1, 1e9, 1}, {1, 0, 1e-9}, {1, 0, 1e200}}) {
      Evaluation best =
          Tasks.optimizer(algorithm, Tasks.halfPlane(), 60)
              .minimize(
                  p ->
                      Outcome.of(
                          scale[0] * (p[0] * p[0] + p[1] * p[1]) + scale[1],
                          scale[2] * (1 - p[0] - p[1])))
              .best();

      assertThat(best.isFeasible()).isTrue();
      assertThat(Tasks.halfPlane(best.point()).objective())
          .as(Arrays.toString(scale))
          .isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-3));
    }
  }

  @ParameterizedTest
  @EnumSource
  void tinyAndHugeRangesStandSideBySide(Algorithm algorithm) {
    Task task = Task.builder().real("x", -2e-9, 2e-9).real("y", -2e9, 2e9).inequality("g").build();

    Evaluation best =
        Tasks.optimizer(algorithm, task, 50)
            .minimize(p -> Tasks.halfPlane(new double[] {p[0] * 1e9, p[1] / 1e9}))
            .best();

    assertThat(best.outcome().objective()).isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void keepsAwayFromFailuresAndPenaltiesEvenAtTheStart(Algorithm algorithm) {
    Task task = Tasks.square().inequality("g").start(-1.5, 0).build();
    List<BlackBox> troubles =
        List.of(
            p -> Outcome.of(Double.NaN, 0),
            p -> Outcome.of(1e20, 0),
            p -> {
              throw new IOException("no mesh");
            });
    for (BlackBox trouble : troubles) {
      Result result =
          Tasks.optimizer(algorithm, task, 60)
              .minimize(p -> p[0] < -2.0 / 3 ? trouble.evaluate(p) : Tasks.halfPlane(p));

      assertThat(result.best().outcome().objective())
          .isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-4));
      assertThat(result.evaluations().stream().filter(e -> e.point()[0] < -2.0 / 3).count())
          .isBetween(1L, 12L);
    }
  }

  @ParameterizedTest
  @EnumSource
  void approachesAnOptimumAtTheEdgeOfTheFailures(Algorithm algorithm) {
    // Unhindered, the models would send every step to (−1, 0), where it fails.
    Result result =
        Tasks.optimizer(algorithm, Tasks.square().build(), 80)
            .minimize(p -> Outcome.of(p[0] < 0 ? Double.NaN : Math.pow(p[0] + 1, 2) + p[1] * p[1]));

    assertThat(result.best().outcome().objective()).isBetween(1.0, 1.1);
  }

  @ParameterizedTest
  @EnumSource
  void aBlackBoxThatAlwaysFailsEndsEarlyWithItsOwnError(Algorithm algorithm) {
    Result result =
        Tasks.optimizer(algorithm, Tasks.halfPlane(), 200)
            .minimize(
                p -> {
                  throw new IOException("no licence");
                });

    assertThat(result.status()).isEqualTo(Status.ALWAYS_FAILING);
    assertThat(result.evaluations()).hasSize(20);
    assertThat(result.best().outcome().failure().orElseThrow()).contains("no licence");
  }

  @ParameterizedTest
  @EnumSource
  void aPassOrFailConstraintGivesAGoodFeasiblePoint(Algorithm algorithm) {
    Evaluation best =
        Tasks.optimizer(algorithm, Tasks.halfPlane(), 100)
            .minimize(p -> Outcome.of(p[0] * p[0] + p[1] * p[1], p[0] + p[1] >= 1 ? 0 : 1))
            .best();

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.outcome().objective()).isBetween(Tasks.HALF_PLANE_OPTIMUM, 0.75);
  }

  @ParameterizedTest
  @EnumSource
  void duplicateContradictoryAndCollinearDataDoNotBreakTheFit(Algorithm algorithm) {
    Optimizer optimizer = Tasks.optimizer(algorithm, Tasks.halfPlane(), 70);
    for (int i = 0; i < 12; i++) {
      double[] point = {i / 2 * 0.3, 2};
      optimizer.tell(point, i == 11 ? Outcome.of(99, 5) : Tasks.halfPlane(point));
    }

    assertThat(optimizer.minimize(Tasks::halfPlane).best().outcome().objective())
        .isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(5e-3));
  }

  @ParameterizedTest
  @EnumSource
  void redundantConstraintsDoNoHarm(Algorithm algorithm) {
    Task task = Tasks.square().inequality("g").inequality("h").build();
    ToDoubleFunction<double[]> g = p -> 1 - p[0] - p[1];
    for (double sign :
        new double[] {1, -1}) { // the same one twice; an equality as two inequalities
      Result result =
          Tasks.optimizer(algorithm, task, 50)
              .minimize(
                  p ->
                      Outcome.of(
                          p[0] * p[0] + p[1] * p[1],
                          g.applyAsDouble(p),
                          sign * g.applyAsDouble(p)));

      // Whether a point meets both g ≤ 0 and −g ≤ 0 is up to rounding.
      assertThat(result.evaluations())
          .anyMatch(
              e ->
                  e.violation() < 1e-6
                      && Math.abs(e.outcome().objective() - Tasks.HALF_PLANE_OPTIMUM) < 1e-4);
    }
  }
}
