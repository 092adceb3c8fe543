package org.cobrapp.lab.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Wilcoxon's two-sided tests. Small samples get the exact distribution given their ties, which
 * Commons Math's tests ignore.
 */
public final class Wilcoxon {
  /** Above this many values the normal approximation is close, and counting is slow. */
  private static final int EXACT = 60;

  private Wilcoxon() {}

  /** Returns the p-value of the rank-sum test on two independent samples. */
  public static double rankSum(double[] a, double[] b) {
    double[] ranks = ranks(a, b);
    double sum = StatUtils.sum(ranks, 0, a.length);
    int n = ranks.length;
    if (n > EXACT) {
      return normal(
          sum - a.length * (n + 1) / 2.0, StatUtils.variance(ranks) * a.length * b.length / n);
    }
    double[][] ways =
        new double[a.length + 1][n * (n + 1) + 1]; // [values taken][twice their ranks' sum]
    ways[0][0] = 1;
    for (double rank : ranks) {
      for (int taken = a.length; taken > 0; taken--) {
        addShifted(ways[taken], ways[taken - 1], rank);
      }
    }
    return tails(ways[a.length], sum);
  }

  /** Returns the p-value of the signed-rank test on paired differences. Zeros are dropped. */
  public static double signedRank(double[] differences) {
    double[] signed = signedRanks(differences);
    double positive = Arrays.stream(signed).filter(rank -> rank > 0).sum();
    int n = signed.length;
    if (n > EXACT) {
      return normal(positive - n * (n + 1.0) / 4, StatUtils.sumSq(signed) / 4);
    }
    double[] ways = new double[n * (n + 1) + 1];
    ways[0] = 1;
    for (double rank : signed) {
      addShifted(ways, ways, Math.abs(rank));
    }
    return tails(ways, positive);
  }

  /** Returns the ranks of the differences' sizes, with their signs and without zeros. */
  public static double[] signedRanks(double[] differences) {
    double[] kept = Arrays.stream(differences).filter(d -> d != 0).toArray();
    double[] ranks = ranks(Arrays.stream(kept).map(Math::abs).toArray(), new double[0]);
    return IntStream.range(0, kept.length)
        .mapToDouble(i -> Math.copySign(ranks[i], kept[i]))
        .toArray();
  }

  /**
   * Returns Vargha and Delaney's A: the chance that a value of a exceeds one of b, with ties as
   * half.
   */
  public static double effect(double[] a, double[] b) {
    return (StatUtils.sum(ranks(a, b), 0, a.length) / a.length - (a.length + 1) / 2.0) / b.length;
  }

  /** Returns the least p-value that samples of these sizes can give. */
  public static double leastRankSum(int a, int b) {
    return 2 / CombinatoricsUtils.binomialCoefficientDouble(a + b, a);
  }

  /** Returns the least p-value that this many pairs can give. */
  public static double leastSignedRank(int pairs) {
    return Math.pow(2, 1.0 - pairs);
  }

  /** Returns the p-values adjusted by Holm's method, in the same order. */
  public static double[] holm(double[] p) {
    double[] adjusted = new double[p.length];
    double floor = 0;
    int left = p.length;
    for (int i :
        IntStream.range(0, p.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> p[k]))
            .toList()) {
      floor = Math.max(floor, Math.min(1, left-- * p[i]));
      adjusted[i] = floor;
    }
    return adjusted;
  }

  private static double[] ranks(double[] a, double[] b) {
    double[] all = DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    return all.length == 0 ? all : new NaturalRanking().rank(all);
  }

  private static void addShifted(double[] ways, double[] without, double rank) {
    int shift = (int) (2 * rank);
    for (int sum = ways.length - 1; sum >= shift; sum--) {
      ways[sum] += without[sum - shift];
    }
  }

  private static double tails(double[] ways, double sum) {
    int at = (int) (2 * sum);
    double tail =
        Math.min(Arrays.stream(ways, 0, at + 1).sum(), Arrays.stream(ways, at, ways.length).sum());
    return Math.min(1, 2 * tail / StatUtils.sum(ways));
  }

  private static double normal(double deviation, double variance) {
    return variance == 0
        ? 1
        : Erf.erfc(Math.max(0, Math.abs(deviation) - 0.5) / Math.sqrt(2 * variance));
  }
}
