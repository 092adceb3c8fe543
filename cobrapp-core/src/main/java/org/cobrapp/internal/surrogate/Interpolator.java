package org.cobrapp.internal.surrogate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.cobrapp.internal.math.Lu;
import org.cobrapp.internal.math.Smooth;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.surrogate.Kernel;

/**
 * Interpolates any number of outputs over the same centres c_k, with one factorization:
 *
 * <pre>
 *   s(x) = Σ λ_k φ(‖x − c_k‖ / σ) + β · p(x)       [Φ + νI    P ] [λ]   [y]
 *                                                  [  Pᵀ    −δI ] [β] = [0]
 * </pre>
 *
 * Φ is scaled to entries of at most 1. The nugget ν keeps the system regular for flat kernels and
 * clustered points, and the ridge δ does so for points that do not determine the tail. Coordinates
 * should be about 1 at most. Not safe for several threads.
 */
public final class Interpolator {
  /** ν: larger blurs clustered points, smaller lets rounding into the fit. */
  private static final double NUGGET = 1e-15;

  private final Centres centres;
  private final Kernel kernel;
  private final Tail tail;
  private final int size;
  private final double spacing;
  private final double amplitude;
  private final Lu system;
  private final double logDeterminant;

  // A solver asks for many outputs at the same point, so the last point's basis is kept.
  private double[] valuesAt = {};
  private double[] values = {};
  private double[] slopesAt = {};
  private double[][] slopes = {};

  public Interpolator(Centres centres, Kernel kernel, Tail tail) {
    this(centres, kernel, tail, centre -> 0);
  }

  /** Makes a fit that may miss each centre, by adding its slack to ν. */
  Interpolator(Centres centres, Kernel kernel, Tail tail, ToDoubleFunction<double[]> slack) {
    this.centres = centres;
    this.kernel = kernel;
    this.tail = tail;
    int n = centres.size();
    size = n + tail.terms();
    spacing = centres.spacing();
    amplitude = amplitude(kernel, Math.sqrt(2.0 * n));
    double[][] matrix = new double[size][size];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = amplitude * kernel.value(centres.distance(i, j) / spacing);
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] += NUGGET + slack.applyAsDouble(centres.point(i));
      tail.evaluate(centres.point(i), matrix[i], n);
      for (int j = n; j < size; j++) {
        matrix[j][i] = matrix[i][j];
      }
    }
    for (int j = n; j < size; j++) {
      matrix[j][j] = -tail.ridge(j - n);
    }
    system = new Lu(matrix);
    logDeterminant = system.logDeterminant() - tail.logRidges();
  }

  /**
   * Returns the interpolant of these values, one for each candidate that the centres were made of.
   */
  public Smooth fit(double[] outputs) {
    double[] weights = system.solve(centres.select(outputs, size));
    if (!Vectors.isFinite(weights)) { // values near the limits of a double
      return Smooth.linear(new double[centres.dimension()], outputs[0]);
    }
    return Smooth.of(
        x -> Vectors.dot(weights, basis(x)), x -> Vectors.times(basisSlopes(x), weights));
  }

  /**
   * Returns the map from outputs to their interpolant's value at x. It costs one solve for all
   * outputs.
   */
  public ToDoubleFunction<double[]> predictorAt(double[] x) {
    double[] shares = system.solve(basis(x));
    return outputs -> Vectors.dot(shares, centres.select(outputs, size));
  }

  /**
   * Returns how unlikely these values are under a Gaussian process with this kernel and tail, up to
   * a constant that the pool's models share: −2 ln L, for the likelihood restricted to what a plane
   * cannot explain, at the best variance. It is 0 while a plane explains everything.
   */
  public double surprise(double[] outputs) {
    double[] values = centres.select(outputs, size);
    double length = Vectors.norm(values);
    int freedom = centres.size() - centres.dimension() - 1;
    if (freedom < 2 || length < Double.MIN_NORMAL) {
      return 0;
    }
    double[] unit = Vectors.times(1 / length, values);
    double energy = Vectors.dot(unit, system.solve(unit));
    return freedom * Math.log(Math.max(Math.abs(energy), Double.MIN_NORMAL)) + logDeterminant;
  }

  private double[] basis(double[] x) {
    if (!Arrays.equals(x, valuesAt)) {
      valuesAt = x.clone();
      values = new double[size];
      for (int k = 0; k < centres.size(); k++) {
        values[k] = amplitude * kernel.value(Vectors.distance(x, centres.point(k)) / spacing);
      }
      tail.evaluate(x, values, centres.size());
    }
    return values;
  }

  /** Returns slopes[axis][term]. */
  private double[][] basisSlopes(double[] x) {
    if (!Arrays.equals(x, slopesAt)) {
      slopesAt = x.clone();
      if (slopes.length == 0) {
        slopes = new double[x.length][size];
      }
      for (int k = 0; k < centres.size(); k++) {
        double[] centre = centres.point(k);
        double distance = Vectors.distance(x, centre);
        double factor =
            distance == 0
                ? 0
                : amplitude * kernel.derivative(distance / spacing) / (spacing * distance);
        for (int axis = 0; axis < x.length; axis++) {
          slopes[axis][k] = factor * (x[axis] - centre[axis]);
        }
      }
      tail.differentiate(x, slopes, centres.size());
    }
    return slopes;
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
      throw new IllegalArgumentException(
          "Kernel '%s' gives %s at r = 0 and %s at r = %s; it must be finite and not always 0"
              .formatted(kernel.name(), near, far, diameter));
    }
    return Math.copySign(1 / largest, 6 * near - 8 * middle + 2 * far);
  }
}
