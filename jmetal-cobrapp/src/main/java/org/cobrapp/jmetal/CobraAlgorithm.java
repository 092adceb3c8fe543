package org.cobrapp.jmetal;

import org.jspecify.annotations.Nullable;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * One of cobrapp's algorithms for a {@code DoubleProblem}; a {@link CobraAlgorithmBuilder} makes
 * it.
 */
public final class CobraAlgorithm extends TypedCobraAlgorithm<DoubleSolution> {
  private static final long serialVersionUID = 1;

  CobraAlgorithm(Settings settings, Batches batches, @Nullable Termination termination) {
    super(settings, batches, termination, DoubleSolution.class);
  }
}
