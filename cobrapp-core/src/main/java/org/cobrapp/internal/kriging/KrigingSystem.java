package org.cobrapp.internal.kriging;

import java.util.Arrays;
import java.util.List;
import org.cobrapp.internal.math.LuFactorization;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Vectors;

/**
 * The factorized equations of universal kriging: a Gaussian process about an unknown plane. So a
 * linear output, or a power law in logarithms, is known exactly from d + 1 points.
 *
 * <pre>
 *   [K + νI    P ] [λ]   [y]
 *   [  Pᵀ    −δI ] [β] = [0]
 * </pre>
 */
final class KrigingSystem {
  /** δ keeps the system regular for points that do not determine the plane. */
  private static final double RIDGE = 1e-12;

  /** The energy of values that are all the same, whose logarithm must be finite. */
  private static final double LEAST_ENERGY = 1e-30;

  private final List<double[]> points;
  private final double[][] columns;
  private final ProductKernel kernel;
  private final int count;
  private final double[][] matrix;
  private final LuFactorization factors;

  KrigingSystem(List<double[]> points, ProductKernel kernel) {
    this.points = points;
    this.kernel = kernel;
    columns = Matrices.transpose(points.toArray(double[][]::new));
    count = points.size();
    int size = count + 1 + columns.length;
    matrix = new double[size][];
    for (int j = count; j < size; j++) {
      matrix[j] = Vectors.axis(size, j, j == count ? 0 : -RIDGE);
    }
    for (int i = 0; i < count; i++) {
      double[] row = terms(points.get(i), i);
      row[i] = kernel.variance() + kernel.nugget();
      matrix[i] = row;
      for (int j = 0; j < i; j++) {
        matrix[j][i] = row[j];
      }
      for (int j = count; j < size; j++) {
        matrix[j][i] = row[j];
      }
    }
    factors = new LuFactorization(matrix.clone(), size);
  }

  List<double[]> points() {
    return points;
  }

  ProductKernel kernel() {
    return kernel;
  }

  /** Returns the number of points beyond those that a plane takes. */
  int freedom() {
    return Math.max(0, count - columns.length - 1);
  }

  /** Solves for a right side, which is padded with 0. */
  double[] solve(double[] side) {
    return factors.solve(Arrays.copyOf(side, matrix.length));
  }

  /** Returns yᵀλ, which is the process's likeliest variance times the freedom. */
  double energy(double[] values) {
    return Math.max(LEAST_ENERGY, Math.abs(Vectors.dot(values, solve(values))));
  }

  /**
   * Returns −2 ln L of the values, restricted to what a plane cannot explain, at the likeliest
   * variance, and less the {@link #surpriseOffset()}.
   */
  double surprise(double[] values) {
    return freedom() * Math.log(energy(values)) + factors.logDeterminant();
  }

  /** Returns the rest of −2 ln L, which depends on the points alone. There must be freedom. */
  double surpriseOffset() {
    double[][] plane = Arrays.copyOfRange(matrix, count, matrix.length);
    double[][] gram = new double[plane.length][];
    Arrays.setAll(
        gram,
        i ->
            Vectors.of(
                plane.length,
                j -> Vectors.dot(plane[i], plane[j], 0, count) + (i == j ? RIDGE : 0)));
    return freedom() * Math.log(2 * Math.PI * Math.E / freedom())
        - new LuFactorization(gram, gram.length).logDeterminant();
  }

  /** Returns the surprise's derivatives by the kernel's parameters. */
  double[] surpriseGradient(double[] values) {
    double[] weights = solve(values);
    double precision = freedom() / energy(values);
    double[] gradient = new double[kernel.parameters().length];
    for (int i = 0; i < count; i++) {
      double[] inverse = solve(Vectors.axis(count, i, 1));
      double[] lower = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[j] = (j < i ? 2 : 1) * (inverse[j] - precision * weights[i] * weights[j]);
      }
      kernel.addSensitivity(columns, matrix[i], lower, gradient);
    }
    return gradient;
  }

  /** Returns the covariances of x with the points, then 1, then x. */
  double[] terms(double[] x) {
    return terms(x, count);
  }

  /** Returns the derivatives of those covariances. */
  double[][] slopes(double[] x, double[] terms) {
    return kernel.slopes(x, columns, terms);
  }

  /** Returns the gradient of a weighted sum of the terms. */
  double[] gradient(double[] weights, double[][] slopes) {
    return Vectors.of(slopes.length, i -> Vectors.dot(slopes[i], weights) + weights[count + 1 + i]);
  }

  private double[] terms(double[] x, int firstPoints) {
    double[] terms = new double[matrix.length];
    kernel.evaluate(x, columns, firstPoints, terms);
    terms[count] = 1;
    System.arraycopy(x, 0, terms, count + 1, x.length);
    return terms;
  }
}
