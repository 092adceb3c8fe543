package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds {@link Algorithm#A_SACOBRA}. */
public final class ASacobraBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public ASacobraBuilder(DoubleProblem problem) {
    super(problem, Algorithm.A_SACOBRA);
  }
}
