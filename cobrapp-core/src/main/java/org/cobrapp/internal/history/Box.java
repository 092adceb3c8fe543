package org.cobrapp.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.Smooth;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * Converts between the user's points and the scaled box [−1, 1]^d of the variables that are not
 * fixed.
 */
public final class Box {
  /** The length of the scaled box's side. */
  public static final double SIDE = 2;

  /** A coordinate this near a bound is put on it, since solvers only come within rounding. */
  private static final double SNAP = 1e-13;

  private final List<Variable> variables;
  private final int[] free;

  public Box(Task task) {
    variables = task.variables();
    free =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).lower() < variables.get(i).upper())
            .toArray();
  }

  public int dimension() {
    return free.length;
  }

  /** Returns a lower limit on how many points the box holds, which is exact where there are few. */
  public double capacity() {
    double capacity = 1;
    for (int i : free) {
      Variable variable = variables.get(i);
      double spacing = Math.ulp(Math.max(Math.abs(variable.lower()), Math.abs(variable.upper())));
      capacity *= Math.floor((variable.upper() - variable.lower()) / spacing) + 1;
    }
    return capacity;
  }

  public double[] scale(double[] point) {
    return Vectors.of(
        free.length,
        k -> {
          Variable variable = variables.get(free[k]);
          // Halving first keeps the widest boxes finite; it would round the narrowest to nothing.
          double half = Double.isFinite(variable.upper() - variable.lower()) ? 1 : 0.5;
          double lower = half * variable.lower();
          return (half * point[free[k]] - lower) / (half * variable.upper() - lower) * SIDE - 1;
        });
  }

  /** Returns the user's point for x, within the bounds to the last bit. */
  public double[] unscale(double[] x) {
    double[] point = variables.stream().mapToDouble(Variable::lower).toArray();
    for (int k = 0; k < free.length; k++) {
      Variable variable = variables.get(free[k]);
      double share = x[k] <= -1 + SNAP ? 0 : x[k] >= 1 - SNAP ? 1 : (x[k] + 1) / SIDE;
      double value = (1 - share) * variable.lower() + share * variable.upper();
      point[free[k]] = Math.max(variable.lower(), Math.min(variable.upper(), value));
    }
    return point;
  }

  /** Returns the point of the scaled box that is nearest to x. */
  public static double[] clamp(double[] x) {
    return Vectors.of(x.length, i -> Math.max(-1, Math.min(1, x[i])));
  }

  /** Returns a uniform point of the scaled box. */
  public static double[] randomPoint(int dimension, RandomGenerator random) {
    return Vectors.of(dimension, i -> SIDE * random.nextDouble() - 1);
  }

  /** Returns the scaled box's faces as constraints. */
  public static List<Smooth> faces(int dimension) {
    List<Smooth> faces = new ArrayList<>();
    for (int axis = 0; axis < dimension; axis++) {
      faces.add(Smooth.linear(Vectors.axis(dimension, axis, 1), -1));
      faces.add(Smooth.linear(Vectors.axis(dimension, axis, -1), -1));
    }
    return faces;
  }
}
