package org.cobrapp.internal.surrogate;

import java.util.Arrays;
import org.cobrapp.internal.math.NormalDistribution;
import org.cobrapp.internal.math.Vectors;

/**
 * The posterior of a Gaussian vector of which only the signs are seen, by Minka's expectation
 * propagation. Each sign is replaced by a <em>site</em> exp(ν f − τ f² / 2), a noisy observation
 * with the same effect on the mean and the variance of its element f.
 */
final class ExpectationPropagation {
  /** The variance of a noise on each element, which keeps the posterior's above rounding. */
  static final double BLUR = 1e-10;

  /** The probability of any sign at all, so that contradicting ones do no harm. */
  private static final double DOUBT = 1e-6;

  private static final int SWEEPS = 6;

  /** A site stays while renewing it would move its element by less, in standard deviations. */
  private static final double SETTLED = 0.03;

  /** A surprising sign would widen the posterior. Its site narrows it by this share instead. */
  private static final double WEAKEST = 1e-3;

  private final boolean[] positive;
  private final double scatter;
  private final double[][] covariance;
  private final double[] mean;
  private final double[] tau;
  private final double[] nu;

  /** ln det(I + K diag τ). */
  private double logDeterminant;

  private final double logEvidence;

  /**
   * Finds the sites.
   *
   * @param prior the vector's covariance K; its mean is 0
   * @param scatter the probability that a negative element is seen as positive
   */
  ExpectationPropagation(double[][] prior, boolean[] positive, double scatter) {
    this.positive = positive;
    this.scatter = scatter;
    covariance = Arrays.stream(prior).map(double[]::clone).toArray(double[][]::new);
    mean = new double[prior.length];
    tau = new double[prior.length];
    nu = new double[prior.length];
    boolean moved = true;
    for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
      moved = false;
      for (int k = 0; k < mean.length; k++) {
        moved |= renew(k);
      }
    }
    logEvidence = evidence();
  }

  /** Returns whether an element's sign says anything that the others do not. */
  boolean isActive(int k) {
    return tau[k] > 0;
  }

  /** Returns the value that an active site observes. */
  double observation(int k) {
    return nu[k] / tau[k];
  }

  /** Returns the variance of that observation. */
  double noise(int k) {
    return 1 / tau[k];
  }

  /** Returns the logarithm of the probability of all the signs. */
  double logEvidence() {
    return logEvidence;
  }

  /** An element's distribution without its own site. */
  private record Cavity(double mean, double variance) {
    double deviation() {
      return Math.sqrt(variance + BLUR);
    }
  }

  private Cavity cavity(int k) {
    double own = Math.max(covariance[k][k], WEAKEST * BLUR);
    double variance = own / Math.max(1 - own * tau[k], WEAKEST);
    return new Cavity(mean[k] + variance * (tau[k] * mean[k] - nu[k]), variance);
  }

  private double likelihood(int k, Cavity cavity) {
    double z = cavity.mean() / cavity.deviation();
    double negative = (1 - scatter) * NormalDistribution.cumulative(-z);
    return DOUBT + (positive[k] ? 1 - negative : negative);
  }

  private boolean renew(int k) {
    Cavity cavity = cavity(k);
    double z = cavity.mean() / cavity.deviation();
    // The first derivative of the log likelihood by z, and the second with its sign turned.
    double slope =
        (positive[k] ? 1 : -1)
            * (1 - scatter)
            * NormalDistribution.density(z)
            / likelihood(k, cavity);
    double bend = Math.max(WEAKEST, slope * (slope + z));
    double share = cavity.variance() / cavity.deviation();
    double newMean = cavity.mean() + share * slope;
    double newVariance = cavity.variance() - share * share * Math.min(bend, 1 - WEAKEST);
    double deviation = Math.sqrt(newVariance);
    double change = Math.abs(newMean - mean[k]) + Math.abs(deviation - Math.sqrt(covariance[k][k]));
    if (!(change > SETTLED * deviation)) {
      return false;
    }
    double newTau = 1 / newVariance - 1 / cavity.variance();
    replace(k, newTau, newTau * newMean + share * slope / cavity.variance());
    return true;
  }

  private void replace(int k, double newTau, double newNu) {
    double[] column = covariance[k].clone();
    double more = newTau - tau[k];
    double growth = Math.max(WEAKEST, 1 + more * column[k]);
    Vectors.addScaled(mean, (newNu - nu[k] - more * mean[k]) / growth, column);
    for (int i = 0; i < column.length; i++) {
      Vectors.addScaled(covariance[i], -more / growth * column[i], column);
    }
    logDeterminant += Math.log(growth);
    tau[k] = newTau;
    nu[k] = newNu;
  }

  /** The integral of the prior times the sites, each scaled to its sign's likelihood. */
  private double evidence() {
    double twice = Vectors.dot(nu, mean) - logDeterminant;
    for (int k = 0; k < mean.length; k++) {
      Cavity cavity = cavity(k);
      double m = cavity.mean();
      double v = cavity.variance();
      twice +=
          2 * Math.log(likelihood(k, cavity))
              + Math.log1p(tau[k] * v)
              - (2 * m * nu[k] + nu[k] * nu[k] * v - tau[k] * m * m) / (1 + tau[k] * v);
    }
    return Double.isNaN(twice) ? Double.NEGATIVE_INFINITY : twice / 2;
  }
}
