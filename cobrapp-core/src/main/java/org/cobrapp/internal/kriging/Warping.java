package org.cobrapp.internal.kriging;

import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.math.Vectors;

/**
 * The rising map from an output's values to those that are modelled: they are measured from an
 * origin in some unit, and then put on a scale that keeps 0.
 */
public record Warping(double origin, double unit, OutputScale scale) {
  /** A value that is nearer to the pole than this share of the origin's distance stops there. */
  private static final double NEAREST = 1e-12;

  /** Returns whether a value is on the right side of the pole. */
  public boolean admits(double value) {
    return scale.isLinear() || measured(value) / scale.pole() < 1 - NEAREST;
  }

  public double modelled(double value) {
    return scale.modelled(admits(value) ? measured(value) : scale.pole() * (1 - NEAREST));
  }

  double[] modelled(double[] values) {
    return Vectors.of(values.length, k -> modelled(values[k]));
  }

  /** Returns the output's value of a modelled one. */
  public double value(double modelled) {
    return origin + unit * scale.value(modelled);
  }

  /** Returns the derivative of that value. */
  public double slope(double modelled) {
    return scale.isLinear()
        ? unit
        : unit * Math.abs(scale.pole()) * Math.exp(scale.side() * modelled);
  }

  private double measured(double value) {
    return value / unit - origin / unit;
  }
}
