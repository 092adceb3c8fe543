package org.cobrapp.problems.bbob;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A monotone distortion of each axis that keeps 0 in place. It bends objective and constraints
 * alike.
 */
enum AxisDistortion {
  NONE,
  OSCILLATING,
  ASYMMETRIC,
  BOTH;

  private static final double ASYMMETRY = 0.2;

  /** Distorts a coordinate, on the axis at this {@linkplain ProblemKey#position position}. */
  double apply(double x, double position) {
    return switch (this) {
      case NONE -> x;
      case OSCILLATING -> oscillate(x);
      case ASYMMETRIC -> skew(x, position);
      case BOTH -> skew(oscillate(x), position);
    };
  }

  /** Returns the coordinate that {@link #apply} takes to y. */
  double invert(double y, double position) {
    if (this == NONE || y == 0) {
      return y;
    }
    // The root is y times a factor that stays well within these limits, for |y| up to the box's
    // side.
    return y
        * new BrentSolver(1e-15, 1e-15, 0).solve(200, t -> apply(t * y, position) / y - 1, 0.1, 10);
  }

  /** T_osz: sign(x) exp(ln|x| + 0.049 (sin c₁ ln|x| + sin c₂ ln|x|)). */
  private static double oscillate(double x) {
    if (x == 0) {
      return 0;
    }
    double log = Math.log(Math.abs(x));
    double ripple =
        x > 0
            ? Math.sin(10 * log) + Math.sin(7.9 * log)
            : Math.sin(5.5 * log) + Math.sin(3.1 * log);
    return x * Math.exp(0.049 * ripple);
  }

  /** T_asy: x^(1 + β · position · √x) for positive x. */
  private static double skew(double x, double position) {
    return x > 0 ? Math.pow(x, 1 + ASYMMETRY * position * Math.sqrt(x)) : x;
  }
}
