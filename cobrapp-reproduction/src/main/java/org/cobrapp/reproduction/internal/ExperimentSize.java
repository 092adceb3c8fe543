package org.cobrapp.reproduction.internal;

import java.util.List;

/**
 * How large the experiments are. Dimensions are those that stand for the paper's 10 and 40.
 *
 * @param budgets three, at which the small dimension is read; the ablations stop at the first
 */
public record ExperimentSize(
    int dimension,
    List<Integer> budgets,
    int epochs,
    int largeDimension,
    int largeBudget,
    int runs) {
  /** The paper's. */
  public static final ExperimentSize FULL =
      new ExperimentSize(10, List.of(100, 150, 200), 10, 40, 500, 10);

  /** The least that takes every step. */
  public static final ExperimentSize QUICK =
      new ExperimentSize(2, List.of(16, 24, 32), 2, 3, 40, 1);

  int budget() {
    return budgets.get(budgets.size() - 1);
  }
}
