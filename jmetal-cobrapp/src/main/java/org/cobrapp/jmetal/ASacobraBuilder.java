package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;

/** Builds {@link Algorithm#A_SACOBRA}. */
public final class ASacobraBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public ASacobraBuilder(DoubleProblem problem) {
    super(problem, Algorithm.A_SACOBRA);
  }

  /**
   * Starts a builder for a problem with integer, binary or composite solutions.
   *
   * @since 0.2
   */
  public ASacobraBuilder(Problem<? extends Solution<?>> problem) {
    super(problem, Algorithm.A_SACOBRA);
  }
}
