package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solvers that crash, give only some outputs, or only pass or fail. */
class BreakdownTest {
  private static final Outcome CRASH = Outcome.failed("no mesh");

  private static Task.Builder box() {
    return Task.builder().real("a", 0, 10).real("b", 0, 10).real("c", 0, 10).real("d", 0, 10);
  }

  private static Result run(Task.Builder task, long seed, BlackBox solver) {
    return Optimizer.builder(task.build()).budget(90).seed(seed).build().minimize(solver);
  }

  private static long crashes(Result result) {
    return result.evaluations().stream().filter(e -> e.outcome().reported().length == 0).count();
  }

  /** The limit's model points far into the half of the box where the solver crashes. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aGradedLimitLeadsToTheSmallRegionThatHasACost(long seed) {
    double[] middle = {4, 4, 4, 4};
    Result result =
        run(
            box().atMost("distance", 1).start(0.5, 0.3, 8, 7),
            seed,
            x -> {
              double distance = Vectors.distance(x, middle);
              return x[0] + x[1] > 10.5
                  ? CRASH
                  : Outcome.of(distance > 1.3 ? Double.NaN : x[2], distance);
            });

    assertThat(result.best().isFeasible()).isTrue();
    assertThat(result.best().outcome().objective()).isCloseTo(3, withinPercentage(0.1));
    assertThat(crashes(result)).isLessThan(30);
  }

  /** The border a + 2b + c + 2d = 34 is 20 / √10 from (9, 9, 9, 9). */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theSearchSlidesAlongAPassOrFailBorder(long seed) {
    double[] wish = {9, 9, 9, 9};
    Result result =
        run(
            box().inequality("cracked").start(1, 5, 2, 1),
            seed,
            x ->
                Outcome.of(
                    Math.pow(Vectors.distance(x, wish), 2),
                    x[0] + 2 * x[1] + x[2] + 2 * x[3] > 34 ? 1 : 0));

    assertThat(result.best().isFeasible()).isTrue();
    assertThat(result.best().outcome().objective()).isCloseTo(40, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aStartAmidCrashesIsLeft(long seed) {
    double[] start = {2, 1, 3, 2};
    double[] goal = {8, 6, 7, 5};
    Result result =
        run(
            box().start(start),
            seed,
            x -> {
              if (Arrays.equals(x, start)) {
                return Outcome.of(2);
              }
              return Vectors.distance(x, start) < 3
                  ? CRASH
                  : Outcome.of(1 + Math.pow(Vectors.distance(x, goal), 2));
            });

    assertThat(result.best().outcome().objective()).isCloseTo(1, withinPercentage(0.1));
    assertThat(crashes(result)).isLessThan(30);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anIntegerOfThousandsOfValuesFollowsANoisyValley(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Result result =
        run(
            Task.builder().integer("cells", 0, 8000).real("x", 0, 1).start(500, 0.05),
            seed,
            x -> Outcome.of(valley(x) * (1 + 0.002 * random.nextGaussian())));

    assertThat(valley(result.recommended().orElseThrow().evaluation().point())).isLessThan(1.002);
  }

  /** The least of a + b + c + d where abcd is at least p is 4 p^(1/4). */
  @ParameterizedTest
  @ValueSource(doubles = {70, 90})
  void theClusterOfARunWithAnotherLimitIsAHeadStart(double limit) {
    BlackBox solver = x -> Outcome.of(Arrays.stream(x).sum(), x[0] * x[1] * x[2] * x[3]);
    Result earlier = run(box().atLeast("product", 81), 1, solver);
    Optimizer.Builder next = Optimizer.builder(box().atLeast("product", limit).build()).budget(10);

    Evaluation cold = next.build().minimize(solver).best();
    Evaluation warm = next.warmStart(earlier.evaluations()).build().minimize(solver).best();

    assertThat(warm.isFeasible()).isTrue();
    assertThat(warm.outcome().objective())
        .isCloseTo(4 * Math.pow(limit, 0.25), withinPercentage(0.1))
        .isLessThan(cold.outcome().objective());
  }

  private static double valley(double[] x) {
    return 1 + Math.pow(x[0] / 6000 - 1, 2) + 15 * Math.pow(x[1] - x[0] / 10_000, 2);
  }
}
