package org.cobrapp.problems.bbob;

import org.apache.commons.math3.linear.RealVector;

/** The constraint normal · z ≤ slack · ‖normal‖, whose border is {@code slack} from the origin. */
record HalfSpace(RealVector normal, double slack) {
  /**
   * COCO leaves out positive terms this small, so that rounding cannot make the solution
   * infeasible.
   */
  private static final double NEGLIGIBLE = 1e-11;

  double value(RealVector z) {
    double shift = slack / normal.getNorm();
    double sum = 0;
    for (int i = 0; i < z.getDimension(); i++) {
      double term = normal.getEntry(i) * (z.getEntry(i) - shift * normal.getEntry(i));
      sum += term > 0 && term <= NEGLIGIBLE ? 0 : term;
    }
    return sum;
  }

  /** Returns this half-space or its mirror image, whichever holds the point. */
  HalfSpace holding(RealVector point) {
    return value(point) > 0 ? new HalfSpace(normal.mapMultiply(-1), slack) : this;
  }
}
