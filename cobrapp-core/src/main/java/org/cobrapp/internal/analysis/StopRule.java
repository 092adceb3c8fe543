package org.cobrapp.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.noise.Recommender;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Says when no more than a share of the objective is left to gain. A design is then <em>close</em>,
 * and the search looks for other basins. The run may end once a design has stayed close through
 * such a look. All of this depends on the evaluations alone, so a resumed run ends where it would
 * have.
 */
public final class StopRule {
  /** The evaluations of the look, with one more for each variable. */
  private static final int LOOK = 12;

  /** The chance of breaking a limit with which a noisy run's missing design is aimed. */
  private static final double RISK = 0.003;

  /** That design must leave no more than this share of the tolerance, so that one try may do. */
  private static final double AIMED = 0.8;

  private final Task task;
  private final double share;
  private final List<Evaluation> evaluations = new ArrayList<>();

  /** Whether the design was close, by the number of evaluations. */
  private final Map<Integer, Boolean> verdicts = new HashMap<>();

  private @Nullable SearchSpace space;

  /** Takes a share of 0 for a run that spends its budget, and its warm start. */
  public StopRule(Task task, double share, List<Evaluation> known) {
    if (share > 0 && task.objectives().size() > 1) {
      throw new InvalidInputException(
          "Stopping within a share needs one objective, but the problem has %s; set a budget instead"
              .formatted(task.objectives().size()));
    }
    this.task = task;
    this.share = share;
    evaluations.addAll(known);
  }

  public void record(Evaluation evaluation) {
    evaluations.add(evaluation);
  }

  /** Returns whether the run may end. */
  public boolean isMet() {
    if (share == 0) {
      return false;
    }
    int now = evaluations.size();
    int look = LOOK + space().dimension();
    return hasStalled(now, progress -> progress.gainOf(look))
        && isClose(now - look)
        && isClose(now);
  }

  /** Returns whether the design was close when a search's history ended. */
  public boolean isClose(History history) {
    return share > 0 && isClose(count(history));
  }

  /**
   * Returns a point that would be close, where the models know it but noise leaves no evaluated
   * design that is.
   */
  public Optional<double[]> missingDesign(History history) {
    if (share == 0) {
      return Optional.empty();
    }
    return analysis(count(history))
        .filter(found -> !isClose(found))
        .flatMap(found -> found.run().recommender().flatMap(models -> aim(found, models)));
  }

  private Optional<double[]> aim(DesignAnalysis found, Recommender models) {
    double[] x = models.aim(RISK);
    double left = found.remainingGain() - found.gainAt(found.run().space().from(space(), x));
    return left <= AIMED * share * found.run().size()
        ? Optional.of(space().unscale(x))
        : Optional.empty();
  }

  private boolean isClose(int count) {
    return verdicts.computeIfAbsent(count, key -> analysis(key).filter(this::isClose).isPresent());
  }

  private boolean isClose(DesignAnalysis found) {
    return found.remainingGain() <= share * found.run().size();
  }

  /** Models are fitted only once the run has stalled, which costs nothing to see. */
  private Optional<DesignAnalysis> analysis(int count) {
    if (!hasStalled(count, RecentProgress::recent)) {
      return Optional.empty();
    }
    return FittedHistory.of(
            task, FittedHistory.declared(task, space(), evaluations.subList(0, count)))
        .flatMap(DesignAnalysis::of);
  }

  private boolean hasStalled(int count, ToDoubleFunction<RecentProgress> gain) {
    RecentProgress progress =
        new RecentProgress(evaluations.subList(0, count), space().dimension());
    return progress.isWithin(gain.applyAsDouble(progress), share);
  }

  /** A run that spends its budget does not pay for a second space. */
  private SearchSpace space() {
    if (space == null) {
      space = new SearchSpace(task);
    }
    return space;
  }

  /** A search's history lacks the last evaluations while it catches up. */
  private int count(History history) {
    return evaluations.lastIndexOf(history.last().evaluation()) + 1;
  }
}
