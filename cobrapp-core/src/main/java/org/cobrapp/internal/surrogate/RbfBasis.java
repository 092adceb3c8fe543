package org.cobrapp.internal.surrogate;

import java.util.Arrays;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.InvalidInputException;

/**
 * The terms of an interpolant at any point: φ for each centre, then the tail. A solver asks for
 * many outputs at the same point, so the last point's terms are kept.
 */
final class RbfBasis {
  private final RbfCentres centres;
  private final Kernel kernel;
  private final PolynomialTail tail;
  private final double spacing;
  private final double amplitude;

  private double[] at = {};
  private double[] distances = {};
  private double[] values = {};

  /** slopes[centre][axis], if they are current. */
  private double[][] slopes = {};

  private boolean slopesAreCurrent;

  RbfBasis(RbfCentres centres, Kernel kernel, PolynomialTail tail) {
    this.centres = centres;
    this.kernel = kernel;
    this.tail = tail;
    spacing = centres.spacing();
    amplitude = amplitude(kernel, Math.sqrt(2.0 * centres.size()));
  }

  int size() {
    return centres.size() + tail.terms();
  }

  /** Returns φ at a distance, scaled to at most 1 over the centres. */
  double radial(double distance) {
    return amplitude * kernel.value(distance / spacing);
  }

  double[] values(double[] x) {
    if (!Arrays.equals(x, at)) {
      at = x.clone();
      distances = centres.cloud().distances(x);
      values = new double[size()];
      for (int k = 0; k < distances.length; k++) {
        values[k] = radial(distances[k]);
      }
      tail.evaluate(x, values, distances.length);
      slopesAreCurrent = false;
    }
    return values;
  }

  /** Returns the gradient of Σ weights[k] · term k. */
  double[] gradient(double[] weights, double[] x) {
    values(x);
    if (!slopesAreCurrent) {
      differentiate();
    }
    double[] gradient = tail.gradient(weights, values, distances.length);
    Vectors.addCombination(gradient, 0, gradient.length, weights, slopes, 0, slopes.length);
    return gradient;
  }

  private void differentiate() {
    if (slopes.length == 0) {
      slopes = new double[distances.length][at.length];
    }
    for (int k = 0; k < slopes.length; k++) {
      double factor =
          distances[k] == 0
              ? 0
              : amplitude * kernel.derivative(distances[k] / spacing) / (spacing * distances[k]);
      double[] centre = centres.point(k);
      double[] slope = slopes[k];
      for (int axis = 0; axis < slope.length; axis++) {
        slope[axis] = factor * (at[axis] - centre[axis]);
      }
    }
    slopesAreCurrent = true;
  }

  /**
   * Returns the factor that brings φ to about 1 over the centres, with the sign that makes it
   * conditionally positive definite; a nugget of the other sign would push toward singularity. The
   * sign is that of the quadratic form on three equally spaced points with weights (1, −2, 1).
   */
  private static double amplitude(Kernel kernel, double diameter) {
    double near = kernel.value(0);
    double middle = kernel.value(diameter / 2);
    double far = kernel.value(diameter);
    double largest = Math.max(Math.abs(near), Math.max(Math.abs(middle), Math.abs(far)));
    if (!(largest > 0 && Double.isFinite(largest))) {
      throw new InvalidInputException(
          "Kernel '%s' gives %s at r = 0 and %s at r = %s; it must be finite and not always 0"
              .formatted(kernel.name(), near, far, diameter));
    }
    return Math.copySign(1 / largest, 6 * near - 8 * middle + 2 * far);
  }
}
