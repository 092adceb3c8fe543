package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Arithmetic on arrays. Only the methods that add to a target change an argument. */
public final class Vectors {
  private Vectors() {}

  public static double[] of(int length, IntToDoubleFunction element) {
    double[] vector = new double[length];
    Arrays.setAll(vector, element);
    return vector;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Returns the dot product over [from, to). Four sums let the processor overlap the additions. */
  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns the Euclidean length, also where its square would overflow or underflow. */
  public static double norm(double[] a) {
    double square = dot(a, a);
    if (square > 1e-290 && square < 1e290) {
      return Math.sqrt(square);
    }
    double length = 0;
    for (double value : a) {
      length = Math.hypot(length, value);
    }
    return length;
  }

  public static double distance(double[] a, double[] b) {
    double square = 0;
    for (int i = 0; i < a.length; i++) {
      double difference = a[i] - b[i];
      square += difference * difference;
    }
    return Math.sqrt(square);
  }

  /** Returns the distance from x to the nearest of the points; infinity if there is none. */
  public static double clearance(double[] x, List<double[]> points) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] point : points) {
      least = Math.min(least, distance(x, point));
    }
    return least;
  }

  /** Returns a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addScaled(sum, factor, b);
    return sum;
  }

  /** Returns the product of each two elements. */
  public static double[] products(double[] a, double[] b) {
    double[] products = new double[a.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = a[i] * b[i];
    }
    return products;
  }

  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = factor * a[i];
    }
    return product;
  }

  /**
   * Returns the product of a matrix, given by rows, and a vector. Four rows at a time share its
   * loads.
   */
  public static double[] times(double[][] rows, double[] a) {
    return times(rows, a, 0, a.length);
  }

  /** Returns that product for a vector that is 0 outside [from, to). */
  static double[] times(double[][] rows, double[] a, int from, int to) {
    double[] product = new double[rows.length];
    int i = 0;
    for (; i < rows.length - 3; i += 4) {
      dotFour(rows, i, a, from, to, product);
    }
    for (; i < rows.length; i++) {
      product[i] = dot(rows[i], a, from, to);
    }
    return product;
  }

  /**
   * Returns Σ weights[k] · rows[k], over the rows that have a weight. It is faster than dot
   * products, since the JIT vectorizes it.
   */
  public static double[] combination(double[] weights, double[][] rows) {
    double[] sum = new double[rows.length == 0 ? 0 : rows[0].length];
    addCombination(sum, 0, sum.length, weights, rows, 0, Math.min(weights.length, rows.length));
    return sum;
  }

  /** Adds Σ weights[k] · rows[k], for k in [from, to), to the target's elements in [first, end). */
  public static void addCombination(
      double[] target, int first, int end, double[] weights, double[][] rows, int from, int to) {
    int k = from;
    for (; k < to - 3; k += 4) { // four at a time pass over the target a quarter as often
      double a = weights[k];
      double b = weights[k + 1];
      double c = weights[k + 2];
      double d = weights[k + 3];
      if (a == 0 && b == 0 && c == 0 && d == 0) {
        continue; // as in the fits of narrow kernels
      }
      double[] p = rows[k];
      double[] q = rows[k + 1];
      double[] r = rows[k + 2];
      double[] s = rows[k + 3];
      for (int i = first; i < end; i++) {
        target[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
      }
    }
    for (; k < to; k++) {
      double a = weights[k];
      double[] p = rows[k];
      for (int i = first; i < end; i++) {
        target[i] += a * p[i];
      }
    }
  }

  /** Adds factor · b to target. */
  public static void addScaled(double[] target, double factor, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * b[i];
    }
  }

  /** Returns the vector that has the given value on one axis and 0 on the others. */
  public static double[] axis(int length, int axis, double value) {
    double[] vector = new double[length];
    vector[axis] = value;
    return vector;
  }

  /** Returns a vector of length 1, uniform on the sphere. */
  public static double[] direction(int length, RandomGenerator random) {
    double[] vector = of(length, i -> random.nextGaussian());
    return times(1 / norm(vector), vector);
  }

  /** Returns the index of the first least element. */
  public static int argMin(double[] values) {
    int least = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[least]) {
        least = i;
      }
    }
    return least;
  }

  /**
   * Returns the indices that sort some lengths, as far as floats tell them apart; ties keep their
   * order.
   */
  public static int[] order(double[] lengths) {
    long[] keys = new long[lengths.length];
    Arrays.setAll(
        keys, k -> (long) Float.floatToRawIntBits((float) lengths[k]) << Integer.SIZE | k);
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, k -> (int) keys[k]);
    return order;
  }

  /** Returns the median; 0 of no values. */
  public static double median(double[] values) {
    if (values.length == 0) {
      return 0;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  /** Returns the greatest value less the least, without those that are NaN; 0 of no values. */
  public static double range(double[] values) {
    DoubleSummaryStatistics statistics = Arrays.stream(known(values)).summaryStatistics();
    return statistics.getCount() == 0
        ? 0
        : Math.min(Double.MAX_VALUE, statistics.getMax() - statistics.getMin());
  }

  /** Returns the values that are not NaN. */
  public static double[] known(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }

  public static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  private static void dotFour(
      double[][] rows, int first, double[] a, int from, int to, double[] into) {
    double[] p = rows[first];
    double[] q = rows[first + 1];
    double[] r = rows[first + 2];
    double[] s = rows[first + 3];
    double sumP = 0;
    double sumQ = 0;
    double sumR = 0;
    double sumS = 0;
    for (int k = from; k < to; k++) {
      sumP += p[k] * a[k];
      sumQ += q[k] * a[k];
      sumR += r[k] * a[k];
      sumS += s[k] * a[k];
    }
    into[first] = sumP;
    into[first + 1] = sumQ;
    into[first + 2] = sumR;
    into[first + 3] = sumS;
  }
}
