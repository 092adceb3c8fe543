package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;

/** Builds {@link Algorithm#COBRA_PLUS_PLUS}. */
public final class CobraPlusPlusBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public CobraPlusPlusBuilder(DoubleProblem problem) {
    super(problem, Algorithm.COBRA_PLUS_PLUS);
  }

  /**
   * Starts a builder for a problem with integer, binary or composite solutions.
   *
   * @since 0.2
   */
  public CobraPlusPlusBuilder(Problem<? extends Solution<?>> problem) {
    super(problem, Algorithm.COBRA_PLUS_PLUS);
  }
}
