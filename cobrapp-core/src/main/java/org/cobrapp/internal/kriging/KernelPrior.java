package org.cobrapp.internal.kriging;

import java.util.Arrays;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/**
 * −2 ln of the prior density of a {@link ProductKernel}'s parameters. It is normal, and the axes
 * share a part of their deviation, so that what the data show of some axes is expected of all.
 */
final class KernelPrior implements SmoothFunction {
  /**
   * The likeliest logit a, ln q, ln b, ln p and ln ν: mostly additive, and neither fine nor noisy.
   * Sharper axes see ripples sooner, and smoother ones learn a simple output from fewer points.
   */
  private static final double[] MEANS = {-1.5, -0.3, -12, 3, -24};

  /** The standard deviation that each parameter has by itself. */
  private static final double[] OWN = {2, 1.2, 7, 2, 6};

  /** The one that all axes' logit a share, and all their ln q. */
  private static final double SHARED = 2;

  private final int dimension;
  private final double[] means;
  private final double[] own;

  KernelPrior(int dimension) {
    this.dimension = dimension;
    means = ProductKernel.alike(dimension, MEANS);
    own = ProductKernel.alike(dimension, OWN);
  }

  @Override
  public double value(double[] parameters) {
    return Vectors.dot(Vectors.minus(parameters, means), gradient(parameters)) / 2;
  }

  /** The covariance own² I + shared² 11ᵀ is inverted by Sherman and Morrison's formula. */
  @Override
  public double[] gradient(double[] parameters) {
    double[] offsets = Vectors.minus(parameters, means);
    for (int first : new int[] {0, dimension}) {
      double sum = Arrays.stream(offsets, first, first + dimension).sum();
      double common = sum / (dimension + Math.pow(own[first] / SHARED, 2));
      for (int k = first; k < first + dimension; k++) {
        offsets[k] -= common;
      }
    }
    return Vectors.of(offsets.length, k -> 2 * offsets[k] / (own[k] * own[k]));
  }
}
