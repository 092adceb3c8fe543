package org.cobrapp;

import java.util.Arrays;
import java.util.List;
import org.cobrapp.task.Evaluation;

/**
 * The design to build: an evaluated one, chosen by the models' estimates with a margin for their
 * uncertainty. With exact outputs it is {@linkplain Result#best() the best one}. Immutable.
 *
 * @since 0.2
 */
public final class Recommendation {
  private final Evaluation evaluation;
  private final Estimate objective;
  private final List<Estimate> constraints;
  private final boolean feasible;

  Recommendation(
      Evaluation evaluation, Estimate objective, List<Estimate> constraints, boolean feasible) {
    this.evaluation = evaluation;
    this.objective = objective;
    this.constraints = List.copyOf(constraints);
    this.feasible = feasible;
  }

  /**
   * Returns the design's evaluation as it was reported: one of the run's or of its warm start. With
   * noise, it may show a broken limit that the design really meets.
   */
  public Evaluation evaluation() {
    return evaluation;
  }

  /** Returns the estimate of the objective. */
  public Estimate objective() {
    return objective;
  }

  /**
   * Returns the estimate of each constraint's response, in the task's order. It is the response
   * also where outcomes hold the excess.
   */
  public List<Estimate> constraints() {
    return constraints;
  }

  /** Returns whether the estimates meet every constraint. */
  public boolean isFeasible() {
    return feasible;
  }

  @Override
  public String toString() {
    return (feasible ? "feasible" : "infeasible")
        + " at "
        + Arrays.toString(evaluation.point())
        + ": objective "
        + objective
        + ", constraints "
        + constraints;
  }
}
