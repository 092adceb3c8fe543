package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds {@link Algorithm#SACOBRA}. */
public final class SacobraBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public SacobraBuilder(DoubleProblem problem) {
    super(problem, Algorithm.SACOBRA);
  }
}
