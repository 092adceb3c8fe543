package org.cobrapp.internal.search.trust.noisy;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.analysis.StopRule;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.Recommender;
import org.cobrapp.internal.noise.ScatterTest;
import org.cobrapp.internal.search.Search;

/**
 * Spends a run's last evaluations on designs to recommend, where outputs are noisy or rounded: a
 * recommendation must have been evaluated, and a search's own samples lie on or around the limits.
 */
public final class FinalDesigns implements Search {
  /**
   * The chance that each may break a limit, from the last one back. Each sample moves the models,
   * so the earlier ones are safer, to hold all the same.
   */
  private static final double[] RISKS = {0.003, 0.001, 0.0001};

  private final History history;
  private final StopRule stop;
  private final Search search;

  /** Takes the history on the declared scales, as the recommendation does. */
  public FinalDesigns(History history, StopRule stop, Search search) {
    this.stop = stop;
    this.history = history;
    this.search = search;
  }

  @Override
  public Step plan(RandomGenerator random) {
    Step usual = search.plan(random);
    return new Step() {
      @Override
      public double[] propose(List<double[]> pending, RandomGenerator random) {
        int later = later(pending.size());
        Optional<Recommender> recommender =
            isFinal(later) ? Recommender.of(history) : Optional.empty();
        return recommender
            .map(models -> models.aim(RISKS[later]))
            .or(() -> pending.isEmpty() ? missingDesign() : Optional.empty())
            .filter(x -> Vectors.clearance(x, history.points()) > ScatterTest.DECISIVE)
            .orElseGet(() -> usual.propose(pending, random));
      }

      @Override
      public Optional<Sample> replicate() {
        return usual.replicate().filter(sample -> !isFinal(later(0)) && missingDesign().isEmpty());
      }

      @Override
      public void learn() {
        usual.learn();
      }
    };
  }

  /** A run that may stop early does not know which evaluations are its last. */
  private Optional<double[]> missingDesign() {
    return stop.missingDesign(history).map(history.space()::scale);
  }

  /** Returns the evaluations that the budget has after the next. */
  private int later(int pending) {
    return history.budget() - history.size() - pending - 1;
  }

  private boolean isFinal(int later) {
    return later >= 0 && later < RISKS.length;
  }
}
