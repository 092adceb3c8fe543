package org.cobrapp.simulator;

import java.util.List;
import org.cobrapp.Status;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;

/** Why a run is not going on. Later versions may add reasons. */
public enum RunStatus {
  /** Every evaluation of the budget is made. */
  BUDGET_SPENT("The budget is spent"),
  /** Every allowed point is evaluated. */
  NO_POINT_LEFT("Every allowed point is evaluated"),
  /** The first 20 evaluations gave no output, or all that the budget allowed failed. */
  ALWAYS_FAILING("Every evaluation failed"),
  /** The time limit has passed. The run can be resumed. */
  TIME_LIMIT("The time limit has passed"),
  /** The run was stopped. It can be resumed. */
  INTERRUPTED("Interrupted"),
  /** The run has budget left. */
  UNFINISHED("The run is unfinished"),
  /**
   * The simulator failed again and again, and then also at a point that had worked. Those failures
   * are withdrawn and cost no budget. The run can be resumed.
   *
   * @since 0.2
   */
  OUTAGE("The simulator has stopped working"),
  /**
   * No more than the share of {@link Optimization.Builder#stopWithin} is left to gain.
   *
   * @since 0.2
   */
  CONVERGED("The run has converged");

  private final String sentence;

  RunStatus(String sentence) {
    this.sentence = sentence;
  }

  /** Returns what a run's record shows: why it has ended, or else that it is unfinished. */
  static RunStatus of(RunRecord run) {
    List<TrialRecord> finished = run.finished();
    Status status =
        finished.size() >= run.budget()
            ? Status.BUDGET_SPENT
            : run.optimizer(builder -> builder).result().status();
    if (status == Status.UNFINISHED) {
      return UNFINISHED;
    }
    if (!finished.isEmpty()
        && finished.stream().allMatch(trial -> trial.isUnexplainedFailure(run.problem()))) {
      return ALWAYS_FAILING;
    }
    return switch (status) {
      case BUDGET_SPENT -> BUDGET_SPENT;
      case NO_POINT_LEFT -> NO_POINT_LEFT;
      case CONVERGED -> CONVERGED;
      default -> OUTAGE; // every evaluation since an amendment has failed
    };
  }

  String sentence() {
    return sentence;
  }
}
