package org.cobrapp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.internal.analysis.DesignAnalysis;
import org.cobrapp.internal.analysis.FittedHistory;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;

/** A run so far. Immutable. */
public final class Result {
  private final Task task;
  private final List<Evaluation> warmStart;
  private final List<Evaluation> evaluations;
  private final Status status;
  private @Nullable Models models;

  /** What the recommendation and the analysis share. */
  private record Models(History declared, Optional<FittedHistory> fitted) {}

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
   * @throws IllegalStateException if nothing has been evaluated, or the task has several objectives
   */
  public Evaluation best() {
    requireOneObjective("best point");
    return all()
        .min(Evaluation.BEST_FIRST)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "There is no best point yet: nothing has been evaluated"));
  }

  /**
   * Returns the design to build. Where outputs are noisy or rounded, {@link #best()} is the
   * luckiest evaluation, and often truly infeasible. The first call fits models to the evaluations.
   *
   * @return nothing if no evaluation has succeeded
   * @throws IllegalStateException if the task has several objectives
   * @since 0.2
   */
  public synchronized Optional<Recommendation> recommended() {
    requireOneObjective("design to recommend");
    return Recommendation.of(task, models().declared(), models().fitted());
  }

  /**
   * Returns what models of the evaluations say about the {@linkplain #recommended() recommended}
   * design: whether it has converged, what each limit costs, and which variables matter. Each call
   * fits models, so keep the result.
   *
   * @return nothing if that design is infeasible, or the evaluations are too few for models
   * @throws IllegalStateException if the task has several objectives
   * @since 0.2
   */
  public synchronized Optional<Analysis> analysis() {
    requireOneObjective("design to analyse");
    return models().fitted().flatMap(DesignAnalysis::of);
  }

  /**
   * Returns the feasible evaluations that no other dominates, the warm start's included. With one
   * objective, those are the best one and its equals.
   *
   * @since 0.2
   */
  public ParetoFront front() {
    return ParetoFront.of(task, all().toList());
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
    String progress = status + " after " + evaluations.size() + " evaluations";
    if (evaluations.isEmpty()) {
      return progress;
    }
    return task.objectives().size() == 1
        ? progress + "; best: " + best()
        : progress + "; designs on the front: " + front().size();
  }

  private Models models() {
    if (models == null) {
      List<Evaluation> made = Stream.concat(warmStart.stream(), evaluations.stream()).toList();
      History declared = FittedHistory.declared(task, new SearchSpace(task), made);
      models = new Models(declared, FittedHistory.of(task, declared));
    }
    return models;
  }

  private Stream<Evaluation> all() {
    return Stream.concat(warmStart.stream(), evaluations.stream()).filter(Evaluation::isAllowed);
  }

  private void requireOneObjective(String wanted) {
    if (task.objectives().size() > 1) {
      throw new IllegalStateException(
          "A task with %s objectives has no single %s; choose from front(), or take front().knee()"
              .formatted(task.objectives().size(), wanted));
    }
  }
}
