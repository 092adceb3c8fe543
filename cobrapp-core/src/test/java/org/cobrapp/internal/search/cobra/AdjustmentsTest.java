package org.cobrapp.internal.search.cobra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class AdjustmentsTest {
  private static final Set<Adjustment> ALL = Set.of(Adjustment.values());

  @Test
  void theMarginHalvesAndDoublesAfterARowAndHasACeiling() {
    FeasibilityMargin margin = new FeasibilityMargin(10); // ⌊2√10⌋ = 6
    IntStream.range(0, 5).forEach(i -> margin.learn(true));
    assertThat(margin.value()).isCloseTo(0.01 * 0.01, within(1e-18));
    margin.learn(true);
    assertThat(margin.value()).isCloseTo(0.005 * 0.005, within(1e-18));
    IntStream.range(0, 60).forEach(i -> margin.learn(false));
    assertThat(margin.value()).isCloseTo(0.02 * 0.02, within(1e-18));
  }

  @Test
  void theCushionFollowsTheMedianErrorOnlyWhileStepsStayOutside() {
    ErrorCushion cushion = new ErrorCushion();
    double[] errors = {-8, 1000, 8, 8, -8, 8, 8, 8};

    double[] margins =
        Vectors.of(
            errors.length,
            step -> {
              cushion.learn(new double[] {errors[step]}, true);
              return cushion.of(0);
            });
    cushion.learn(new double[] {8}, false);

    assertThat(margins).containsExactly(0, 0, 2, 4, 8, 16, 32, 2);
    assertThat(cushion.of(0)).isZero();
  }

  @Test
  void aSteepObjectiveGetsTheShortCycleAndUnevenConstraintsAreScaled() {
    History history = history(Outcome.of(0, 0, 0), Outcome.of(2000, 5, 1e5));
    DesignCalibration plain = new DesignCalibration(history, Set.of());
    DesignCalibration adjusted = new DesignCalibration(history, ALL);

    assertThat(Vectors.of(6, plain::distance)).containsExactly(0.6, 0.1, 0.002, 0.001, 0, 0.6);
    assertThat(Vectors.of(3, adjusted::distance)).containsExactly(0.002, 0, 0.002);
    assertThat(Vectors.of(2, plain::unit)).containsExactly(1, 1);
    assertThat(Vectors.of(2, adjusted::unit)).containsExactly(5, 1e5);
  }

  @Test
  void aMildProblemIsLeftAloneAndTheBandShrinksFromTheMedianViolation() {
    DesignCalibration calibration =
        new DesignCalibration(
            history(Outcome.of(0, 0, 0), Outcome.of(9, 4, 5), Outcome.of(9, 40, 50)), ALL);

    assertThat(calibration.distance(0)).isEqualTo(0.6);
    assertThat(Vectors.of(2, calibration::unit)).containsExactly(1, 1);
    assertThat(new double[] {calibration.band(0), calibration.band(2), calibration.band(99)})
        .containsExactly(9, 4, 1e-7);
  }

  @Test
  void plogIsUsedForAWideRangeUntilTheErrorsDecide() {
    Plog wide = new Plog(1e6);
    assertThat(wide.predictsBetter()).isTrue();
    assertThat(new Plog(1e4).predictsBetter()).isFalse();
    wide.learn(1, -2);
    assertThat(wide.predictsBetter()).isFalse();
    assertThat(Plog.of(1 - Math.E)).isCloseTo(-1, within(1e-15));
    assertThat(Plog.inverse(Plog.of(-123))).isCloseTo(-123, within(1e-12));
  }

  @Test
  void randomStartsComeAtTheirRatesAndAfterTenIdleSteps() {
    RandomStart start = new RandomStart();
    assertThat(rate(start, history(Outcome.of(0, 0, 0)))).isCloseTo(0.175, within(0.02));
    assertThat(rate(start, history(Outcome.of(0, 1, 0)))).isCloseTo(0.4, within(0.02));
    IntStream.range(0, 10).forEach(i -> start.learn(false));
    assertThat(rate(start, history(Outcome.of(0, 0, 0)))).isEqualTo(1);
  }

  @Test
  void repairTakesANearlyShortestStepInsideBothConstraints() {
    List<SmoothFunction> constraints =
        List.of(
            SmoothFunction.linear(new double[] {1, 0}, 0),
            SmoothFunction.linear(new double[] {0, 2}, 0));

    double[] repaired =
        InfeasibilityRepair.of(new double[] {0.003, 0.004}, constraints, new SplittableRandom(1))
            .orElseThrow();

    assertThat(repaired[0]).isBetween(-1e-3, -1e-4);
    assertThat(repaired[1]).isBetween(-1e-3, -0.5e-4);
  }

  private static double rate(RandomStart start, History history) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, 10_000).filter(i -> start.isDue(history, random)).count() / 1e4;
  }

  private static History history(Outcome... outcomes) {
    Task task = Task.builder().real("x", -1, 1).inequality("g").inequality("h").build();
    History history = new History(new SearchSpace(task), 1, task.constraints(), 100);
    for (Outcome outcome : outcomes) {
      history.add(Sample.of(new double[1], Evaluation.of(task, new double[1], outcome), task));
    }
    return history;
  }
}
