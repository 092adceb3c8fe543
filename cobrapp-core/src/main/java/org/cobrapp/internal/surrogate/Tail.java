package org.cobrapp.internal.surrogate;

/** The polynomial part of an interpolant: 1, then each x_i, then perhaps each x_i². */
public enum Tail {
  LINEAR,
  SQUARES;

  /** Returns the richest tail that this many points determine. */
  public static Tail determinedBy(int points, int dimension) {
    return points >= SQUARES.terms(dimension) ? SQUARES : LINEAR;
  }

  int terms(int dimension) {
    return 1 + (this == SQUARES ? 2 : 1) * dimension;
  }

  /** Writes the terms at x into a row, from an offset on. */
  void evaluate(double[] x, double[] row, int offset) {
    row[offset] = 1;
    for (int i = 0; i < x.length; i++) {
      row[offset + 1 + i] = x[i];
      if (this == SQUARES) {
        row[offset + 1 + x.length + i] = x[i] * x[i];
      }
    }
  }

  /** Writes the terms' derivatives along an axis into a row of zeros, from an offset on. */
  void differentiate(double[] x, int axis, double[] row, int offset) {
    row[offset + 1 + axis] = 1;
    if (this == SQUARES) {
      row[offset + 1 + x.length + axis] = 2 * x[axis];
    }
  }
}
