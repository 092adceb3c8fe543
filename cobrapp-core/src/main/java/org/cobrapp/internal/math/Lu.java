package org.cobrapp.internal.math;

import java.util.stream.IntStream;

/**
 * LU factorization with partial pivoting. It stands in for EJML's because the JIT vectorizes its
 * row updates; {@code LinearAlgebraBenchmark} compares the two.
 */
public final class Lu {
  /** Replaces a pivot that is exactly 0, for a matrix whose entries are about 1. */
  private static final double LEAST_PIVOT = 1e-16;

  private final double[][] rows;
  private final int[] order;

  /** Factorizes a square matrix, given by rows, in place. */
  public Lu(double[][] rows) {
    this.rows = rows;
    order = IntStream.range(0, rows.length).toArray();
    for (int k = 0; k < rows.length; k++) {
      raisePivot(k);
      double[] pivotRow = rows[k];
      for (int i = k + 1; i < rows.length; i++) {
        eliminate(rows[i], pivotRow, k);
      }
    }
  }

  /** Returns ln |det A|. */
  public double logDeterminant() {
    return IntStream.range(0, rows.length).mapToDouble(i -> Math.log(Math.abs(rows[i][i]))).sum();
  }

  /** Returns x with A x = b. */
  public double[] solve(double[] b) {
    int n = rows.length;
    double[] x = new double[n];
    for (int i = 0; i < n; i++) {
      x[i] = b[order[i]] - Vectors.dot(rows[i], x, 0, i);
    }
    for (int i = n - 1; i >= 0; i--) {
      x[i] = (x[i] - Vectors.dot(rows[i], x, i + 1, n)) / rows[i][i];
    }
    return x;
  }

  private void raisePivot(int k) {
    int pivot = k;
    for (int i = k + 1; i < rows.length; i++) {
      if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) {
        pivot = i;
      }
    }
    double[] row = rows[pivot];
    rows[pivot] = rows[k];
    rows[k] = row;
    int index = order[pivot];
    order[pivot] = order[k];
    order[k] = index;
    if (row[k] == 0) {
      row[k] = LEAST_PIVOT;
    }
  }

  private static void eliminate(double[] row, double[] pivotRow, int k) {
    double factor = row[k] / pivotRow[k];
    row[k] = factor;
    if (factor != 0) {
      for (int j = k + 1; j < row.length; j++) {
        row[j] -= factor * pivotRow[j];
      }
    }
  }
}
