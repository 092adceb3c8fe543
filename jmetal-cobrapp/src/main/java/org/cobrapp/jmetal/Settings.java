package org.cobrapp.jmetal;

import java.io.Serializable;
import java.util.Optional;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;

/** What a builder has settled for the optimizer. A part that is null is the optimizer's default. */
@SuppressWarnings("serial") // it is serializable if the caller's parts are
record Settings(
    Task task,
    Algorithm algorithm,
    long seed,
    @Nullable Integer budget,
    @Nullable InitialDesign design,
    @Nullable Pool pool,
    @Nullable ModelSelector selector)
    implements Serializable {
  Optimizer optimizer() {
    Optimizer.Builder options = Optimizer.builder(task).algorithm(algorithm).seed(seed);
    Optional.ofNullable(budget).ifPresent(options::budget);
    Optional.ofNullable(design).ifPresent(options::initialDesign);
    Optional.ofNullable(pool).ifPresent(options::pool);
    Optional.ofNullable(selector).ifPresent(options::selector);
    return options.build();
  }
}
