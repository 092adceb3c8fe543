package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.List;

/**
 * The quadratic c + b · x + xᵀ H x of least squares, and among those the one of least ‖H‖. Its H is
 * Σ λ_k x_k x_kᵀ (Powell, 2004), so the system grows with the points, not with the terms:
 *
 * <pre>
 *   [A + νI    P ] [λ]   [y]
 *   [  Pᵀ    −δI ] [β] = [0]      A_jk = (x_j · x_k)² / d²
 * </pre>
 */
public final class ResponseSurface {
  /** ν: larger flattens the curvature, smaller lets rounding into a fit that leaves residuals. */
  private static final double PENALTY = 1e-11;

  /** δ keeps the system regular for points that do not determine a plane. */
  private static final double RIDGE = 1e-12;

  private ResponseSurface() {}

  /** Returns the quadratic for values at points whose coordinates are about 1 at most. */
  public static SmoothFunction of(List<double[]> points, double[] values) {
    int n = points.size();
    int d = points.get(0).length;
    int size = n + 1 + d;
    double[][] matrix = new double[size][size];
    for (int j = 0; j < n; j++) {
      double[] point = points.get(j);
      for (int k = 0; k < size; k++) {
        matrix[j][k] =
            k < n
                ? Math.pow(Vectors.dot(point, points.get(k)) / d, 2)
                : k == n ? 1 : point[k - n - 1];
        matrix[k][j] = matrix[j][k];
      }
      matrix[j][j] += PENALTY;
    }
    for (int k = n + 1; k < size; k++) {
      matrix[k][k] = -RIDGE;
    }
    double[] weights = new LuFactorization(matrix, size).solve(Arrays.copyOf(values, size));
    double[][] curvature = Matrices.outerSum(d, points, k -> weights[k] / d / d);
    double[] slope = Arrays.copyOfRange(weights, n + 1, size);
    return SmoothFunction.of(
        x -> weights[n] + Vectors.dot(x, Vectors.plus(slope, 1, Vectors.times(curvature, x))),
        x -> Vectors.plus(slope, 2, Vectors.times(curvature, x)));
  }
}
