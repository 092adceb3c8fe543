package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Minimizes x + y with 100 / x + 400 / y ≤ 250, whose optimum is (√100 + √400)² / 250. */
class NoiseTest {
  private static final double LEAST = 3.6;
  private static final Task TASK =
      Task.builder().real("x", 0.1, 20).real("y", 0.1, 20).atMost("stress", 250).build();

  private static double cost(double[] x) {
    return x[0] + x[1];
  }

  private static double stress(double[] x) {
    return 100 / x[0] + 400 / x[1];
  }

  private static BlackBox reportedAs(DoubleUnaryOperator cost, DoubleUnaryOperator stress) {
    return x -> Outcome.of(cost.applyAsDouble(cost(x)), stress.applyAsDouble(stress(x)));
  }

  private static DoubleUnaryOperator noisy(double share, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    return value -> value * (1 + share * random.nextGaussian());
  }

  private static Result run(Task task, long seed, BlackBox blackBox) {
    return Optimizer.builder(task).budget(60).seed(seed).build().minimize(blackBox);
  }

  private static long distinctPoints(Result result) {
    return result.evaluations().stream().map(e -> Arrays.toString(e.point())).distinct().count();
  }

  @Test
  void theInfiniteSlopeOfARootAtABoundIsNoNoise() {
    for (int side : List.of(1, -1)) {
      Task task = Task.builder().real("x", -1, 1).real("y", -1, 1).real("z", -1, 1).build();

      Result result =
          Optimizer.builder(task)
              .budget(60)
              .build()
              .minimize(
                  p ->
                      Outcome.of(
                          Math.sqrt(1 + side * p[0])
                              + Math.cosh(3 * p[1] - 1)
                              + Math.cosh(p[2] - p[1])));

      assertThat(result.recommended().orElseThrow().objective().noise()).isZero();
      assertThat(result.best().outcome().objective()).isCloseTo(2, within(1e-6));
    }
  }

  @Test
  void underNoiseTheRecommendationHoldsWhereTheLuckiestEvaluationDoesNot() {
    int holding = 0;
    int lucky = 0;
    for (int seed = 1; seed <= 10; seed++) {
      Result result = run(TASK, seed, reportedAs(noisy(0.01, seed), noisy(0.01, -seed)));
      Recommendation design = result.recommended().orElseThrow();
      double[] x = design.evaluation().point();
      Estimate stress = design.constraints().get(0);

      assertThat(result.evaluations()).contains(design.evaluation());
      assertThat(distinctPoints(result)).isEqualTo(60);
      assertThat(cost(x)).isCloseTo(LEAST, withinPercentage(1.5));
      assertThat(stress.noise()).isCloseTo(2.5, withinPercentage(50));
      assertThat(stress.error()).isLessThan(stress.noise() / 2);
      assertThat(stress.value()).isCloseTo(stress(x), within(4 * stress.error()));
      holding += stress(x) <= 250 ? 1 : 0;
      lucky += stress(result.best().point()) <= 250 ? 1 : 0;
    }
    assertThat(holding).isGreaterThanOrEqualTo(9).isGreaterThan(lucky);
  }

  @Test
  void aDesignFromFourPrintedDigitsHoldsForCertain() {
    DoubleUnaryOperator printed = v -> new BigDecimal(v).round(new MathContext(4)).doubleValue();

    Recommendation design = run(TASK, 1, reportedAs(printed, printed)).recommended().orElseThrow();

    assertThat(stress(design.evaluation().point())).isLessThanOrEqualTo(250);
    assertThat(cost(design.evaluation().point())).isCloseTo(LEAST, withinPercentage(0.1));
    assertThat(design.constraints().get(0).noise())
        .isCloseTo(0.1 / Math.sqrt(12), withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource
  void withExactOutputsTheRecommendationIsTheBestEvaluation(Algorithm algorithm) {
    Result result =
        Optimizer.builder(TASK)
            .algorithm(algorithm)
            .budget(60)
            .build()
            .minimize(reportedAs(v -> v, v -> v));
    Recommendation design = result.recommended().orElseThrow();

    assertThat(design.evaluation()).isSameAs(result.best());
    assertThat(design.objective().value()).isEqualTo(result.best().outcome().objective());
    assertThat(List.of(design.objective(), design.constraints().get(0)))
        .allMatch(estimate -> estimate.noise() == 0 && estimate.error() == 0);
  }

  @Test
  void ripplesKinksAndAConstraintThatEverySampleLiesOnAreNoNoise() {
    Task task =
        Task.builder().real("x", -5, 5).real("y", -5, 5).real("z", -5, 5).inequality("g").build();

    Result result =
        run(
            task,
            1,
            x ->
                Outcome.of(
                    Math.abs(x[0] - 1) + x[1] * x[1] - Math.cos(20 * x[1]) + x[2], 0.3 - x[2]));
    Recommendation design = result.recommended().orElseThrow();

    assertThat(design.objective().noise()).isZero();
    assertThat(design.constraints().get(0).noise()).isZero();
  }

  @Test
  void noiseInAnOutputThatDoesNotBindCostsNoPrecision() {
    Task task =
        Task.builder()
            .real("x", 0.1, 20)
            .real("y", 0.1, 20)
            .atMost("stress", 250)
            .atMost("heat", 90)
            .build();
    DoubleUnaryOperator heat = noisy(0.02, 1);

    Recommendation design =
        run(task, 1, x -> Outcome.of(cost(x), stress(x), heat.applyAsDouble(20 + x[0])))
            .recommended()
            .orElseThrow();

    assertThat(design.objective().value()).isCloseTo(LEAST, withinPercentage(1e-5));
    assertThat(design.constraints().get(1).noise()).isPositive();
  }

  @Test
  void pointsAreRepeatedWhereThatIsAllowed() {
    Result result =
        Optimizer.builder(TASK)
            .budget(60)
            .replicates(true)
            .build()
            .minimize(reportedAs(noisy(0.01, 1), noisy(0.01, 2)));

    assertThat(distinctPoints(result)).isLessThan(60);
    assertThat(cost(result.recommended().orElseThrow().evaluation().point()))
        .isCloseTo(LEAST, withinPercentage(1.5));
  }

  @Test
  void replicatesOutvoteALuckyOne() {
    Task task =
        Task.builder()
            .real("heat", 20, 90)
            .real("time", 5, 60)
            .maximize("yield")
            .atMost("impurity", 2)
            .build();
    double[] lucky = {50, 30};
    double[] sound = {70, 20};
    List<Evaluation> known =
        List.of(
            Evaluation.of(task, lucky, Outcome.of(78, 1.9)),
            Evaluation.of(task, lucky, Outcome.of(61, 2.6)),
            Evaluation.of(task, lucky, Outcome.of(60, 2.7)),
            Evaluation.of(task, sound, Outcome.of(70, 1.2)));

    Result result = Optimizer.builder(task).warmStart(known).build().result();

    assertThat(result.best().point()).isEqualTo(lucky);
    assertThat(result.recommended().orElseThrow().evaluation().point()).isEqualTo(sound);
  }

  @Test
  void fourWorkersFindADesignThatHoldsAndTheirHistoryGivesTheSameOne() throws Exception {
    BlackBox blackBox = reportedAs(noisy(0.01, 3), noisy(0.01, 4));
    Optimizer optimizer = Optimizer.builder(TASK).budget(80).build();
    while (optimizer.canAsk()) {
      for (Trial trial : IntStream.range(0, 4).mapToObj(k -> optimizer.ask()).toList()) {
        optimizer.tell(trial, blackBox.evaluate(trial.point()));
      }
    }
    Optimizer other = Optimizer.builder(TASK).budget(80).build();
    optimizer.result().evaluations().forEach(made -> other.tell(made.point(), made.outcome()));
    double[] x = optimizer.result().recommended().orElseThrow().evaluation().point();

    assertThat(cost(x)).isCloseTo(LEAST, withinPercentage(1.5));
    assertThat(stress(x)).isLessThanOrEqualTo(250);
    assertThat(other.result().recommended().orElseThrow().evaluation().point()).isEqualTo(x);
  }

  @Test
  void aNoisyRunResumesExactly() {
    List<Evaluation> made = run(TASK, 1, reportedAs(noisy(0.01, 1), noisy(0.01, 2))).evaluations();
    Optimizer resumed = Optimizer.builder(TASK).budget(60).build();
    made.subList(0, 45).forEach(earlier -> resumed.tell(earlier.point(), earlier.outcome()));

    assertThat(resumed.ask().point()).isEqualTo(made.get(45).point());
  }

  @Test
  void hugeAndTinyNoisyOutputsGiveTheSameDesign() {
    List<Double> costs = new ArrayList<>();
    for (double factor : new double[] {1e-200, 1e200}) {
      BlackBox scaled = reportedAs(noisy(0.01, 1).andThen(v -> factor * (v - 4)), noisy(0.01, 2));
      costs.add(cost(run(TASK, 1, scaled).recommended().orElseThrow().evaluation().point()));
    }
    assertThat(costs).allSatisfy(cost -> assertThat(cost).isCloseTo(LEAST, withinPercentage(2)));
  }
}
