package org.cobrapp.internal.space;

import org.cobrapp.task.Variable;

/** Converts between the values of a variable that is not fixed and a coordinate in [−1, 1]. */
public record Axis(Variable variable) {
  /** A coordinate this near a bound is put on it, since solvers only come within rounding. */
  private static final double SNAP = 1e-13;

  /**
   * Returns the coordinate of the whole number that is some steps from the one at x, or the
   * bound's.
   */
  public double shifted(double x, int steps) {
    return scale(variable.shifted(relaxed(x), steps));
  }

  /** Returns how far it is from the whole number at x to the nearest other. */
  public double step(double x) {
    double up = shifted(x, 1) - shifted(x, 0);
    return up > 0 ? up : shifted(x, 0) - shifted(x, -1);
  }

  /** Returns the coordinate here of the value at x on the same variable's axis of another scale. */
  double from(Axis other, double x) {
    if (other.isWarped() == isWarped() || Math.abs(x) == 1) {
      return x;
    }
    // A value from elsewhere may be below the bound, and too far below to have a logarithm.
    return scale(isWarped() ? Math.max(other.value(x), variable.lower() / 2) : other.value(x));
  }

  /** Returns whether no scale is declared, and a logarithm exists and would make a difference. */
  boolean mayTakeLog() {
    return !variable.hasDeclaredScale()
        && variable.lower() > 0
        && variable.upper() > 1.01 * variable.lower();
  }

  double scale(double value) {
    // Halving first keeps the widest boxes finite; it would round the narrowest to nothing.
    double half = Double.isFinite(variable.upper() - variable.lower()) ? 1 : 0.5;
    double lower = half * warp(variable.lower());
    return (half * warp(value) - lower) / (half * warp(variable.upper()) - lower) * ScaledBox.SIDE
        - 1;
  }

  /** Returns the allowed value that is nearest to x. */
  public double unscale(double x) {
    return variable.isDiscrete() ? variable.nearest(relaxed(x)) + 0.0 : relaxed(x);
  }

  /** Returns the value at x, within the bounds to the last bit but perhaps not whole. */
  double relaxed(double x) {
    return x <= -1 + SNAP ? variable.lower() : x >= 1 - SNAP ? variable.upper() : clamp(value(x));
  }

  /** Returns the value at x, also beyond the bounds. */
  double value(double x) {
    double share = (x + 1) / ScaledBox.SIDE;
    double warped = (1 - share) * warp(variable.lower()) + share * warp(variable.upper());
    return isWarped() ? Math.exp(warped) : warped;
  }

  /** Returns the derivative of the value by the coordinate. */
  public double slope(double x) {
    return (warp(variable.upper()) / ScaledBox.SIDE - warp(variable.lower()) / ScaledBox.SIDE)
        * (isWarped() ? value(x) : 1);
  }

  private double clamp(double value) {
    return Math.max(variable.lower(), Math.min(variable.upper(), value));
  }

  private double warp(double value) {
    return isWarped() ? Math.log(value) : value;
  }

  /** Over a narrow range the logarithm is straight, and would only lose digits. */
  private boolean isWarped() {
    return variable.isLogScale() && variable.upper() > 1.001 * variable.lower();
  }
}
