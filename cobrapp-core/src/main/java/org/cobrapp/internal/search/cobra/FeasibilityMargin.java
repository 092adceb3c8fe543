package org.cobrapp.internal.search.cobra;

import org.cobrapp.internal.space.ScaledBox;

/** How far inside the modelled constraints a step stays: ε², with ε following the models' luck. */
final class FeasibilityMargin {
  private static final double FIRST = 0.005 * ScaledBox.SIDE;
  private static final double WIDEST = 0.01 * ScaledBox.SIDE;

  private final int patience;
  private double epsilon = FIRST;
  private boolean feasibleStreak;
  private int streak;

  FeasibilityMargin(int dimension) {
    patience = (int) (2 * Math.sqrt(dimension));
  }

  double value() {
    return epsilon * epsilon;
  }

  /**
   * Halves ε after ⌊2√d⌋ feasible points in a row, and doubles it after as many infeasible ones.
   */
  void learn(boolean feasible) {
    streak = feasible == feasibleStreak ? streak + 1 : 1;
    feasibleStreak = feasible;
    if (streak >= patience) {
      epsilon = feasible ? epsilon / 2 : Math.min(WIDEST, 2 * epsilon);
      streak = 0;
    }
  }
}
