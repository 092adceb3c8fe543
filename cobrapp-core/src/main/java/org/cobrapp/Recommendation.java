package org.cobrapp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cobrapp.internal.analysis.FittedHistory;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.noise.OutputBelief;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;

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

  /** Takes the belief about each of a sample's outputs, as a cost or an excess. */
  private Recommendation(Task task, Sample sample, IntFunction<OutputBelief> beliefs) {
    evaluation = sample.evaluation();
    OutputBelief cost = beliefs.apply(0);
    objective =
        estimate(
            cost,
            cost.error() == 0
                ? evaluation.outcome().objective()
                : task.objectives().get(0).cost(cost.value()));
    List<Estimate> responses = new ArrayList<>();
    double violation = 0;
    for (Constraint constraint : task.constraints()) {
      int output = responses.size() + 1;
      OutputBelief belief = beliefs.apply(output);
      double excess =
          belief.error() == 0
              ? constraint.excess(evaluation.outcome().constraints()[output - 1])
              : belief.value();
      responses.add(estimate(belief, constraint.response(excess)));
      violation += constraint.givenAsExcess().violation(excess);
    }
    constraints = List.copyOf(responses);
    feasible = violation == 0;
  }

  /** Returns the recommendation in a history; nothing if no allowed evaluation succeeded. */
  static Optional<Recommendation> of(Task task, History history, Optional<FittedHistory> fitted) {
    Optional<Sample> best =
        history.samples().stream()
            .filter(sample -> !sample.isFailed() && sample.evaluation().isAllowed())
            .min(Sample.BEST_FIRST);
    return best.map(
        reported ->
            fitted
                .filter(
                    run -> run.recommender().isPresent() && run.design().evaluation().isAllowed())
                .map(run -> new Recommendation(task, run.design(), run::belief))
                .orElseGet(
                    () ->
                        new Recommendation(
                            task, reported, k -> new OutputBelief(reported.output(k), 0, 0))));
  }

  private static Estimate estimate(OutputBelief belief, double value) {
    return new Estimate(value, belief.error(), belief.noise());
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
