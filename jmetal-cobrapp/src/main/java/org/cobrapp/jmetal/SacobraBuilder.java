package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;

/** Builds {@link Algorithm#SACOBRA}. */
public final class SacobraBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public SacobraBuilder(DoubleProblem problem) {
    super(problem, Algorithm.SACOBRA);
  }

  /**
   * Starts a builder for a problem with integer, binary or composite solutions.
   *
   * @since 0.2
   */
  public SacobraBuilder(Problem<? extends Solution<?>> problem) {
    super(problem, Algorithm.SACOBRA);
  }
}
