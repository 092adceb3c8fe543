package org.cobrapp.internal.math;

/**
 * The factorization A = Uᵀ U of a positive definite matrix. Like {@link LuFactorization}, it does
 * its work in {@link Vectors#addCombination}, which the JIT vectorizes.
 */
public final class CholeskyFactorization {
  private final double[][] rows;
  private final int size;

  /**
   * Factorizes a matrix, of which it reads and replaces the upper triangle. A row that rounding
   * leaves without a positive pivot depends on the earlier ones, and is given no weight.
   */
  public CholeskyFactorization(double[][] rows) {
    this.rows = rows;
    size = rows.length;
    double[] column = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      double diagonal = row[i];
      for (int k = 0; k < i; k++) {
        column[k] = -rows[k][i];
      }
      Vectors.addCombination(row, i, size, column, rows, 0, i);
      row[i] = row[i] > Math.ulp(diagonal) ? row[i] : Math.max(Double.MIN_NORMAL, diagonal);
      double pivot = Math.sqrt(row[i]);
      for (int j = i; j < size; j++) {
        row[j] /= pivot;
      }
    }
  }

  /** Returns U⁻ᵀ b, whose squared length is bᵀ A⁻¹ b. */
  public double[] whiten(double[] b) {
    double[] x = b.clone();
    for (int k = 0; k < size; k++) {
      double[] row = rows[k];
      double value = x[k] / row[k];
      x[k] = value;
      for (int j = k + 1; j < size; j++) {
        x[j] -= value * row[j];
      }
    }
    return x;
  }

  /** Returns x with A x = b. */
  public double[] solve(double[] b) {
    double[] x = whiten(b);
    for (int k = size - 1; k >= 0; k--) {
      x[k] = (x[k] - Vectors.dot(rows[k], x, k + 1, size)) / rows[k][k];
    }
    return x;
  }

  /** Returns the upper triangle of A⁻¹. */
  public double[][] inverse() {
    double[][] inverseOfU = new double[size][size];
    for (int i = size - 1; i >= 0; i--) {
      double[] factors = Vectors.times(-1 / rows[i][i], rows[i]);
      Vectors.addCombination(inverseOfU[i], i + 1, size, factors, inverseOfU, i + 1, size);
      inverseOfU[i][i] = 1 / rows[i][i];
    }
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        inverse[i][j] = Vectors.dot(inverseOfU[i], inverseOfU[j], j, size);
      }
    }
    return inverse;
  }
}
