package org.cobrapp.lab.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are from R 4.2 (wilcox.test, p.adjust, friedman.test, qtukey) and, for exact
 * tests with ties, SciPy 1.17's full permutations.
 */
class StatisticsTest {
  private static final double[] A = {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
  private static final double[] B = {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.07, 3.14, 1.28};

  @Test
  void rankSumIsRightWithAndWithoutTiesAtAnySize() {
    assertThat(Wilcoxon.rankSum(A, B)).isCloseTo(0.135911147676, within(1e-10));
    assertThat(
            Wilcoxon.rankSum(new double[] {0, 0, 1, 2, 2, 5}, new double[] {2, 3, 5, 5, 8, 8, 8}))
        .isCloseTo(0.016317016317, within(1e-10));
    assertThat(Wilcoxon.rankSum(array(40, i -> i * 7 % 11), array(35, i -> i * 5 % 13 + 1)))
        .isCloseTo(0.0429605346503, within(1e-10));
    assertThat(Wilcoxon.rankSum(new double[40], new double[40])).isEqualTo(1);
  }

  @Test
  void signedRankIsRightWithAndWithoutTiesAtAnySize() {
    assertThat(Wilcoxon.signedRank(array(9, i -> A[i] - B[i]))).isCloseTo(0.0390625, within(1e-10));
    assertThat(Wilcoxon.signedRank(new double[] {1, 1, -1, 2, 3, 3, -2, 4, 5, 5, 0}))
        .isCloseTo(0.03515625, within(1e-10));
    assertThat(Wilcoxon.signedRank(array(80, i -> i * 7 % 11 - 4)))
        .isCloseTo(0.0122870401771, within(1e-10));
    assertThat(Wilcoxon.signedRank(new double[9])).isEqualTo(1);
  }

  @Test
  void holmKeepsTheOrderAndNeverFalls() {
    assertThat(Wilcoxon.holm(new double[] {0.01, 0.04, 0.03, 0.005, 0.6}))
        .containsExactly(new double[] {0.04, 0.09, 0.09, 0.025, 0.6}, within(1e-12));
  }

  @Test
  void friedmanRanksTheHighestFirstAndCorrectsForTies() {
    Friedman test =
        new Friedman(
            new double[][] {{1, 2, 3}, {2, 2, 5}, {4, 1, 7}, {3, 3, 3}, {0, 5, 9}, {2, 4, 4}});

    assertThat(array(3, test::averageRank))
        .containsExactly(new double[] {2.58333333333, 2.16666666667, 1.25}, within(1e-10));
    assertThat(test.statistic()).isCloseTo(7.44444444444, within(1e-10));
    assertThat(test.p()).isCloseTo(0.0241801743765, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"2, 1.95996398", "3, 2.34370059", "10, 3.16368375"})
  void theCriticalDifferenceFollowsTheStudentizedRange(int algorithms, double q) {
    assertThat(new Friedman(new double[24][algorithms]).criticalDifference(0.05))
        .isCloseTo(q * Math.sqrt(algorithms * (algorithms + 1) / (6.0 * 24)), within(1e-5));
  }

  @Property(seed = "1", tries = 100)
  void theEffectIsTheShareOfPairsWonAndTheTestIsSymmetric(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] a = random.ints(random.nextInt(1, 12), 0, 5).asDoubleStream().toArray();
    double[] b = random.ints(random.nextInt(1, 12), 0, 5).asDoubleStream().toArray();
    double won =
        Arrays.stream(a)
            .flatMap(x -> Arrays.stream(b).map(y -> (1 + Math.signum(x - y)) / 2))
            .average()
            .orElseThrow();

    assertThat(Wilcoxon.effect(a, b)).isCloseTo(won, within(1e-12));
    assertThat(Wilcoxon.rankSum(a, b)).isCloseTo(Wilcoxon.rankSum(b, a), within(1e-12));
  }

  @Test
  void theIntervalIsAsWideAsNormalTheorySaysAlsoForThreeRunsOnAFunction() {
    Random random = new Random(1);
    List<double[]> strata =
        Stream.generate(() -> array(3, i -> random.nextGaussian())).limit(24).toList();
    double mean = strata.stream().mapToDouble(StatUtils::mean).average().orElseThrow();
    double half = 1.96 * Math.sqrt(strata.stream().mapToDouble(StatUtils::variance).sum() / 3) / 24;

    BootstrapInterval interval = BootstrapInterval.ofMean(strata, random).orElseThrow();

    assertThat(new double[] {interval.lower(), interval.upper()})
        .containsExactly(new double[] {mean - half, mean + half}, within(0.1 * half));
    assertThat(BootstrapInterval.ofMean(List.of(new double[1]), random)).isEmpty();
  }

  private static double[] array(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }
}
