package org.cobrapp.internal.search.trust.local;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.cobrapp.internal.math.EigenDecomposition;
import org.cobrapp.internal.math.Matrices;

/** A symmetric matrix M of determinant 1, learned so that the Lagrangian looks round in ‖M x‖. */
@SuppressWarnings("ArrayRecordComponent")
record CurvatureMetric(double[][] matrix, double[][] inverse) {
  /** The power of each Hessian that is taken in: higher adapts sooner, and to more noise. */
  private static final double RATE = 0.025;

  /** Curvatures under this share of the largest are too uncertain to tell apart. */
  private static final double FLOOR = 0.03;

  private static final double MAX_CONDITION = 1e4;

  static CurvatureMetric euclidean(int dimension) {
    return new CurvatureMetric(Matrices.identity(dimension), Matrices.identity(dimension));
  }

  /**
   * Returns the metric moved a little toward a Hessian, which is given in this metric's
   * coordinates.
   */
  CurvatureMetric toward(double[][] hessian) {
    EigenDecomposition curvature = EigenDecomposition.of(hessian);
    double steepest = curvature.radius();
    double[][] stretch =
        curvature.map(value -> Math.pow(Math.max(Math.abs(value) / steepest, FLOOR), 2 * RATE));
    EigenDecomposition square =
        EigenDecomposition.of(Matrices.times(matrix, Matrices.times(stretch, matrix)));
    double longest = square.radius();
    DoubleUnaryOperator length =
        value -> Math.sqrt(Math.max(value / longest, 1 / (MAX_CONDITION * MAX_CONDITION)));
    double mean =
        Math.exp(Arrays.stream(square.values()).map(length).map(Math::log).average().orElseThrow());
    return new CurvatureMetric(
        square.map(value -> length.applyAsDouble(value) / mean),
        square.map(value -> mean / length.applyAsDouble(value)));
  }
}
