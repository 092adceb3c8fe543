package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/** The scaled box [−1, 1]^d, in which every search works. */
public final class ScaledBox {
  /** The length of a side. */
  public static final double SIDE = 2;

  private ScaledBox() {}

  /** Returns the point of the box that is nearest to x. */
  public static double[] clamp(double[] x) {
    return Vectors.of(x.length, i -> Math.max(-1, Math.min(1, x[i])));
  }

  /** Returns a uniform point of the box. */
  public static double[] randomPoint(int dimension, RandomGenerator random) {
    return Vectors.of(dimension, i -> SIDE * random.nextDouble() - 1);
  }

  /** Returns the faces as constraints. */
  public static List<SmoothFunction> faces(int dimension) {
    List<SmoothFunction> faces = new ArrayList<>();
    for (int axis = 0; axis < dimension; axis++) {
      faces.addAll(slab(dimension, axis, -1, 1));
    }
    return faces;
  }

  /** Returns the two constraints of from ≤ x[axis] ≤ to. */
  public static List<SmoothFunction> slab(int dimension, int axis, double from, double to) {
    return List.of(
        SmoothFunction.linear(Vectors.axis(dimension, axis, 1), -to),
        SmoothFunction.linear(Vectors.axis(dimension, axis, -1), from));
  }
}
