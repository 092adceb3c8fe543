package org.cobrapp.internal.space;

import org.cobrapp.internal.math.Vectors;

/** The limit lower ≤ coefficients · values ≤ upper, in the user's units. */
@SuppressWarnings("ArrayRecordComponent")
record LinearRow(double[] coefficients, double lower, double upper) {
  /** A difference under this share of its terms is taken for 0. */
  private static final double CANCELLED = 1e-13;

  /** Returns this row less the multiple of an equality that removes a variable from it. */
  LinearRow without(int variable, LinearRow equality) {
    double factor = coefficients[variable] / equality.coefficients[variable];
    double[] reduced =
        Vectors.of(
            coefficients.length,
            i -> difference(coefficients[i], factor * equality.coefficients[i]));
    return new LinearRow(
        reduced,
        difference(lower, factor * equality.lower),
        difference(upper, factor * equality.lower));
  }

  /** Returns the sum of the terms' magnitudes, which sets the scale of rounding. */
  double size(double[] values) {
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      size += Math.abs(coefficients[i] * values[i]);
    }
    return size;
  }

  /** Returns whether the values are inside by a margin, which may be negative. */
  boolean holds(double[] values, double margin) {
    double sum = Vectors.dot(coefficients, values);
    return lower + margin <= sum && sum <= upper - margin;
  }

  private static double difference(double a, double b) {
    return Math.abs(a - b) < CANCELLED * Math.abs(a) ? 0 : a - b;
  }
}
