package org.cobrapp.task;

import java.util.Arrays;
import java.util.Comparator;

/** A point and its outcome, judged by a task's constraints. Immutable. */
public final class Evaluation {
  /**
   * The one meaning of "best": feasible points by their objective, then infeasible points by their
   * violation, then failures. Of several objectives, each decides only the ties of those before it.
   */
  public static final Comparator<Evaluation> BEST_FIRST =
      Comparator.comparingDouble(Evaluation::violation)
          .thenComparing(e -> e.costs, Arrays::compare);

  private final double[] point;
  private final Outcome outcome;
  private final double[] costs;
  private final double violation;

  private Evaluation(double[] point, Outcome outcome, double[] costs, double violation) {
    this.point = point;
    this.outcome = outcome;
    this.costs = costs;
    this.violation = violation;
  }

  /**
   * Judges an outcome.
   *
   * @throws InvalidInputException if the task has an objection to the point, or the outcome has
   *     another number of objectives or constraints
   */
  public static Evaluation of(Task task, double[] point, Outcome outcome) {
    task.requireInside("The point", point);
    if (outcome.failure().isPresent()) {
      return new Evaluation(point.clone(), outcome, new double[0], Double.POSITIVE_INFINITY);
    }
    double[] values = outcome.constraints();
    double[] costs = outcome.objectives();
    requireCount("objective", costs.length, task.objectives().size(), point, outcome);
    requireCount("constraint", values.length, task.constraints().size(), point, outcome);
    Arrays.setAll(costs, i -> task.objectives().get(i).cost(costs[i]));
    double violation = 0;
    for (int i = 0; i < values.length; i++) {
      violation += task.constraints().get(i).violation(values[i]);
    }
    return new Evaluation(point.clone(), outcome, costs, violation);
  }

  private static void requireCount(
      String kind, int found, int declared, double[] point, Outcome outcome) {
    if (found != declared) {
      throw new InvalidInputException(
          "The outcome at %s has %s %s values, but the task declares %s (%s)"
              .formatted(Arrays.toString(point), found, kind, declared, outcome));
    }
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return point.clone();
  }

  /** Returns what the black box answered. */
  public Outcome outcome() {
    return outcome;
  }

  /**
   * Returns the objectives' values with each maximized one negated, so that less is better in all;
   * none for a failure.
   *
   * @since 0.2
   */
  public double[] costs() {
    return costs.clone();
  }

  /** Returns the sum of the constraints' violations; infinity for a failure. */
  public double violation() {
    return violation;
  }

  /** Returns whether the evaluation succeeded and meets every constraint. */
  public boolean isFeasible() {
    return violation == 0;
  }

  @Override
  public String toString() {
    return (isFeasible() ? "feasible" : "infeasible")
        + " at "
        + Arrays.toString(point)
        + ": "
        + outcome;
  }
}
