package org.cobrapp.internal.search.cobra;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cobrapp.internal.math.Vectors;

/**
 * A further margin for a search that converges from outside. The published margin is absolute and
 * at most 4e-4, so models that miss a constraint by more may never give a feasible point. This one
 * follows their errors, and is 0 as long as some points are feasible.
 */
final class ErrorCushion {
  /** Steps in a row that may break an inequality without consequence. */
  private static final int PATIENCE = 3;

  /**
   * The multiples of the error that further steps take in turn. They start over, since the widest
   * may leave no room.
   */
  private static final double[] FACTORS = {0.25, 0.5, 1, 2, 4};

  /** Steps over which errors count. */
  private static final int WINDOW = 5;

  /** Newest first: each constraint's error in the model that guided the step. */
  private final Deque<double[]> errors = new ArrayDeque<>();

  private int outside;

  /** Returns the margin of a constraint, in its own scale. */
  double of(int constraint) {
    if (outside < PATIENCE) {
      return 0;
    }
    double error =
        Vectors.median(errors.stream().mapToDouble(step -> Math.abs(step[constraint])).toArray());
    return Double.isFinite(error) ? FACTORS[(outside - PATIENCE) % FACTORS.length] * error : 0;
  }

  void learn(double[] constraintErrors, boolean brokeInequality) {
    outside = brokeInequality ? outside + 1 : 0;
    errors.addFirst(constraintErrors);
    if (errors.size() > WINDOW) {
      errors.removeLast();
    }
  }
}
