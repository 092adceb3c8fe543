package org.cobrapp.simulator;

/** Why a run is not going on. Later versions may add reasons. */
public enum RunStatus {
  /** Every evaluation of the budget is made. */
  BUDGET_SPENT("The budget is spent"),
  /** Every allowed point is evaluated. */
  NO_POINT_LEFT("Every allowed point is evaluated"),
  /** The first 20 evaluations failed, or all that the budget allowed. */
  ALWAYS_FAILING("Every evaluation failed"),
  /** The time limit has passed. The run can be resumed. */
  TIME_LIMIT("The time limit has passed"),
  /** The run was stopped. It can be resumed. */
  INTERRUPTED("Interrupted"),
  /** The run has budget left. */
  UNFINISHED("The run is unfinished");

  private final String sentence;

  RunStatus(String sentence) {
    this.sentence = sentence;
  }

  String sentence() {
    return sentence;
  }
}
