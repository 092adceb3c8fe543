package org.cobrapp.internal.scale;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.search.Search;

/** Runs a search on the scales that the data choose, and starts it anew when they change. */
public final class RescaledSearch implements Search {
  /** The scales are judged again when the history has grown by this factor. */
  private static final double GROWTH = 1.3;

  private final History declared;
  private final BiFunction<History, Scales, Search> algorithm;
  private Scales scales;
  private History scaled;
  private Search search;
  private int judged;

  public RescaledSearch(History declared, BiFunction<History, Scales, Search> algorithm) {
    this.declared = declared;
    this.algorithm = algorithm;
    scales = ScaleChoice.of(declared, Optional.empty());
    judged = declared.size();
    scaled = scales.applyTo(declared);
    search = algorithm.apply(scaled, scales);
  }

  @Override
  public Step plan(RandomGenerator random) {
    if (declared.size() >= GROWTH * judged || isOutOfStep()) {
      judged = declared.size();
      Scales likeliest = ScaleChoice.of(declared, Optional.of(scales));
      if (!likeliest.equals(scales) || isOutOfStep()) {
        scales = likeliest;
        scaled = scales.applyTo(declared);
        search = algorithm.apply(scaled, scales);
      }
    }
    return new RescaledStep(search.plan(random));
  }

  /** A sample had no value on its scale, or an earlier value has turned out to be a penalty. */
  private boolean isOutOfStep() {
    return scaled.size() < declared.size() || scaled.usable().size() != declared.usable().size();
  }

  private final class RescaledStep implements Step {
    private final Step step;

    RescaledStep(Step step) {
      this.step = step;
    }

    @Override
    public double[] propose(List<double[]> pending, RandomGenerator random) {
      List<double[]> underway =
          pending.stream().map(x -> scaled.space().from(declared.space(), x)).toList();
      return declared.space().from(scaled.space(), step.propose(underway, random));
    }

    @Override
    public Optional<Sample> replicate() {
      return step.replicate();
    }

    @Override
    public void learn() {
      if (scales.admit(declared.known(declared.last()))) {
        scales.update(scaled, declared);
        step.learn();
      }
    }
  }
}
