package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on square matrices, given by rows. */
public final class Matrices {
  private Matrices() {}

  public static double[][] identity(int size) {
    return IntStream.range(0, size)
        .mapToObj(k -> Vectors.axis(size, k, 1))
        .toArray(double[][]::new);
  }

  public static double[][] times(double[][] a, double[][] b) {
    return Arrays.stream(a).map(row -> Vectors.combination(row, b)).toArray(double[][]::new);
  }

  public static double[][] times(double factor, double[][] rows) {
    return Arrays.stream(rows).map(row -> Vectors.times(factor, row)).toArray(double[][]::new);
  }

  public static double[][] transpose(double[][] rows) {
    double[][] columns = new double[rows.length == 0 ? 0 : rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        columns[j][i] = rows[i][j];
      }
    }
    return columns;
  }

  /** Returns Σ weight(k) · v_k v_kᵀ. */
  public static double[][] outerSum(int size, List<double[]> vectors, IntToDoubleFunction weight) {
    double[][] rows = vectors.toArray(double[][]::new);
    double[] weights = Vectors.of(rows.length, weight);
    double[][] sum = new double[size][size];
    for (int i = 0; i < size; i++) {
      int axis = i;
      Vectors.addCombination(
          sum[i],
          0,
          size,
          Vectors.of(rows.length, k -> weights[k] * rows[k][axis]),
          rows,
          0,
          rows.length);
    }
    return sum;
  }
}
