package org.cobrapp.internal.math;

import java.util.stream.IntStream;

/**
 * LU factorization of a symmetric matrix, a row at a time, with pivoting among the columns. It
 * stands in for EJML's because all its work is in {@link Vectors#addCombination}, which the JIT
 * vectorizes; {@code LinearAlgebraBenchmark} compares the two.
 */
public final class LuFactorization {
  /** Replaces a pivot that is exactly 0, for a matrix whose entries are about 1. */
  private static final double LEAST_PIVOT = 1e-16;

  /**
   * Columns are swapped only for a pivot this many times larger: 1 is the most stable, and slower.
   */
  private static final double RELUCTANCE = 2;

  /** The rows of U that are subtracted in one pass. */
  private static final int PANEL = 4;

  /** −L below the diagonal, and U on and above it, of the matrix with its columns in this order. */
  private final double[][] rows;

  private final int[] order;
  private final int size;

  /**
   * Factorizes a symmetric matrix, whose rows it replaces.
   *
   * @param block the size of a leading block that gets its own factorization on the way
   */
  public LuFactorization(double[][] rows, int block) {
    this(rows, IntStream.range(0, rows.length).toArray(), rows.length);
    for (int i = 0; i < size; i++) {
      rows[i] = reduced(rows[i], i);
      raisePivot(i, i < block ? block : size);
    }
  }

  private LuFactorization(double[][] rows, int[] order, int size) {
    this.rows = rows;
    this.order = order;
    this.size = size;
  }

  /** Returns the factorization of the leading block that the constructor was told of. */
  public LuFactorization leading(int block) {
    return new LuFactorization(rows, order, block);
  }

  /** Returns ln |det A|. */
  public double logDeterminant() {
    return IntStream.range(0, size).mapToDouble(i -> Math.log(Math.abs(rows[i][i]))).sum();
  }

  /** Returns x with A x = b, by way of Uᵀ Lᵀ x = b. */
  public double[] solve(double[] b) {
    double[] x = Vectors.times(-1, reduced(b, b.length));
    for (int end = x.length; end > 0; end -= PANEL) {
      int start = Math.max(0, end - PANEL);
      for (int k = end - 1; k > start; k--) {
        for (int j = start; j < k; j++) {
          x[j] += x[k] * rows[k][j];
        }
      }
      Vectors.addCombination(x, 0, start, x, rows, start, end);
    }
    return x;
  }

  /**
   * Returns a row less the multiples of U's first rows that clear its first entries, which then
   * hold minus those multiples.
   */
  private double[] reduced(double[] original, int count) {
    double[] row = new double[original.length];
    for (int j = 0; j < row.length; j++) {
      row[j] = original[order[j]];
    }
    for (int start = 0; start < count; start += PANEL) {
      int end = Math.min(count, start + PANEL);
      for (int k = start; k < end; k++) {
        row[k] /= -rows[k][k];
        for (int j = k + 1; j < end; j++) {
          row[j] += row[k] * rows[k][j];
        }
      }
      Vectors.addCombination(row, end, row.length, row, rows, start, end);
    }
    return row;
  }

  private void raisePivot(int k, int end) {
    double[] row = rows[k];
    int pivot = k;
    double largest = RELUCTANCE * Math.abs(row[k]);
    for (int j = k + 1; j < end; j++) {
      if (Math.abs(row[j]) > largest) {
        largest = Math.abs(row[j]);
        pivot = j;
      }
    }
    for (int i = 0; i <= k && pivot != k; i++) {
      double entry = rows[i][pivot];
      rows[i][pivot] = rows[i][k];
      rows[i][k] = entry;
    }
    int index = order[pivot];
    order[pivot] = order[k];
    order[k] = index;
    if (row[k] == 0) {
      row[k] = LEAST_PIVOT;
    }
  }
}
