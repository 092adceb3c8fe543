package org.cobrapp.jmetal;

import org.cobrapp.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Builds {@link Algorithm#TR_COBRA_PLUS_PLUS}. */
public final class TrCobraPlusPlusBuilder extends CobraAlgorithmBuilder {
  /** Starts a builder for a single-objective problem. */
  public TrCobraPlusPlusBuilder(DoubleProblem problem) {
    super(problem, Algorithm.TR_COBRA_PLUS_PLUS);
  }
}
