package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * A task's variables reduced to the free ones. Each fixed variable and each linear equality
 * determines one variable from the others (Gauss-Jordan elimination), whose bounds become a row.
 *
 * <p>A free variable's choices are numbered in a random order, so that no tie in a search can
 * favour a position in the user's list.
 */
final class VariableElimination {
  /** A determined variable that differs from its value by less than this share has that value. */
  private static final double ROUNDING = 1e-9;

  private final List<Variable> variables;

  /** For each variable, the positions of its choices in the order of their numbers here. */
  private final List<List<Integer>> shuffles = new ArrayList<>();

  /** For each determined variable, an equality of it and free variables alone. */
  private final Map<Integer, LinearRow> determined = new TreeMap<>();

  private final List<LinearRow> rows = new ArrayList<>();
  private final int[] free;

  VariableElimination(Task task, RandomGenerator random) {
    variables = task.variables();
    for (Variable variable : variables) {
      List<Integer> positions = new ArrayList<>();
      for (int k = 0; k < variable.choices().size(); k++) {
        positions.add(random.nextInt(k + 1), k);
      }
      shuffles.add(positions);
    }
    for (LinearConstraint linear : task.linearConstraints()) {
      rows.add(
          new LinearRow(
              Vectors.of(
                  variables.size(),
                  i -> linear.coefficients().getOrDefault(variables.get(i).name(), 0.0)),
              linear.min(),
              linear.max()));
    }
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).lower() == variables.get(i).upper()) {
        eliminate(i, bounds(i));
      }
    }
    for (int k = 0; k < task.linearConstraints().size(); k++) {
      LinearRow row = rows.get(k);
      if (row.lower() == row.upper()) {
        pivot(row)
            .ifPresent(
                pivot -> {
                  rows.add(bounds(pivot));
                  eliminate(pivot, row);
                });
      }
    }
    free = IntStream.range(0, variables.size()).filter(i -> !determined.containsKey(i)).toArray();
  }

  /** Returns the free variables. */
  List<Variable> variables() {
    return Arrays.stream(free).mapToObj(variables::get).toList();
  }

  /**
   * Returns the limits on the free variables. Those that none of them affects are left to the
   * task's own check.
   */
  List<LinearRow> rows() {
    return rows.stream()
        .map(this::onFree)
        .filter(row -> Vectors.norm(row.coefficients()) > 0)
        .toList();
  }

  /** Returns a limit on all the variables as one on the free ones. */
  LinearRow onFree(LinearRow limit) {
    LinearRow row = limit;
    for (Map.Entry<Integer, LinearRow> equality : determined.entrySet()) {
      if (row.coefficients()[equality.getKey()] != 0) {
        row = row.without(equality.getKey(), equality.getValue());
      }
    }
    double[] coefficients = row.coefficients();
    return new LinearRow(
        Vectors.of(free.length, k -> coefficients[free[k]]), row.lower(), row.upper());
  }

  double[] freeOf(double[] point) {
    return Vectors.of(
        free.length,
        k -> {
          List<Integer> shuffle = shuffles.get(free[k]);
          return shuffle.isEmpty() ? point[free[k]] : shuffle.indexOf((int) point[free[k]]);
        });
  }

  /** Returns whether a point's determined variables follow from its free ones. */
  boolean spans(double[] point) {
    return determined.values().stream()
        .allMatch(row -> row.holds(point, -ROUNDING * row.size(point)));
  }

  /**
   * Returns the whole point, within its bounds. Rounding a determined variable that is discrete may
   * break its equality.
   */
  double[] complete(double[] values) {
    double[] point = relaxed(values);
    determined.keySet().forEach(i -> point[i] = variables.get(i).nearest(point[i]) + 0.0);
    return point;
  }

  /** Returns it without that rounding. */
  double[] relaxed(double[] values) {
    double[] known = new double[variables.size()];
    for (int k = 0; k < free.length; k++) {
      List<Integer> shuffle = shuffles.get(free[k]);
      known[free[k]] = shuffle.isEmpty() ? values[k] : shuffle.get((int) values[k]);
    }
    double[] point = known.clone();
    determined.forEach(
        (i, row) -> {
          double value =
              (row.lower() - Vectors.dot(row.coefficients(), known)) / row.coefficients()[i];
          point[i] = Math.max(variables.get(i).lower(), Math.min(variables.get(i).upper(), value));
        });
    return point;
  }

  /**
   * A real variable can take any remainder, and best the one with the widest effect, unless it is
   * on a log scale. Among integers, the smallest coefficient most often leaves a whole number.
   */
  private Optional<Integer> pivot(LinearRow row) {
    Comparator<Integer> reals =
        Comparator.<Integer, Boolean>comparing(i -> variables.get(i).isDiscrete())
            .thenComparing(i -> !variables.get(i).isDiscrete() && variables.get(i).isLogScale());
    return IntStream.range(0, variables.size())
        .filter(i -> row.coefficients()[i] != 0)
        .boxed()
        .min(
            reals.thenComparingDouble(
                i -> {
                  Variable variable = variables.get(i);
                  return Math.abs(row.coefficients()[i])
                      * (variable.isDiscrete() ? 1 : variable.lower() - variable.upper());
                }));
  }

  private void eliminate(int variable, LinearRow equality) {
    UnaryOperator<LinearRow> reduce =
        row -> row.coefficients()[variable] == 0 ? row : row.without(variable, equality);
    rows.replaceAll(reduce);
    determined.replaceAll((i, row) -> reduce.apply(row));
    determined.put(variable, equality);
  }

  private LinearRow bounds(int i) {
    return new LinearRow(
        Vectors.axis(variables.size(), i, 1), variables.get(i).lower(), variables.get(i).upper());
  }
}
