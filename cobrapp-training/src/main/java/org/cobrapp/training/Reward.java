package org.cobrapp.training;

import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** What a step earns by improving the best feasible objective. Other steps earn nothing. */
interface Reward {
  /** The COBRA++ paper's: any improvement earns 1. */
  Reward IMPROVEMENT = (before, after) -> 1;

  /** Nearer to the optimum than this, a gain earns nothing. */
  double PRECISION = 1e-8;

  /** Returns the reward; {@code before} is infinite for the first feasible point. */
  double of(double before, double after);

  /**
   * Returns the digits gained toward the optimum, and 1 for the first feasible point. No optimizer
   * sees this.
   */
  static Reward digits(DoubleProblem problem) {
    if (!(problem instanceof ConstrainedProblem known) || known.optimum().isEmpty()) {
      throw new IllegalArgumentException(
          "Problem '"
              + problem.name()
              + "' has no known optimum, which this training's reward needs");
    }
    double optimum = known.optimum().orElseThrow();
    return (before, after) ->
        Double.isInfinite(before)
            ? 1
            : Math.log10(
                Math.max(before - optimum, PRECISION) / Math.max(after - optimum, PRECISION));
  }
}
