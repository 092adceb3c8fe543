package org.cobrapp;

/** Whether a run has ended, and why. Later versions may add reasons. */
public enum Status {
  /** The run can go on. */
  UNFINISHED,

  /** Every evaluation of the budget is made. */
  BUDGET_SPENT,

  /** Every allowed point is evaluated, as with a few small integers. */
  NO_POINT_LEFT,

  /** The first 20 evaluations all failed, which suggests a broken black box. */
  ALWAYS_FAILING,

  /**
   * No more than the share of {@link Optimizer.Builder#stopWithin} is left to gain.
   *
   * @since 0.2
   */
  CONVERGED
}
