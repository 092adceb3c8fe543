package org.cobrapp.lab.internal.statistics;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** A 95% confidence interval. */
public record BootstrapInterval(double lower, double upper) {
  private static final int RESAMPLES = 2_000;

  /**
   * Returns the percentile bootstrap's interval for the mean of all values; nothing if a stratum
   * has only one. Each stratum is resampled apart, with one value fewer than it has, since a plain
   * resample understates a small stratum's variance.
   */
  public static Optional<BootstrapInterval> ofMean(List<double[]> strata, RandomGenerator random) {
    if (strata.stream().anyMatch(stratum -> stratum.length < 2)) {
      return Optional.empty();
    }
    double count = strata.stream().mapToInt(stratum -> stratum.length).sum();
    double[] means = new double[RESAMPLES];
    for (int k = 0; k < RESAMPLES; k++) {
      for (double[] stratum : strata) {
        double weight = stratum.length / count / (stratum.length - 1);
        for (int draw = 1; draw < stratum.length; draw++) {
          means[k] += weight * stratum[random.nextInt(stratum.length)];
        }
      }
    }
    return Optional.of(new BootstrapInterval(quantile(means, 0.025), quantile(means, 0.975)));
  }

  /** Returns a quantile as R and NumPy do by default. */
  public static double quantile(double[] values, double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * share);
  }
}
