package org.cobrapp.internal.kriging;

import java.util.Arrays;
import org.cobrapp.internal.math.Vectors;

/**
 * The covariance of two points that are t apart:
 *
 * <pre>
 *   k(t) = Π (1 − a_i + a_i / (1 + q_i t_i²))  +  b / (1 + p ‖t‖²)²,  plus a nugget ν for noise
 * </pre>
 *
 * Each axis has a share a and a sharpness q. With small shares the product describes a sum of
 * functions of one variable each, and with shares near 1 a function in which all variables
 * interact. The second part holds the detail that is too fine for the product. Points are given as
 * columns[axis][point], so that the JIT vectorizes the loops.
 */
final class ProductKernel {
  /** Keeps the equations regular where points cluster. */
  private static final double LEAST_NUGGET = 1e-12;

  /** logit a for each axis, ln q for each axis, and then ln b, ln p and ln ν. */
  private final double[] parameters;

  private final int dimension;
  private final double[] shares;
  private final double[] sharpness;
  private final double detail;
  private final double detailSharpness;
  private final double nugget;

  ProductKernel(double[] parameters) {
    this.parameters = parameters;
    dimension = (parameters.length - 3) / 2;
    shares = Vectors.of(dimension, i -> 1 / (1 + Math.exp(-parameters[i])));
    sharpness = Vectors.of(dimension, i -> Math.exp(parameters[dimension + i]));
    detail = Math.exp(parameters[2 * dimension]);
    detailSharpness = Math.exp(parameters[2 * dimension + 1]);
    nugget = Math.exp(parameters[2 * dimension + 2]);
  }

  /** Returns parameters in which all axes are alike: logit a, ln q, ln b, ln p and ln ν. */
  static double[] alike(int dimension, double[] five) {
    return Vectors.of(
        2 * dimension + 3, k -> five[k < 2 * dimension ? k / dimension : k - 2 * dimension + 2]);
  }

  double[] parameters() {
    return parameters;
  }

  /** Returns k(0), without the nugget. */
  double variance() {
    return 1 + detail;
  }

  double nugget() {
    return LEAST_NUGGET + nugget;
  }

  /** Writes the covariances of x with the first so many points into a row. */
  void evaluate(double[] x, double[][] columns, int count, double[] row) {
    Arrays.fill(row, 0, count, 1);
    for (int axis = 0; axis < dimension; axis++) {
      double[] column = columns[axis];
      double at = x[axis];
      double share = shares[axis];
      double rest = 1 - share;
      double q = sharpness[axis];
      for (int k = 0; k < count; k++) {
        double t = at - column[k];
        row[k] *= rest + share / (1 + q * t * t);
      }
    }
    double[] nearness = nearness(x, columns, count);
    for (int k = 0; k < count; k++) {
      row[k] += detail * nearness[k] * nearness[k];
    }
  }

  /** Returns slopes[axis][point], the derivatives by x of its row of covariances. */
  double[][] slopes(double[] x, double[][] columns, double[] row) {
    int count = columns[0].length;
    double[] nearness = nearness(x, columns, count);
    double[] product = new double[count];
    double[] detailSlope = new double[count];
    for (int k = 0; k < count; k++) {
      double part = detail * nearness[k] * nearness[k];
      product[k] = row[k] - part;
      detailSlope[k] = -4 * detailSharpness * part * nearness[k];
    }
    double[][] slopes = new double[dimension][count];
    for (int axis = 0; axis < dimension; axis++) {
      double[] column = columns[axis];
      double[] slope = slopes[axis];
      double at = x[axis];
      double rest = 1 - shares[axis];
      double q = sharpness[axis];
      double factor = -2 * shares[axis] * q;
      for (int k = 0; k < count; k++) {
        double t = at - column[k];
        double u = q * t * t;
        slope[k] = (factor * product[k] / ((1 + u) * (1 + rest * u)) + detailSlope[k]) * t;
      }
    }
    return slopes;
  }

  /**
   * Adds to a gradient the derivatives by the parameters of Σ weights[k] · row[k], for the row of
   * the last point that has a weight.
   */
  void addSensitivity(double[][] columns, double[] row, double[] weights, double[] gradient) {
    int last = weights.length - 1;
    double[] x = Vectors.of(dimension, axis -> columns[axis][last]);
    double[] nearness = nearness(x, columns, last);
    double[] product = new double[last];
    for (int k = 0; k < last; k++) {
      double part = weights[k] * detail * nearness[k] * nearness[k];
      product[k] = weights[k] * row[k] - part;
      gradient[2 * dimension] += part;
      gradient[2 * dimension + 1] -= 2 * part * (1 - nearness[k]);
    }
    gradient[2 * dimension] += weights[last] * detail;
    gradient[2 * dimension + 2] += weights[last] * nugget;
    for (int axis = 0; axis < dimension; axis++) {
      double[] column = columns[axis];
      double at = x[axis];
      double rest = 1 - shares[axis];
      double q = sharpness[axis];
      double byShare = 0;
      double bySharpness = 0;
      for (int k = 0; k < last; k++) {
        double t = at - column[k];
        double u = q * t * t;
        double term = product[k] * u / ((1 + u) * (1 + rest * u));
        byShare += term * (1 + u);
        bySharpness += term;
      }
      gradient[axis] -= shares[axis] * rest * byShare;
      gradient[dimension + axis] -= shares[axis] * bySharpness;
    }
  }

  /** Returns 1 / (1 + p ‖t‖²) for the first so many points. */
  private double[] nearness(double[] x, double[][] columns, int count) {
    double[] sums = new double[count];
    for (int axis = 0; axis < dimension; axis++) {
      double[] column = columns[axis];
      double at = x[axis];
      for (int k = 0; k < count; k++) {
        double t = at - column[k];
        sums[k] += t * t;
      }
    }
    for (int k = 0; k < count; k++) {
      sums[k] = 1 / (1 + detailSharpness * sums[k]);
    }
    return sums;
  }
}
