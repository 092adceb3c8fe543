package org.cobrapp.lab.rivals;

import de.xypron.jcobyla.Cobyla;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Variable;

/** COBYLA on the box scaled to [0, 10], begun again from a random point whenever it ends. */
final class RestartedCobyla {
  private static final double SIDE = 10;
  private static final double FIRST_RADIUS = 2;
  private static final double LAST_RADIUS = 1e-10;

  /** Without a margin COBYLA converges from outside, and never scores. */
  private static final double MARGIN = 1e-7;

  /** The calls of one start, repeats included. */
  private static final int MOST_CALLS = 100_000;

  /** COBYLA knows no failures, so they count as this bad. */
  private static final double FAILED = 1e30;

  static final String SETTINGS =
      "jcobyla 1.4, box [0, %s], radius %s to %s, margin %s, restarts"
          .formatted(SIDE, FIRST_RADIUS, LAST_RADIUS, MARGIN);

  private final ConstrainedProblem problem;
  private final List<Variable> variables;
  private final List<Constraint> constraints;

  /** A repeated point costs once. */
  private final Map<List<Double>, Outcome> known = new HashMap<>();

  RestartedCobyla(ConstrainedProblem problem) {
    this.problem = problem;
    variables = problem.variables();
    constraints = problem.constraints();
  }

  /** Goes on until the study stops it. */
  void run() {
    int limits =
        2 * variables.size()
            + constraints.size()
            + (int) constraints.stream().filter(Constraint::isEquality).count();
    while (true) {
      double[] start = Problems.point(problem.createSolution());
      double[] y =
          IntStream.range(0, start.length)
              .mapToDouble(
                  i -> width(i) == 0 ? 0 : SIDE * (start[i] - variables.get(i).lower()) / width(i))
              .toArray();
      double[] first = y.clone();
      known.clear();
      Cobyla.findMinimum(
          (n, m, at, slacks) -> compute(at, Arrays.equals(at, first) ? start : point(at), slacks),
          y.length,
          limits,
          y,
          FIRST_RADIUS,
          LAST_RADIUS,
          Cobyla.IPRINT_NONE,
          MOST_CALLS);
    }
  }

  /** Returns the objective, and writes the slacks, which COBYLA wants at 0 or above. */
  private double compute(double[] y, double[] point, double[] slacks) {
    Outcome outcome =
        known.computeIfAbsent(
            Arrays.stream(point).boxed().toList(),
            key -> Problems.evaluate(problem, Problems.solution(problem, point)));
    boolean failed = outcome.failure().isPresent();
    double[] values = failed ? new double[constraints.size()] : outcome.constraints();
    int next = 0;
    for (int i = 0; i < variables.size(); i++) {
      slacks[next++] = y[i];
      slacks[next++] = SIDE - y[i];
    }
    for (int i = 0; i < values.length; i++) {
      Constraint constraint = constraints.get(i);
      double room = constraint.isEquality() ? constraint.tolerance() / 2 : -MARGIN;
      slacks[next++] = room - values[i];
      if (constraint.isEquality()) {
        slacks[next++] = room + values[i];
      }
    }
    return failed ? FAILED : outcome.objective();
  }

  /** COBYLA may step outside the box, and then gets the values at its border. */
  private double[] point(double[] y) {
    return IntStream.range(0, variables.size())
        .mapToDouble(
            i ->
                Math.min(
                    variables.get(i).upper(),
                    variables.get(i).lower() + width(i) * Math.max(0, y[i]) / SIDE))
        .toArray();
  }

  private double width(int i) {
    return variables.get(i).upper() - variables.get(i).lower();
  }
}
