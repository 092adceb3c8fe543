package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

/** What the default algorithm does beyond the others. */
class TrustRegionTest {
  @Test
  void convergesToTenDigitsOnACurvedConstraint() {
    // The least Σ i x_i on the unit ball is −√Σ i².
    Evaluation best =
        Optimizer.builder(cube(5, 2).inequality("ball").build())
            .budget(120)
            .build()
            .minimize(
                p ->
                    Outcome.of(
                        IntStream.range(0, 5).mapToDouble(i -> (i + 1) * p[i]).sum(),
                        Math.exp(Vectors.dot(p, p) - 1) - 1))
            .best();

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.outcome().objective()).isCloseTo(-Math.sqrt(55), within(1e-9));
  }

  @Test
  void slidesAlongAConstraintWhoseWavesTheObjectiveShares() {
    // With the multiplier 0.1 the waves cancel, and leave a bowl whose least value is 0.
    Evaluation best =
        Optimizer.builder(cube(8, 1).inequality("waved").start(Vectors.of(8, i -> -0.5)).build())
            .budget(100)
            .build()
            .minimize(
                p -> {
                  double waved =
                      IntStream.range(0, 8)
                          .mapToDouble(i -> p[i] + 0.06 * Math.sin((9 + i) * p[i]))
                          .sum();
                  double bowl =
                      IntStream.range(0, 8).mapToDouble(i -> Math.pow(3, -i) * p[i] * p[i]).sum();
                  return Outcome.of(bowl - 0.1 * waved, waved);
                })
            .best();

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.outcome().objective()).isLessThan(1e-11);
  }

  @Test
  void followsRosenbrocksValley() {
    Evaluation best =
        Optimizer.builder(cube(2, 2).start(-1.2, 1).build())
            .build()
            .minimize(
                p -> Outcome.of(100 * Math.pow(p[1] - p[0] * p[0], 2) + Math.pow(1 - p[0], 2)))
            .best();

    assertThat(best.point()).containsExactly(new double[] {1, 1}, within(1e-4));
  }

  @Test
  void leavesTheBasinOfItsStartForADeeperOne() {
    Task task = cube(3, 5).start(4, 4, 4).build();

    Evaluation best =
        Optimizer.builder(task)
            .build()
            .minimize(
                p ->
                    Outcome.of(
                        Math.min(
                            1 + Math.pow(Vectors.distance(p, new double[] {3, 3, 3}), 2),
                            Math.pow(Vectors.distance(p, new double[] {-4, -3, -4}), 2))))
            .best();

    assertThat(best.outcome().objective()).isLessThan(1e-9);
  }

  @Test
  void aSurveyThatHasArrivedDoesNotEvaluateItsGoalAgain() {
    Task task = Task.builder().real("x", -5, 5).real("y", -5, 5).start(4, 4).build();
    List<Evaluation> made =
        Optimizer.builder(task)
            .budget(150)
            .build()
            .minimize(
                p ->
                    Outcome.of(
                        p[0] * p[0]
                            + p[1] * p[1]
                            - 10 * Math.cos(6 * p[0])
                            - 10 * Math.cos(6 * p[1] + 2)))
            .evaluations();

    for (int k = 1; k < made.size(); k++) {
      boolean leaps =
          k > 1 && Vectors.distance(made.get(k - 1).point(), made.get(k - 2).point()) > 0.1;
      assertThat(leaps && Vectors.distance(made.get(k).point(), made.get(k - 1).point()) < 1e-7)
          .as("evaluation %s repeats the one before", k + 1)
          .isFalse();
    }
  }

  @Test
  void leavesAnInfeasibleMinimumOfTheViolation() {
    // g has a dip at x = 1 that stays above 0, and is feasible only for x ≤ −1.5.
    Task task = cube(2, 2).inequality("g").start(1.2, 0).build();

    Evaluation best =
        Optimizer.builder(task)
            .build()
            .minimize(
                p -> Outcome.of(p[1] * p[1] - p[0], (p[0] + 1.5) * (0.1 + Math.pow(p[0] - 1, 2))))
            .best();

    assertThat(best.point()).containsExactly(new double[] {-1.5, 0}, within(1e-3));
  }

  @Test
  void spendsNoBudgetAtAConvergedOptimum() {
    Result result =
        Optimizer.builder(Tasks.halfPlane()).budget(150).build().minimize(Tasks::halfPlane);

    assertThat(
            result.evaluations().subList(50, 150).stream()
                .filter(e -> Vectors.distance(e.point(), new double[] {0.5, 0.5}) < 1e-2)
                .count())
        .isLessThan(10);
    assertThat(result.best().outcome().objective())
        .isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-11));
  }

  private static Task.Builder cube(int dimension, double half) {
    Task.Builder task = Task.builder();
    IntStream.range(0, dimension).forEach(i -> task.real("x" + i, -half, half));
    return task;
  }
}
