package org.cobrapp.internal.search.trust.local;

import java.util.List;
import org.cobrapp.internal.selection.ModelScoreboard;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;

/** The pool's kernels and their record, which all local searches of a run share. */
public record KernelChoice(List<Kernel> kernels, ModelScoreboard scoreboard) {
  /** Returns the choice of a run that has made no step yet. */
  public static KernelChoice of(List<Kernel> kernels, ModelSelector selector) {
    return new KernelChoice(
        kernels,
        new ModelScoreboard(selector, poolSize(kernels), ModelScoreboard.Features.COMPARATIVE));
  }

  /** Returns the number of models: each kernel with a linear tail, then each with squares too. */
  public static int poolSize(List<Kernel> kernels) {
    return 2 * kernels.size();
  }
}
