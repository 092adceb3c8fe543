package org.cobrapp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;

/** A run so far. Immutable. */
public final class Result {
  private final Task task;
  private final List<Evaluation> warmStart;
  private final List<Evaluation> evaluations;
  private final Status status;

  Result(Task task, List<Evaluation> warmStart, List<Evaluation> evaluations, Status status) {
    this.task = task;
    this.warmStart = warmStart;
    this.evaluations = List.copyOf(evaluations);
    this.status = status;
  }

  /**
   * Returns the best evaluation, the warm start's included, by {@link Evaluation#BEST_FIRST}. It is
   * a solution only if it {@link Evaluation#isFeasible() is feasible}: otherwise it is the least
   * violating point or, where all failed, the first failure with its reason.
   *
   * @throws IllegalStateException if nothing has been evaluated
   */
  public Evaluation best() {
    return Stream.concat(warmStart.stream(), evaluations.stream())
        .min(Evaluation.BEST_FIRST)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "There is no best point yet: nothing has been evaluated"));
  }

  /**
   * Returns the design to build. Where outputs are noisy or rounded, {@link #best()} is the
   * luckiest evaluation, and often truly infeasible. Each call fits models to the evaluations.
   *
   * @return nothing if no evaluation has succeeded
   * @since 0.2
   */
  public Optional<Recommendation> recommended() {
    return Stream.concat(warmStart.stream(), evaluations.stream())
        .filter(evaluation -> evaluation.outcome().failure().isEmpty())
        .min(Evaluation.BEST_FIRST)
        .map(this::asReported);
  }

  private Recommendation asReported(Evaluation best) {
    double[] values = best.outcome().constraints();
    List<Estimate> responses = new ArrayList<>();
    for (Constraint constraint : task.constraints()) {
      responses.add(
          new Estimate(constraint.response(constraint.excess(values[responses.size()])), 0, 0));
    }
    return new Recommendation(
        best, new Estimate(best.outcome().objective(), 0, 0), responses, best.isFeasible());
  }

  /** Returns every evaluation that cost budget, in the order told. */
  public List<Evaluation> evaluations() {
    return evaluations;
  }

  /** Returns whether the run has ended, and why. */
  public Status status() {
    return status;
  }

  @Override
  public String toString() {
    return status
        + " after "
        + evaluations.size()
        + " evaluations"
        + (evaluations.isEmpty() ? "" : "; best: " + best());
  }
}
