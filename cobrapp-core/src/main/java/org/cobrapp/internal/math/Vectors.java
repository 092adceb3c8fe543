package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Arithmetic on arrays. Only {@link #addScaled} changes an argument. */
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

  /** Returns the product of a matrix, given by rows, and a vector. */
  public static double[] times(double[][] rows, double[] a) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = dot(rows[i], a);
    }
    return product;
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

  /** Returns the median; 0 of no values. */
  public static double median(double[] values) {
    if (values.length == 0) {
      return 0;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  /** Returns the greatest value less the least; 0 of no values. */
  public static double range(double[] values) {
    DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
    return values.length == 0
        ? 0
        : Math.min(Double.MAX_VALUE, statistics.getMax() - statistics.getMin());
  }

  public static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
