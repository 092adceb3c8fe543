package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;

/** Builds {@link Algorithm#COBRA}. */
public final class CobraBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public CobraBuilder(DoubleProblem problem) {
    super(problem, Algorithm.COBRA);
  }

  /**
   * Starts a builder for a problem with integer, binary or composite solutions.
   *
   * @since 0.2
   */
  public CobraBuilder(Problem<? extends Solution<?>> problem) {
    super(problem, Algorithm.COBRA);
  }
}
