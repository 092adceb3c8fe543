package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds {@link Algorithm#COBRA}. */
public final class CobraBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public CobraBuilder(DoubleProblem problem) {
    super(problem, Algorithm.COBRA);
  }
}
