package org.cobrapp.internal.search.trust.local;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;

/** The exact penalty f + Σ w_i · violation_i, which picks the centre and judges a step. */
final class MeritFunction {
  /**
   * A weight aims at this multiple of its multiplier: above 1 it is exact, and larger takes shorter
   * steps.
   */
  private static final double ACTIVE = 2;

  /** In units of ‖∇f‖ / ‖∇g‖, the least weight, and that of a constraint that cannot be met yet. */
  private static final double INACTIVE = 0.1;

  private static final double OUT_OF_REACH = 10;

  private final History history;
  private final double[] weights;

  MeritFunction(History history) {
    this.history = history;
    weights = new double[history.constraints().size()];
  }

  /** Moves each weight halfway to its aim, and at least to three quarters of it. */
  void reweigh(LocalModel model, LocalProblem.Solution solution) {
    for (int i : history.graded()) {
      double unit =
          model.slope(i + 1) > 0
              ? Math.max(model.slope(0), Double.MIN_NORMAL) / model.slope(i + 1)
              : 0;
      boolean outOfReach =
          !solution.feasible() && model.outside(i, model.frame().centre()::output) > 0;
      double aim =
          Math.min(
              Double.MAX_VALUE,
              Math.max(
                  ACTIVE * Math.abs(solution.multipliers()[i]),
                  (outOfReach ? OUT_OF_REACH : INACTIVE) * unit));
      weights[i] = Math.max(0.75 * aim, weights[i] / 2 + aim / 2);
    }
  }

  /**
   * Returns the merit of some outputs less a base near their objective, which keeps small penalties
   * from rounding away.
   */
  double above(double base, IntToDoubleFunction outputs) {
    double merit = outputs.applyAsDouble(0) - base;
    for (int i : history.graded()) {
      merit += weights[i] * history.constraints().get(i).violation(outputs.applyAsDouble(i + 1));
    }
    return merit;
  }

  /** Returns by how much some outputs improve on a sample. */
  double gain(Sample from, IntToDoubleFunction outputs) {
    return above(from.objective(), from::output) - above(from.objective(), outputs);
  }

  /** Returns the best of some samples, of which the history accepts the last. */
  Sample best(List<Sample> samples) {
    double base = samples.get(samples.size() - 1).objective();
    return samples.stream()
        .filter(history::accepts)
        .min(Comparator.comparingDouble(sample -> above(base, sample::output)))
        .orElseThrow();
  }
}
