package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds {@link Algorithm#COBRA_PLUS_PLUS}. */
public final class CobraPlusPlusBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public CobraPlusPlusBuilder(DoubleProblem problem) {
    super(problem, Algorithm.COBRA_PLUS_PLUS);
  }
}
