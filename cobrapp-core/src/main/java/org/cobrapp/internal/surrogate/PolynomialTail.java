package org.cobrapp.internal.surrogate;

import java.util.Arrays;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** The polynomial part of an interpolant: 1, then each coordinate t_i, then perhaps each t_i². */
public final class PolynomialTail {
  /**
   * δ: larger spoils the reproduction of polynomials, smaller amplifies rounding on collinear
   * points.
   */
  private static final double RIDGE = 1e-13;

  /**
   * The squares' δ where a likelihood judges them. With less they cost so much that only a function
   * that is exactly their sum takes them.
   */
  private static final double HESITATION = 1e-2;

  /**
   * Beyond this many variables δ falls as their cube: no kernel can then stand in for the squares.
   */
  private static final double FEW = 10;

  private final int dimension;

  /** t = axes · x, or x itself. */
  private final double @Nullable [][] axes;

  private final double[][] columns;
  private final boolean squares;
  private final double squaresRidge;

  private PolynomialTail(
      int dimension, double @Nullable [][] axes, boolean squares, double squaresRidge) {
    this.axes = axes;
    this.dimension = dimension;
    columns = axes == null ? new double[0][] : Matrices.transpose(axes);
    this.squares = squares;
    this.squaresRidge = squaresRidge;
  }

  /** Returns the tail of degree 1. */
  public static PolynomialTail linear(int dimension) {
    return new PolynomialTail(dimension, null, false, 0);
  }

  static PolynomialTail linear(double[][] axes) {
    return new PolynomialTail(axes.length, axes, false, 0);
  }

  static PolynomialTail squares(int dimension) {
    return new PolynomialTail(dimension, null, true, RIDGE);
  }

  static PolynomialTail hesitantSquares(double[][] axes) {
    return new PolynomialTail(
        axes.length, axes, true, HESITATION * Math.pow(Math.min(1, FEW / axes.length), 3));
  }

  /** Returns Σ ln δ over the squares. */
  double logRidges() {
    return squares ? dimension * Math.log(squaresRidge) : 0;
  }

  int terms() {
    return 1 + (squares ? 2 : 1) * dimension;
  }

  double ridge(int term) {
    return term == 0 ? 0 : term <= dimension ? RIDGE : squaresRidge;
  }

  /** Writes the terms at x into a row, from an offset on. */
  void evaluate(double[] x, double[] row, int offset) {
    row[offset] = 1;
    double[] coordinates = axes == null ? x : Vectors.times(axes, x);
    for (int i = 0; i < dimension; i++) {
      double t = coordinates[i];
      row[offset + 1 + i] = t;
      if (squares) {
        row[offset + 1 + dimension + i] = t * t;
      }
    }
  }

  /**
   * Returns the gradient of a weighted sum of the terms, given their values; both from an offset
   * on.
   */
  double[] gradient(double[] weights, double[] values, int offset) {
    double[] slopes = Arrays.copyOfRange(weights, offset + 1, offset + 1 + dimension);
    for (int i = 0; squares && i < dimension; i++) {
      slopes[i] += 2 * weights[offset + 1 + dimension + i] * values[offset + 1 + i];
    }
    return axes == null ? slopes : Vectors.times(columns, slopes);
  }
}
