package org.cobrapp.selection;

import java.util.random.RandomGenerator;

/**
 * What a selector knows before a step. Models are numbered from 0 in the order of the pool's
 * kernels, and then of its other surrogates; TR-COBRA++ has the kernels twice, first with a linear
 * tail and then with squares too. Output 0 is the objective, and output i the i-th constraint; for
 * TR-COBRA++, the errors and surprises of output 0 are those of the Lagrangian. The optimizer
 * implements this, and a state is valid only during the call it is passed to.
 */
public interface SelectionState {
  /** The number of {@link #features() features} that describe each model. */
  int MODEL_FEATURES = 8;

  /** The number of {@link #features() features} that describe the run. */
  int RUN_FEATURES = 2;

  /** Returns the size of the pool. */
  int models();

  /**
   * Returns a model's median absolute error on an output over the last ten steps, each point
   * predicted before it was evaluated; 0 before the first step.
   */
  double error(int model, int output);

  /**
   * Returns how unlikely an output's present data are under a model, taken as a Gaussian process:
   * −2 ln L. Only differences between models mean anything. It is infinite for a model that is no
   * kernel's.
   */
  double surprise(int model, int output);

  /**
   * Returns the input of a {@link Policy}: {@value #MODEL_FEATURES} values for each model in turn,
   * then {@value #RUN_FEATURES} for the run, all within [0, 1].
   */
  double[] features();

  /** Returns the only source of randomness that keeps a run repeatable. */
  RandomGenerator random();
}
