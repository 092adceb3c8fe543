package org.cobrapp.simulator.internal.dispatch;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cobrapp.Optimizer;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Evaluation;

/** The optimizer of a run. It learns the run's results, and proposes within the run's budget. */
public final class TrialSource {
  private final RunRecord run;
  private final Optimizer optimizer;
  private Optional<double[]> revisit;
  private int told;
  private int unused;

  /** Makes the optimizer, and reserves the pending trials' points. */
  public TrialSource(RunRecord run, UnaryOperator<Optimizer.Builder> options) {
    this.run = run;
    optimizer = run.optimizer(options);
    told = run.finished().size();
    unused = run.budget() - told - run.pending().size();
    run.pending().stream().filter(run::allows).forEach(trial -> optimizer.reserve(trial.point()));
    revisit = outdatedBest();
  }

  /** Returns how many more trials the budget allows, beside the pending ones. */
  public int unused() {
    return unused;
  }

  /** Tells the optimizer the latest results, in their order, and returns whether it has a point. */
  public boolean hasNext() {
    List<TrialRecord> finished = run.finished();
    for (TrialRecord result : finished.subList(told, finished.size())) {
      optimizer.tell(result.point(), result.evaluation(run.problem()).outcome());
    }
    told = finished.size();
    return unused > 0 && optimizer.canAsk();
  }

  /** Returns the next point, which is pending from now on. */
  public double[] next() {
    double[] point = revisit.map(optimizer::reserve).orElseGet(optimizer::ask).point();
    revisit = Optional.empty();
    unused--;
    return point;
  }

  /** Makes a point pending that the caller chose. */
  void reserve(double[] point) {
    optimizer.reserve(point);
    unused--;
  }

  /**
   * Right after a variable is dropped, the best design so far is evaluated without it: the models
   * cannot use the outdated results, but the search need not lose their lead.
   */
  private Optional<double[]> outdatedBest() {
    if (run.manifest().amendments().isEmpty() || run.lastTrial() > run.manifest().amendedAfter()) {
      return Optional.empty();
    }
    Problem problem = run.problem();
    return run.finished().stream()
        .filter(run::allows)
        .min(Comparator.comparing(trial -> trial.evaluation(problem), Evaluation.BEST_FIRST))
        .filter(best -> best.state() == TrialRecord.State.OUTDATED)
        .filter(
            best ->
                run.all().stream()
                    .noneMatch(
                        trial -> trial.state() != best.state() && trial.key().equals(best.key())))
        .map(TrialRecord::point);
  }
}
