package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Constraint;

/** Turns what is known beforehand into constraints on the scaled box, with slopes of about 1. */
final class Walls {
  /**
   * The half-width of an equality, whose sides would otherwise contradict each other by rounding.
   */
  private static final double PLAY = 1e-10;

  private Walls() {}

  /** Returns the sides of a linear constraint, scaled at a place. Log scales bend them. */
  static List<SmoothFunction> of(LinearRow row, BoxEncoding encoding, double[] place) {
    SmoothFunction sum = sum(row.coefficients(), encoding);
    double unit = Vectors.norm(sum.gradient(place));
    List<SmoothFunction> sides = new ArrayList<>();
    if (Double.isFinite(row.upper())) {
      sides.add(sum.affine(1 / unit, -row.upper() / unit));
    }
    if (Double.isFinite(row.lower())) {
      sides.add(sum.affine(-1 / unit, row.lower() / unit));
    }
    return sides;
  }

  /** Returns the sides of a limit, given the excess over it, scaled at a place. */
  static List<SmoothFunction> of(Constraint limit, SmoothFunction excess, double[] place) {
    double size = Math.max(Vectors.norm(excess.gradient(place)), Math.abs(excess.value(place)));
    double unit = size >= Double.MIN_NORMAL ? size : 1;
    SmoothFunction above = excess.affine(1 / unit, -limit.tolerance() / unit);
    return limit.isEquality()
        ? List.of(above, excess.affine(-1 / unit, -limit.tolerance() / unit))
        : List.of(above);
  }

  /** Returns the sum of the free variables' values, each times its coefficient. */
  static SmoothFunction sum(double[] coefficients, BoxEncoding encoding) {
    double[] a = new double[encoding.axes().size()];
    for (int i = 0; i < coefficients.length; i++) {
      a[encoding.offset(i)] = coefficients[i];
    }
    List<Axis> axes = encoding.axes();
    int[] used = IntStream.range(0, a.length).filter(i -> a[i] != 0).toArray();
    return SmoothFunction.of(
        x -> {
          double[] values = new double[a.length];
          for (int i : used) {
            values[i] = axes.get(i).value(x[i]);
          }
          return Vectors.dot(a, values);
        },
        x -> {
          double[] slopes = new double[a.length];
          for (int i : used) {
            slopes[i] = a[i] * axes.get(i).slope(x[i]);
          }
          return slopes;
        });
  }

  /** Returns the sides of the equality that the shares of a variable's choices sum to 1. */
  static List<SmoothFunction> oneOf(List<Integer> axes, int dimension) {
    double length = Math.sqrt(axes.size());
    double[] normal = new double[dimension];
    axes.forEach(axis -> normal[axis] = 1 / length);
    SmoothFunction surplus = SmoothFunction.linear(normal, (axes.size() - ScaledBox.SIDE) / length);
    return List.of(surplus.affine(1, -PLAY), surplus.affine(-1, -PLAY));
  }
}
