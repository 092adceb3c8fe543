package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;

/** Builds {@link Algorithm#TR_COBRA_PLUS_PLUS}. */
public final class TrCobraPlusPlusBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a problem with one to five objectives. */
  public TrCobraPlusPlusBuilder(DoubleProblem problem) {
    super(problem, Algorithm.TR_COBRA_PLUS_PLUS);
  }

  /**
   * Starts a builder for a problem with integer, binary or composite solutions.
   *
   * @since 0.2
   */
  public TrCobraPlusPlusBuilder(Problem<? extends Solution<?>> problem) {
    super(problem, Algorithm.TR_COBRA_PLUS_PLUS);
  }
}
