package org.cobrapp.training;

import java.util.OptionalDouble;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** What a step of a training run earns. An infeasible point earns nothing. */
public enum Reward {
  /** 1 for a point that is better than every feasible one before it: the COBRA++ paper's intent. */
  IMPROVEMENT,

  /** 1 for a point that is lower than the point just before it: the COBRA++ paper's formula. */
  LITERAL,

  /**
   * The decimal digits gained toward the optimum, but at most 1, so that a lucky leap does not
   * drown all other steps; and 1 for the first feasible point. The problems must be {@code
   * ConstrainedProblem}s with optima, which the trainer sees and the optimizer does not.
   */
  DIGITS;

  /** Nearer to the optimum than this, a gain earns nothing. */
  static final double PRECISION = 1e-8;

  /**
   * Returns what a feasible point earns.
   *
   * @param best the least feasible objective before it; infinite if there is none
   * @param previous the objective of the evaluation before it
   */
  double of(double objective, double best, double previous, OptionalDouble optimum) {
    if (objective >= (this == LITERAL ? previous : best)) {
      return 0;
    }
    if (this != DIGITS || Double.isInfinite(best)) {
      return 1;
    }
    double least = optimum.orElseThrow();
    return Math.min(
        1, Math.log10(Math.max(best - least, PRECISION) / Math.max(objective - least, PRECISION)));
  }

  static OptionalDouble optimum(DoubleProblem problem) {
    return problem instanceof ConstrainedProblem known ? known.optimum() : OptionalDouble.empty();
  }
}
