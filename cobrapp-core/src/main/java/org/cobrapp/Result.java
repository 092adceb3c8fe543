package org.cobrapp;

import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.task.Evaluation;

/** A run so far. Immutable. */
public final class Result {
  private final List<Evaluation> warmStart;
  private final List<Evaluation> evaluations;
  private final Status status;

  Result(List<Evaluation> warmStart, List<Evaluation> evaluations, Status status) {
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
