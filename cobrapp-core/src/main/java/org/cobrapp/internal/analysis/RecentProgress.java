package org.cobrapp.internal.analysis;

import java.util.List;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Evaluation;

/** How the best feasible cost has fallen over a run's evaluations, as they were reported. */
record RecentProgress(List<Evaluation> evaluations, int dimension) {
  /** The evaluations that count as recent, with one more for each variable. */
  private static final int RECENT = 3;

  /** The least size of an objective, as a share of its first differences: 0 has no percent. */
  private static final double LEAST_SIZE = 1e-6;

  /** A difference of more times the cost, or than this itself, comes from a penalty value. */
  private static final double PENALTY = 1e6;

  /** Returns the gain of the recent evaluations. */
  double recent() {
    return gainOf(RECENT + dimension);
  }

  /** Returns the gain of the last so many; infinity if none before them is feasible. */
  double gainOf(int last) {
    double before = bestOf(evaluations.size() - last);
    return Double.isFinite(before) ? before - bestOf(evaluations.size()) : before;
  }

  /** Returns whether a gain is at most a share of the best cost's size. */
  boolean isWithin(double gain, double share) {
    return Double.isFinite(gain) && gain <= share * size(bestOf(evaluations.size()));
  }

  /** Returns the size of a cost, of which a gain or a loss is a share. */
  double size(double cost) {
    double[] differences =
        evaluations.stream()
            .filter(made -> made.costs().length > 0)
            .limit(2L * dimension + 2)
            .mapToDouble(made -> Math.abs(made.costs()[0] - cost))
            .filter(difference -> difference < PENALTY * (1 + Math.abs(cost)))
            .toArray();
    return Math.max(
        Math.abs(cost), differences.length == 0 ? 0 : LEAST_SIZE * Vectors.median(differences));
  }

  private double bestOf(int first) {
    return evaluations.stream()
        .limit(Math.max(0, first))
        .filter(Evaluation::isFeasible)
        .mapToDouble(made -> made.costs()[0])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
