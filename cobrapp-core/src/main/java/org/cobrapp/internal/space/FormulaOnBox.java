package org.cobrapp.internal.space;

import java.util.function.ToDoubleFunction;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/**
 * A user's formula as a function on the scaled box. Between choices it is a mixture of their
 * values, and its gradient comes from differences inside the box.
 *
 * @param formula of the free variables' values
 */
record FormulaOnBox(BoxEncoding encoding, ToDoubleFunction<double[]> formula)
    implements SmoothFunction {
  /** The step of the differences: longer adds curvature to a slope, and shorter adds rounding. */
  private static final double STEP = 1e-6;

  /** A choice with a smaller share is not in the mixture. */
  private static final double TRACE = 1e-9;

  @Override
  public double value(double[] x) {
    double[] values = encoding.relaxed(x);
    double chosen = formula.applyAsDouble(values);
    double mixture = chosen;
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; k < encoding.variables().get(i).choices().size(); k++) {
        double share = (x[encoding.offset(i) + k] + 1) / ScaledBox.SIDE;
        if (share > TRACE && k != values[i]) {
          double[] other = values.clone();
          other[i] = k;
          mixture += share * (formula.applyAsDouble(other) - chosen);
        }
      }
    }
    return Double.isFinite(mixture) ? mixture : Double.NaN;
  }

  @Override
  public double[] gradient(double[] x) {
    double[] inside = ScaledBox.clamp(x);
    return Vectors.of(x.length, axis -> slope(inside, axis));
  }

  /** Beside a place where the formula has no value, the difference is one-sided. */
  private double slope(double[] x, int axis) {
    double below = Math.max(-1, x[axis] - STEP);
    double above = Math.min(1, x[axis] + STEP);
    double slope = difference(x, axis, below, above);
    slope = Double.isFinite(slope) ? slope : difference(x, axis, x[axis], above);
    slope = Double.isFinite(slope) ? slope : difference(x, axis, below, x[axis]);
    return Double.isFinite(slope) ? slope : 0;
  }

  private double difference(double[] x, int axis, double from, double to) {
    double[] moved = x.clone();
    moved[axis] = to;
    double end = value(moved);
    moved[axis] = from;
    return (end - value(moved)) / (to - from);
  }
}
