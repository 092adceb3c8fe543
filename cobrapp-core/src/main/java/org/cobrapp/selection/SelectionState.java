package org.cobrapp.selection;

import java.util.random.RandomGenerator;

/**
 * What a selector knows before a step. Models are numbered from 0 in the order of the pool's
 * kernels. The optimizer implements this, and a state is valid only during the call it is passed
 * to.
 */
public interface SelectionState {
  /** The number of {@link #features() features} that describe each model. */
  int MODEL_FEATURES = 8;

  /** The number of {@link #features() features} that describe the run. */
  int RUN_FEATURES = 2;

  /** Returns the size of the pool. */
  int models();

  /**
   * Returns a model's median absolute error on the objective over the last ten steps, each point
   * predicted before it was evaluated; 0 before the first step.
   */
  double objectiveError(int model);

  /** Returns the like of {@link #objectiveError} for a constraint, numbered from 0. */
  double constraintError(int model, int constraint);

  /**
   * Returns the input of a {@link Policy}: {@value #MODEL_FEATURES} values for each model in turn,
   * then {@value #RUN_FEATURES} for the run, all within [0, 1].
   */
  double[] features();

  /** Returns the only source of randomness that keeps a run repeatable. */
  RandomGenerator random();
}
