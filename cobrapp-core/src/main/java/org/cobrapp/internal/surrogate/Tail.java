package org.cobrapp.internal.surrogate;

import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Vectors;

/** The polynomial part of an interpolant: 1, then each coordinate t_i, then perhaps each t_i². */
public final class Tail {
  /**
   * δ: larger spoils the reproduction of polynomials, smaller amplifies rounding on collinear
   * points.
   */
  private static final double RIDGE = 1e-13;

  /** The squares' δ where a likelihood judges them: it must be finite for them to have a price. */
  private static final double HESITATION = 1e-6;

  /** t = axes · x. */
  private final double[][] axes;

  private final boolean squares;
  private final double squaresRidge;

  private Tail(double[][] axes, boolean squares, double squaresRidge) {
    this.axes = axes;
    this.squares = squares;
    this.squaresRidge = squaresRidge;
  }

  /** Returns the tail of degree 1. */
  public static Tail linear(int dimension) {
    return linear(Matrices.identity(dimension));
  }

  static Tail linear(double[][] axes) {
    return new Tail(axes, false, 0);
  }

  static Tail squares(int dimension) {
    return new Tail(Matrices.identity(dimension), true, RIDGE);
  }

  static Tail hesitantSquares(double[][] axes) {
    return new Tail(axes, true, HESITATION);
  }

  /** Returns Σ ln δ over the squares. */
  double logRidges() {
    return squares ? axes.length * Math.log(squaresRidge) : 0;
  }

  int terms() {
    return 1 + (squares ? 2 : 1) * axes.length;
  }

  double ridge(int term) {
    return term == 0 ? 0 : term <= axes.length ? RIDGE : squaresRidge;
  }

  /** Writes the terms at x into a row, from an offset on. */
  void evaluate(double[] x, double[] row, int offset) {
    row[offset] = 1;
    for (int i = 0; i < axes.length; i++) {
      double t = Vectors.dot(axes[i], x);
      row[offset + 1 + i] = t;
      if (squares) {
        row[offset + 1 + axes.length + i] = t * t;
      }
    }
  }

  /** Writes the terms' derivatives along each axis of x into that axis's row, from an offset on. */
  void differentiate(double[] x, double[][] rows, int offset) {
    for (int i = 0; i < axes.length; i++) {
      double t = Vectors.dot(axes[i], x);
      for (int axis = 0; axis < x.length; axis++) {
        rows[axis][offset + 1 + i] = axes[i][axis];
        if (squares) {
          rows[axis][offset + 1 + axes.length + i] = 2 * t * axes[i][axis];
        }
      }
    }
  }
}
