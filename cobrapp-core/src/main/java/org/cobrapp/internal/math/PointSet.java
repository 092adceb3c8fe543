package org.cobrapp.internal.math;

import java.util.Arrays;

/** Points stored an axis at a time, so that the JIT vectorizes work on all of them at once. */
public final class PointSet {
  /** columns[axis][point]. */
  private final double[][] columns;

  private int size;

  public PointSet(int dimension, int capacity) {
    columns = new double[dimension][capacity];
  }

  public void add(double[] point) {
    for (int axis = 0; axis < columns.length; axis++) {
      if (size == columns[axis].length) {
        columns[axis] = Arrays.copyOf(columns[axis], 2 * size + 1);
      }
      columns[axis][size] = point[axis];
    }
    size++;
  }

  /** Returns the distance from x to each point. */
  public double[] distances(double[] x) {
    double[] sums = new double[size];
    int axis = 0;
    for (; axis < columns.length - 1; axis += 2) {
      addSquares(sums, columns[axis], x[axis], columns[axis + 1], x[axis + 1], 1);
    }
    if (axis < columns.length) {
      addSquares(sums, columns[axis], x[axis], columns[axis], x[axis], 0);
    }
    for (int k = 0; k < sums.length; k++) {
      sums[k] = Math.sqrt(sums[k]);
    }
    return sums;
  }

  /** Returns ‖M (x − point)‖ for each point. */
  public double[] distances(double[] x, double[][] metric) {
    double[] sums = new double[size];
    double[][] offsets = new double[columns.length][size];
    for (int axis = 0; axis < columns.length; axis++) {
      double[] column = columns[axis];
      double[] row = offsets[axis];
      double from = x[axis];
      for (int k = 0; k < row.length; k++) {
        row[k] = from - column[k];
      }
    }
    for (double[] row : metric) {
      double[] image = Vectors.combination(row, offsets);
      for (int k = 0; k < size; k++) {
        sums[k] += image[k] * image[k];
      }
    }
    return Vectors.of(size, k -> Math.sqrt(sums[k]));
  }

  /** Returns whether every point is at least this far from x. */
  public boolean isClear(double[] x, double distance) {
    for (double found : distances(x)) {
      if (found < distance) {
        return false;
      }
    }
    return true;
  }

  private static void addSquares(
      double[] sums, double[] first, double a, double[] second, double b, double secondWeight) {
    for (int k = 0; k < sums.length; k++) {
      double u = first[k] - a;
      double v = second[k] - b;
      sums[k] += u * u + secondWeight * v * v;
    }
  }
}
