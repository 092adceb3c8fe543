package org.cobrapp.internal.search.trust.noisy;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.NoiseProfile;
import org.cobrapp.internal.noise.SmoothedModels;
import org.cobrapp.internal.noise.SmoothedProblem;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.Search;

/**
 * Goes on in a basin where a local search has drowned in noise. Its centre is the optimum of
 * smoothed models, not a lucky sample, and no single step is judged.
 */
public final class SmoothingSearch {
  /** The standard errors by which the centre keeps inside each limit. */
  static final double MARGIN = 1;

  /** The most that the centre moves in a step. */
  private static final double STRIDE = 0.3;

  /**
   * A loss is not worth a step if it is under this share of a typical sample's gap to the best one.
   */
  private static final double NEGLIGIBLE = 2e-5;

  /** The search ends after this many steps in a row with such a loss... */
  private static final int IDLE_STEPS = 3;

  /** ... or after this many in all, and twelve for each variable: the loss falls only as 1 / √n. */
  private static final int MOST_STEPS = 50;

  /**
   * Once the loss is under the noise, it pauses after every so many steps, and three a variable.
   */
  private static final int STINT = 10;

  private final History history;
  private final SmoothedModels models;
  private double[] centre;
  private int steps;
  private int idle;
  private int sincePause;

  public SmoothingSearch(History history, NoiseProfile noise, Sample start) {
    this.history = history;
    models = new SmoothedModels(history, noise);
    centre = start.x();
  }

  /** Returns the next step; nothing if the search has ended, or pauses for a look elsewhere. */
  public Optional<Search.Step> plan(RandomGenerator random) {
    int d = history.dimension();
    if (idle >= IDLE_STEPS || steps >= MOST_STEPS + 12 * d) {
      return Optional.empty();
    }
    models.follow(centre);
    FailureModel failures = new FailureModel(history, centre);
    SmoothedProblem.Optimum optimum =
        new SmoothedProblem(models, failures, centre, STRIDE, MARGIN).solve();
    double gain = models.of(0).mean().value(centre) - models.of(0).mean().value(optimum.x());
    centre = optimum.x();
    SmoothingStep step = new SmoothingStep(models, failures, optimum, random, this::learn);
    double loss = step.loss() + Math.max(0, gain);
    boolean hidden =
        IntStream.range(0, history.outputs())
                .noneMatch(k -> optimum.prices()[k] > 0 && models.noise().scatters(k))
            && loss < step.noise();
    idle = loss < NEGLIGIBLE * typicalGap() || hidden || step.noise() == 0 ? idle + 1 : 0;
    if (sincePause >= STINT + 3 * d && loss < step.noise()) {
      sincePause = 0;
      return Optional.empty();
    }
    return Optional.of(step);
  }

  private void learn() {
    steps++;
    sincePause++;
  }

  /** The first samples are not yet crowded around the optimum. */
  private double typicalGap() {
    double best = history.best().objective();
    return Vectors.median(
        history.usable().stream()
            .limit(2L * history.dimension() + 2)
            .mapToDouble(sample -> Math.abs(sample.objective() - best))
            .toArray());
  }
}
