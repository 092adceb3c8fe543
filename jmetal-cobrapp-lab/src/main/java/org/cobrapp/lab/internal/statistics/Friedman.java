package org.cobrapp.lab.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Friedman's test, corrected for ties, and Nemenyi's critical difference (Demšar, 2006). */
public final class Friedman {
  private final int blocks;
  private final double[] averages;
  private final double spread;

  /** Ranks values[block][treatment] within each block. The highest gets rank 1. */
  public Friedman(double[][] values) {
    blocks = values.length;
    double[] sums = new double[values[0].length];
    double squares = 0;
    for (double[] block : values) {
      double[] ranks = new NaturalRanking().rank(Arrays.stream(block).map(v -> 0 - v).toArray());
      for (int k = 0; k < ranks.length; k++) {
        sums[k] += ranks[k];
        squares += Math.pow(ranks[k] - (ranks.length + 1) / 2.0, 2);
      }
    }
    averages = Arrays.stream(sums).map(sum -> sum / values.length).toArray();
    spread = squares;
  }

  public double averageRank(int treatment) {
    return averages[treatment];
  }

  /** Returns χ², with one degree of freedom fewer than the treatments. */
  public double statistic() {
    int k = averages.length;
    double between =
        Arrays.stream(averages).map(rank -> Math.pow(blocks * (rank - (k + 1) / 2.0), 2)).sum();
    return spread == 0 ? 0 : (k - 1) * between / spread;
  }

  public double p() {
    return spread == 0 ? 1 : Gamma.regularizedGammaQ((averages.length - 1) / 2.0, statistic() / 2);
  }

  /** Returns by how much two average ranks must differ at a level. It needs two treatments. */
  public double criticalDifference(double level) {
    int k = averages.length;
    double range = new BrentSolver().solve(200, r -> rangeBelow(r, k) - (1 - level), 0, 20);
    return range * Math.sqrt(k * (k + 1.0) / (12.0 * blocks));
  }

  /**
   * The chance that k standard normal values span less than a range: k ∫ φ(z) (Φ(z + range) −
   * Φ(z))^(k − 1).
   */
  private static double rangeBelow(double range, int k) {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double step = 0.1;
    return k
        * step
        * IntStream.rangeClosed(-80, 80)
            .mapToDouble(i -> i * step)
            .map(z -> normal.density(z) * Math.pow(normal.probability(z, z + range), k - 1.0))
            .sum();
  }
}
