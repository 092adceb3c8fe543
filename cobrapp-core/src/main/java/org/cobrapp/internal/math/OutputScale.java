package org.cobrapp.internal.math;

/**
 * A rising map of an output's values to those that are modelled: the values themselves, or the
 * logarithm of their distance from a pole. A power of the variables is a plane in logarithms.
 *
 * @param side 1 if the values lie above the pole, −1 if below, and 0 for the linear scale
 * @param keepsZero whether 0 maps to 0, as a constraint's excess must
 */
public record OutputScale(int side, double pole, boolean keepsZero) {
  public static final OutputScale LINEAR = new OutputScale(0, 0, true);

  /** Returns the logarithm of an objective that has the sign of this value. */
  public static OutputScale logOfObjective(double value) {
    return new OutputScale(value < 0 ? -1 : 1, 0, false);
  }

  /** Returns the logarithm of a response over its limit, given the excess at which it is 0. */
  public static OutputScale logOfExcess(double pole) {
    return new OutputScale(pole < 0 ? 1 : -1, pole, true);
  }

  public boolean isLinear() {
    return side == 0;
  }

  /** Returns whether a value is on the right side of the pole, or unknown. */
  public boolean admits(double value) {
    return isLinear() || Double.isNaN(value) || Double.isFinite(modelled(value));
  }

  /** Returns the modelled value of an output's value. */
  public double modelled(double value) {
    if (isLinear()) {
      return value;
    }
    return side * (keepsZero ? Math.log1p(-value / pole) : Math.log(side * value));
  }

  /** Returns the output's value of a modelled one. */
  public double value(double modelled) {
    if (isLinear()) {
      return modelled;
    }
    return keepsZero ? -pole * Math.expm1(side * modelled) : side * Math.exp(side * modelled);
  }

  /** Returns the derivative of the modelled value at an output's value. */
  public double slope(double value) {
    return isLinear() ? 1 : 1 / Math.abs(value - pole);
  }
}
