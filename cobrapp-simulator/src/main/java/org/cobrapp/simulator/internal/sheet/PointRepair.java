package org.cobrapp.simulator.internal.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * Finds the allowed point of which a typed one is a rounding, such as thirds for 0.333, 0.333 and
 * 0.333. It projects on one linear constraint after another, within a box around the typed point.
 */
final class PointRepair {
  /** One constraint takes a sweep for each value that reaches its limit; several take more. */
  private static final int SWEEPS = 200;

  private final Map<String, Integer> positions = new HashMap<>();
  private final double[] point;
  private final double[] least;
  private final double[] most;

  private PointRepair(List<Variable> variables, double[] typed, double[] slack) {
    point = new double[typed.length];
    least = new double[typed.length];
    most = new double[typed.length];
    for (int i = 0; i < typed.length; i++) {
      Variable variable = variables.get(i);
      positions.put(variable.name(), i);
      double nearest = variable.nearest(typed[i]);
      point[i] = Math.abs(nearest - typed[i]) <= slack[i] ? nearest : typed[i];
      boolean moves = !variable.isDiscrete() && point[i] == nearest;
      least[i] = moves ? Math.max(variable.lower(), typed[i] - slack[i]) : point[i];
      most[i] = moves ? Math.min(variable.upper(), typed[i] + slack[i]) : point[i];
    }
  }

  /** Returns an allowed point within each value's slack of the typed one, if it finds one. */
  static Optional<double[]> near(Task task, double[] typed, double[] slack) {
    if (task.objection(typed).isEmpty()) {
      double[] tidied = new double[typed.length]; // 0.30000000000000004 is the step 0.3
      Arrays.setAll(tidied, i -> task.variables().get(i).nearest(typed[i]));
      return Optional.of(tidied);
    }
    if (Arrays.stream(typed).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    PointRepair search = new PointRepair(task.variables(), typed, slack);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] before = search.point.clone();
      task.linearConstraints().forEach(search::project);
      if (task.objection(search.point).isEmpty()) {
        return Optional.of(search.point);
      }
      if (Arrays.equals(before, search.point)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Shares the miss among the values that can still move towards it, by their room. */
  private void project(LinearConstraint linear) {
    double[] normal = new double[point.length];
    linear.coefficients().forEach((name, a) -> normal[positions.getOrDefault(name, -1)] = a);
    double sum = dot(normal, point);
    double miss = sum - Math.max(linear.min(), Math.min(linear.max(), sum));
    double[] direction = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      boolean free = miss * normal[i] > 0 ? point[i] > least[i] : point[i] < most[i];
      direction[i] = free ? normal[i] * Math.pow(most[i] - least[i], 2) : 0;
    }
    double slope = dot(normal, direction);
    for (int i = 0; i < point.length && slope > 0; i++) {
      point[i] = Math.max(least[i], Math.min(most[i], point[i] - miss * direction[i] / slope));
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
