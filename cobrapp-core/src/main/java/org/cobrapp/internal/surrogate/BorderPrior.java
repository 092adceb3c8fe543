package org.cobrapp.internal.surrogate;

import java.util.List;
import org.cobrapp.internal.math.Vectors;

/**
 * The covariance of a border's latent function in the scaled box: a random plane, a random multiple
 * of ‖x‖², and a Matérn 5/2 process.
 *
 * @param amplitude the Matérn process's standard deviation; the plane's slopes have 1
 * @param length its correlation length
 * @param bowl the standard deviation of the multiple
 */
record BorderPrior(double amplitude, double length, double bowl) {
  /** The variance of the plane's height in the middle of the box. */
  private static final double OFFSET = 2;

  double covariance(double[] x, double[] y) {
    double r = Math.sqrt(5) * Vectors.distance(x, y) / length;
    return OFFSET
        + Vectors.dot(x, y)
        + bowl * bowl * Vectors.dot(x, x) * Vectors.dot(y, y)
        + amplitude * amplitude * (1 + r + r * r / 3) * Math.exp(-r);
  }

  double[][] covariances(List<double[]> points) {
    double[][] matrix = new double[points.size()][points.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = covariance(points.get(i), points.get(j));
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Returns the gradient by x of Σ weights[k] · covariance(x, points[k]). */
  double[] gradient(double[] x, List<double[]> points, double[] weights) {
    double[] gradient = new double[x.length];
    double alongX = 0;
    for (int k = 0; k < weights.length; k++) {
      double[] y = points.get(k);
      double r = Math.sqrt(5) * Vectors.distance(x, y) / length;
      double pull = 5 * amplitude * amplitude * (1 + r) * Math.exp(-r) / (3 * length * length);
      Vectors.addScaled(gradient, weights[k] * (1 + pull), y);
      alongX += weights[k] * (2 * bowl * bowl * Vectors.dot(y, y) - pull);
    }
    return Vectors.plus(gradient, alongX, x);
  }
}
