package org.cobrapp.task;

import java.util.Arrays;
import java.util.Comparator;

/** A point and its outcome, judged by a task's constraints. Immutable. */
public final class Evaluation {
  /**
   * The one meaning of "best": feasible points by their objective, then infeasible points by their
   * violation, then failures.
   */
  public static final Comparator<Evaluation> BEST_FIRST =
      Comparator.comparingDouble(Evaluation::violation)
          .thenComparingDouble(e -> e.outcome.objective());

  private final double[] point;
  private final Outcome outcome;
  private final double violation;

  private Evaluation(double[] point, Outcome outcome, double violation) {
    this.point = point;
    this.outcome = outcome;
    this.violation = violation;
  }

  /**
   * Judges an outcome.
   *
   * @throws InvalidInputException if the task has an objection to the point, or the outcome has
   *     another number of constraints
   */
  public static Evaluation of(Task task, double[] point, Outcome outcome) {
    task.requireInside("The point", point);
    if (outcome.failure().isPresent()) {
      return new Evaluation(point.clone(), outcome, Double.POSITIVE_INFINITY);
    }
    double[] values = outcome.constraints();
    if (values.length != task.constraints().size()) {
      throw new InvalidInputException(
          "The outcome at %s has %s constraint values, but the task declares %s (%s)"
              .formatted(
                  Arrays.toString(point), values.length, task.constraints().size(), outcome));
    }
    double violation = 0;
    for (int i = 0; i < values.length; i++) {
      violation += task.constraints().get(i).violation(values[i]);
    }
    return new Evaluation(point.clone(), outcome, violation);
  }

  /** Returns a copy of the point. */
  public double[] point() {
    return point.clone();
  }

  /** Returns what the black box answered. */
  public Outcome outcome() {
    return outcome;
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
