package org.cobrapp;

/** Whether a run has ended, and why. Later versions may add reasons. */
public enum Status {
  /** The run can go on. */
  RUNNING,

  /** Every evaluation of the budget is made. */
  BUDGET_SPENT,

  /** Every point within the bounds is evaluated, as when all variables are fixed. */
  NO_POINT_LEFT,

  /** The first 20 evaluations all failed, which suggests a broken black box. */
  ALWAYS_FAILING
}
