package org.cobrapp.internal.search.trust.local;

import org.cobrapp.internal.selection.ModelScoreboard;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Pool;

/** The pool and its models' record, which all local searches of a run share. */
public record KernelChoice(Pool pool, ModelScoreboard scoreboard) {
  /** Returns the choice of a run that has made no step yet. */
  public static KernelChoice of(Pool pool, ModelSelector selector) {
    return new KernelChoice(
        pool, new ModelScoreboard(selector, poolSize(pool), ModelScoreboard.Features.COMPARATIVE));
  }

  /**
   * Returns the number of models: each kernel with a linear tail, then each with squares too, then
   * the other surrogates.
   */
  public static int poolSize(Pool pool) {
    return 2 * pool.kernels().size() + pool.surrogates().size();
  }
}
