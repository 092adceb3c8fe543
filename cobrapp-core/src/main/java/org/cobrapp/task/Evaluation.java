package org.cobrapp.task;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;

/** A point and its outcome, judged by a task's constraints. Immutable. */
public final class Evaluation implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * The one meaning of "best": feasible points by their objective, then infeasible points by their
   * violation, then failures, then points that the task does not allow. Of several objectives, each
   * decides only the ties of those before it.
   */
  public static final Comparator<Evaluation> BEST_FIRST =
      Comparator.comparing((Evaluation e) -> !e.allowed)
          .thenComparingDouble(Evaluation::violation)
          .thenComparing(e -> e.costs, Arrays::compare);

  private final double[] point;
  private final Outcome outcome;
  private final double[] costs;
  private final double violation;
  private final boolean allowed;

  private Evaluation(
      double[] point, Outcome outcome, double[] costs, double violation, boolean allowed) {
    this.point = point;
    this.outcome = outcome;
    this.costs = costs;
    this.violation = violation;
    this.allowed = allowed;
  }

  /**
   * Judges an outcome.
   *
   * @throws InvalidInputException if the task has an objection to the point, or the outcome has
   *     another number of objectives or constraints
   */
  public static Evaluation of(Task task, double[] point, Outcome outcome) {
    task.requireInside("The point", point);
    return judge(task, task.domain().tidied(point), outcome, true);
  }

  /**
   * Judges an outcome for a warm start. The point may be one that the task does not {@linkplain
   * #isAllowed() allow}.
   *
   * @throws InvalidInputException if the point lacks a finite value for a variable or has an
   *     unknown choice, or the outcome has another number of objectives or constraints
   * @since 0.2
   */
  public static Evaluation earlier(Task task, double[] point, Outcome outcome) {
    task.domain().requireMeaningful(point);
    return judge(task, task.domain().tidied(point), outcome, task.objection(point).isEmpty());
  }

  private static Evaluation judge(Task task, double[] point, Outcome told, boolean allowed) {
    Outcome outcome = allowed ? withFormulas(task, point, told) : told;
    if (outcome.failure().isPresent()) {
      return new Evaluation(point, outcome, new double[0], Double.POSITIVE_INFINITY, allowed);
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
    return new Evaluation(point, outcome, costs, violation, allowed);
  }

  /** Returns the outcome in which each objective that has a formula has the formula's value. */
  private static Outcome withFormulas(Task task, double[] point, Outcome told) {
    double[] values = told.objectives();
    for (int i = 0; i < Math.min(values.length, task.objectives().size()); i++) {
      values[i] =
          task.objectives().get(i).formula().map(f -> f.at(point.clone())).orElse(values[i]);
    }
    return Arrays.equals(values, told.objectives()) ? told : Outcome.of(values, told.constraints());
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

  /**
   * Returns whether the task allows the point. An {@linkplain #earlier earlier} one may be outside
   * the bounds, between a variable's values, or break a linear or formula constraint. It then
   * informs the models, but is never feasible, best or recommended.
   *
   * @since 0.2
   */
  public boolean isAllowed() {
    return allowed;
  }

  /** Returns whether the evaluation succeeded, is allowed and meets every constraint. */
  public boolean isFeasible() {
    return allowed && violation == 0;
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
