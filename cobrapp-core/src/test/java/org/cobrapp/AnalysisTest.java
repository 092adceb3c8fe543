package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Price;
import org.cobrapp.analysis.Sensitivity;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnalysisTest {
  /**
   * A beam of mass w h and stress 6e5 / (w h²), with h ≤ 20. At the optimum the mass is 6e5 /
   * (stress · h) = 120, so its prices are −120 / 250 and −120 / 20.
   */
  private static final Task BEAM =
      Task.builder()
          .real("w", 1, 50)
          .real("h", 1, 20)
          .atMost("stress", 250)
          .atMost("slack", 500)
          .build();

  private static final BlackBox BEAM_OUTPUTS =
      x -> Outcome.of(x[0] * x[1], 6e5 / (x[0] * x[1] * x[1]), x[0] + x[1]);

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmFindsThePricesOfALimitAndABound(Algorithm algorithm) {
    Result result =
        Optimizer.builder(BEAM).algorithm(algorithm).budget(60).build().minimize(BEAM_OUTPUTS);
    Map<String, Double> prices = prices(result.analysis().orElseThrow());
    assertThat(prices).containsOnlyKeys("stress <= 250.0", "h <= 20.0");
    assertThat(prices.get("stress <= 250.0")).isCloseTo(-0.48, withinPercentage(1));
    assertThat(prices.get("h <= 20.0")).isCloseTo(-6, withinPercentage(1));
  }

  /** Hock and Schittkowski's problem 71. The multipliers solve its KKT equations at the optimum. */
  @Test
  void findsTheMultipliersOfAnInequalityAnEqualityAndABound() {
    Task.Builder task =
        Task.builder().atLeast("product", 25).constraint(Constraint.equalTo("squares", 40, 1e-4));
    List.of("a", "b", "c", "d").forEach(name -> task.real(name, 1, 5));
    Analysis analysis =
        analyse(
            task.start(1, 5, 5, 1).build(),
            x ->
                Outcome.of(
                    x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
                    x[0] * x[1] * x[2] * x[3],
                    x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3]));
    assertThat(analysis.prices())
        .map(price -> price.boundary().name())
        .containsExactly("product", "squares", "a");
    assertThat(analysis.prices().stream().mapToDouble(Price::value).toArray())
        .containsExactly(new double[] {0.55229, -0.16147, 1.08787}, within(0.01));
  }

  /** The most a x + b y within x² + y² ≤ r is √(r (a² + b²)). */
  @Property(seed = "1", tries = 8)
  void aMaximizedObjectiveRisesWithItsLimit(
      @ForAll @DoubleRange(min = 0.5, max = 900) double a,
      @ForAll @DoubleRange(min = 0.5, max = 3) double r) {
    Task task =
        Task.builder().real("x", -2, 2).real("y", -2, 2).maximize("gain").atMost("disc", r).build();
    Analysis analysis =
        analyse(task, x -> Outcome.of(a * x[0] + 30 * x[1], x[0] * x[0] + x[1] * x[1]));
    assertThat(analysis.prices()).hasSize(1);
    assertThat(analysis.prices().get(0).value())
        .isCloseTo(Math.hypot(a, 30) / (2 * Math.sqrt(r)), withinPercentage(1));
  }

  /** The optimum is (0.5, 0.3, 0.2), where c makes up for the others at a cost of 3. */
  @Test
  void knownLimitsHavePricesAlsoUnderAnEquality() {
    Task task =
        Task.builder()
            .real("a", 0, 1)
            .real("b", 0, 1)
            .real("c", 0, 1)
            .linear(LinearConstraint.equalTo(Map.of("a", 1, "b", 1, "c", 1), 1))
            .linear(LinearConstraint.atMost(Map.of("a", 4), 2))
            .constraint(Constraint.atMost("square", 0.09), x -> x[1] * x[1])
            .build();
    Analysis analysis = analyse(task, x -> Outcome.of(x[0] + 2 * x[1] + 3 * x[2]));
    assertThat(analysis.prices())
        .map(price -> price.boundary().kind())
        .containsExactly(Boundary.Kind.FORMULA, Boundary.Kind.LINEAR);
    assertThat(analysis.prices().stream().mapToDouble(Price::value).toArray())
        .containsExactly(new double[] {-1 / 0.6, -2 / 4.0}, within(1e-3));
    assertThat(analysis.sensitivities()).hasSize(2);
  }

  @Test
  void aLimitThatIsNearButDoesNotBindHasNoPrice() {
    Task task = Task.builder().real("x", -2, 2).real("y", -2, 2).atMost("x alone", 1.0005).build();
    assertThat(
            analyse(task, x -> Outcome.of(1 + Math.pow(x[0] - 1, 2) + x[1] * x[1], x[0])).prices())
        .isEmpty();
  }

  /** 1% is lost where x is 0.1 from 0, or y is 0.02 above its limit of 1. Nothing depends on z. */
  @Test
  void aLeewayEndsAtALossALimitOrABound() {
    Task task =
        Task.builder()
            .real("x", -1, 2)
            .real("y", 0, 3)
            .real("z", -1, 1)
            .atLeast("y alone", 1)
            .build();
    Analysis analysis = analyse(task, x -> Outcome.of(0.5 + x[0] * x[0] + 0.5 * x[1], x[1]));
    List<Sensitivity> found = analysis.sensitivities();
    assertLeeway(found.get(0).below().orElseThrow(), -0.1, null);
    assertLeeway(found.get(0).above().orElseThrow(), 0.1, null);
    assertLeeway(found.get(1).below().orElseThrow(), 1, "y alone");
    assertLeeway(found.get(1).above().orElseThrow(), 1.02, null);
    assertLeeway(found.get(2).below().orElseThrow(), -1, "z");
    assertLeeway(found.get(2).above().orElseThrow(), 1, "z");
    // A move of 0.3 changes the objective by 0.09 in x, and it and the limit's worth by 0.15 in y.
    assertThat(found.stream().mapToDouble(Sensitivity::importance).toArray())
        .containsExactly(new double[] {0.09 / 0.39, 0.3 / 0.39, 0}, within(0.01));
    assertThat(found.get(1).slice())
        .allSatisfy(
            at -> assertThat(at.objective()).isCloseTo(0.5 + 0.5 * at.value(), within(1e-3)))
        .allMatch(at -> at.broken().isPresent() == at.value() < 0.999);
    assertThat(analysis.predictionErrors()).allMatch(error -> error < 0.01);
  }

  @Test
  void discreteVariablesAreSlicedAtTheirOwnValues() {
    Task task =
        Task.builder().stepped("t", 0, 2, 0.5).choices("m", "a", "b", "c").real("x", -1, 1).build();
    double[] costs = {2, 0, 1};
    List<Sensitivity> found =
        analyse(task, x -> Outcome.of(1 + Math.pow(x[0] - 1, 2) + costs[(int) x[1]] + x[2] * x[2]))
            .sensitivities();
    assertThat(found.get(0).slice())
        .map(Sensitivity.Prediction::value)
        .containsExactly(0.5, 1.0, 1.5);
    assertLeeway(found.get(0).above().orElseThrow(), 1, null);
    assertThat(found.get(1).above()).isEmpty();
    assertThat(
            found.get(1).slice().stream().mapToDouble(Sensitivity.Prediction::objective).toArray())
        .containsExactly(new double[] {3, 1, 2}, within(0.1));
  }

  @Test
  void aModelOfAnOutputWithoutOrderIsNotToBeBelieved() {
    Task task = Task.builder().real("x", -1, 1).real("y", -1, 1).atMost("hash", 2).build();
    List<Double> errors =
        analyse(
                task,
                x -> Outcome.of(1 + x[0] * x[0] + x[1] * x[1], Math.sin(977 * x[0] + 1301 * x[1])))
            .predictionErrors();
    assertThat(errors.get(0)).isLessThan(0.01);
    assertThat(errors.get(1)).isGreaterThan(0.3);
  }

  @Test
  void pricesShowThroughNoise() {
    SplittableRandom random = new SplittableRandom(1);
    Analysis analysis =
        analyse(
            BEAM,
            x -> {
              double[] exact = BEAM_OUTPUTS.evaluate(x).reported();
              return Outcome.of(
                  exact[0] * (1 + 0.01 * random.nextGaussian()),
                  exact[1] * (1 + 0.01 * random.nextGaussian()),
                  exact[2]);
            });
    Price stress = analysis.prices().get(0);
    assertThat(stress.error()).isLessThan(0.15);
    assertThat(stress.value()).isCloseTo(-0.48, within(3 * stress.error()));
    assertThat(analysis.isConverged()).isTrue();
  }

  @Test
  void aRunThatWasCutShortHasNotConverged() {
    Task task = Task.builder().real("x", -2, 2).real("y", -2, 2).start(-1.2, 1).build();
    BlackBox valley =
        x -> Outcome.of(1 + 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2));
    Result early = Optimizer.builder(task).budget(15).build().minimize(valley);
    assertThat(early.best().outcome().objective()).isGreaterThan(1.01);
    assertThat(early.analysis().orElseThrow().isConverged()).isFalse();
    assertThat(
            Optimizer.builder(task)
                .budget(250)
                .build()
                .minimize(valley)
                .analysis()
                .orElseThrow()
                .isConverged())
        .isTrue();
  }

  @Test
  void aWarmStartAloneShowsWhatIsLeftToGain() {
    Task task = Task.builder().real("x", -1, 1).real("y", -1, 1).build();
    List<Evaluation> grid = new ArrayList<>();
    for (int k = 0; k < 50; k++) {
      double[] x = {k % 5 * 0.37 - 0.74, k / 5 % 5 * 0.37 - 0.74};
      grid.add(
          Evaluation.of(
              task, x, Outcome.of(Math.E + Math.pow(x[0] - 0.1, 2) + Math.pow(x[1] - 0.15, 2))));
    }
    Analysis analysis =
        Optimizer.builder(task).warmStart(grid).build().result().analysis().orElseThrow();
    assertThat(analysis.remainingGain()).isCloseTo(0.1 * 0.1 + 0.15 * 0.15, withinPercentage(10));
  }

  @Test
  void thereIsNoAnalysisOfAnInfeasibleDesignOrOfTooFewPoints() {
    Task task = Task.builder().real("x", 0, 1).real("y", 0, 1).atLeast("sum", 3).build();
    assertThat(
            Optimizer.builder(task)
                .budget(20)
                .build()
                .minimize(x -> Outcome.of(x[0], x[0] + x[1]))
                .analysis())
        .isEmpty();
    assertThat(
            Optimizer.builder(task).budget(2).build().minimize(x -> Outcome.of(x[0], 4)).analysis())
        .isEmpty();
  }

  private static Analysis analyse(Task task, BlackBox blackBox) {
    return Optimizer.builder(task).budget(80).build().minimize(blackBox).analysis().orElseThrow();
  }

  private static Map<String, Double> prices(Analysis analysis) {
    return analysis.prices().stream()
        .collect(Collectors.toMap(price -> price.boundary().toString(), Price::value));
  }

  private static void assertLeeway(Sensitivity.Leeway leeway, double value, String endedBy) {
    assertThat(leeway.value()).isCloseTo(value, within(0.002));
    assertThat(leeway.endedBy().map(Boundary::name).orElse(null)).isEqualTo(endedBy);
  }
}
