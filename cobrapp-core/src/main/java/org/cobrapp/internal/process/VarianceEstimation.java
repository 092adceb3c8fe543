package org.cobrapp.internal.process;

import java.util.Arrays;
import org.cobrapp.internal.math.Vectors;

/**
 * One round of MacKay's fixed-point iteration for the likeliest variances. For a part θ B of the
 * matrix K, with weights α = K⁻¹ y, the variance θ is multiplied by what the part explains, θ αᵀ B
 * α, over the degrees of freedom that it takes, θ tr(K⁻¹ B).
 */
final class VarianceEstimation {
  /**
   * The degrees of freedom that each part keeps though the samples do not show it. Without them,
   * the model would be sure of a plane wherever noise hides the curvature.
   */
  private static final double DOUBT = 0.3;

  /** In degrees of freedom, how much a variable's slope is drawn to the others'... */
  private static final double SLOPE_POOLING = 0.1;

  /** ... and its square, which the samples show less clearly. */
  private static final double SQUARE_POOLING = 0.5;

  /** The most that a variance changes in a round. */
  private static final double STRIDE = 100;

  /** The limits of a variance, for an output of range 1. */
  private static final double LEAST = 1e-16;

  private static final double MOST = 1e3;

  /** The sums αᵀ B α and tr(K⁻¹ B) of a part. */
  private static final class Evidence {
    private double explained;
    private double taken;

    void add(double entry, double weights, double inverse) {
      explained += entry * weights;
      taken += entry * inverse;
    }

    double estimate(double variance) {
      return moved(variance, variance * Math.max(0, explained), variance * Math.max(0, taken));
    }
  }

  private final KernelMatrix matrix;
  private final double[] weights;

  VarianceEstimation(KernelMatrix matrix, double[] weights) {
    this.matrix = matrix;
    this.weights = weights;
  }

  Covariance next() {
    Evidence smooth = new Evidence();
    Evidence rough = new Evidence();
    Evidence noise = new Evidence();
    Evidence misfit = new Evidence();
    double[][] inverse = matrix.factors().inverse();
    for (int a = 0; a < weights.length; a++) {
      double[] t = matrix.offsets()[a];
      double[] r = matrix.distances(t);
      for (int b = a; b < weights.length; b++) {
        double count = a == b ? 1 : 2;
        smooth.add(count * Covariance.smoothPart(r[b]), weights[a] * weights[b], inverse[a][b]);
        rough.add(count * Covariance.roughPart(r[b]), weights[a] * weights[b], inverse[a][b]);
      }
      noise.add(1, weights[a] * weights[a], inverse[a][a]);
      misfit.add(Covariance.misfitPart(t), weights[a] * weights[a], inverse[a][a]);
    }
    Covariance prior = matrix.prior();
    return new Covariance(
        termVariances(prior.slopes(), 0, SLOPE_POOLING),
        termVariances(prior.squares(), prior.slopes().length, SQUARE_POOLING),
        smooth.estimate(prior.smooth()),
        rough.estimate(prior.rough()),
        noise.estimate(prior.noise()),
        misfit.estimate(prior.misfit()));
  }

  /** Estimates the variances of one term for each variable, from a first term on. */
  private double[] termVariances(double[] variances, int first, double pooling) {
    double[] squaredCoefficients = new double[variances.length];
    double[] taken = new double[variances.length];
    for (int i = 0; i < variances.length; i++) {
      double[] term = matrix.terms()[first + i];
      squaredCoefficients[i] = Math.pow(variances[i] * Vectors.dot(term, weights), 2);
      taken[i] = variances[i] * Math.pow(Vectors.norm(matrix.factors().whiten(term)), 2);
    }
    double mean = Arrays.stream(variances).average().orElseThrow();
    double shared =
        moved(mean, Arrays.stream(squaredCoefficients).sum() / mean, Arrays.stream(taken).sum());

    return Vectors.of(
        variances.length,
        i ->
            limited(
                (squaredCoefficients[i] + pooling * Math.sqrt(shared * variances[i]))
                    / (taken[i] + pooling)));
  }

  private static double moved(double variance, double explained, double taken) {
    double factor = (explained + DOUBT) / (taken + DOUBT / STRIDE);
    return limited(variance * Math.max(1 / STRIDE, Math.min(STRIDE, factor)));
  }

  private static double limited(double variance) {
    return variance > LEAST ? Math.min(MOST, variance) : LEAST;
  }
}
