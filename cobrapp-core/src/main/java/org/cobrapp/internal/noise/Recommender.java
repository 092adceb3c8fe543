package org.cobrapp.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.NormalDistribution;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.scale.ScaleChoice;
import org.cobrapp.internal.scale.Scales;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Constraint;

/**
 * Finds the evaluated design that is best on smoothed models and likely to hold. It depends on the
 * history alone, so it serves every algorithm, and samples that the user brings.
 */
public final class Recommender {
  /**
   * A design holds if its chance of breaking some limit is under this. The true chance is several
   * times the models', since they smooth kinks, and the luckiest of many candidates wins.
   */
  private static final double RISK = 0.008;

  /** One with a greater chance is more likely to break a limit than not. */
  private static final double EVEN = 0.5;

  /** The chance given to a value that prints as within its limit, but may be beyond it. */
  private static final double DOUBTFUL = 0.05;

  /** The times that the models move to the best sample by their estimates. */
  private static final int MOVES = 3;

  /** The times that the margins are set anew at the models' optimum, and how far it may move. */
  private static final int AIMS = 3;

  private static final double REACH = 0.1;

  private final SearchSpace declared;
  private final History history;
  private final Scales scales;
  private final NoiseProfile noise;
  private final SmoothedModels models;
  private double[] centre;

  private Recommender(SearchSpace declared, History history, Scales scales, NoiseProfile noise) {
    this.declared = declared;
    this.history = history;
    this.scales = scales;
    this.noise = noise;
    models = new SmoothedModels(history, noise);
    centre = history.best().x();
    models.settle(centre);
    for (int move = models.isLarge() ? 1 : MOVES; move > 0; move--) {
      centre = choose(EVEN).x();
      models.settle(centre);
    }
  }

  /**
   * Fits a history on the declared scales; nothing if its outputs are exact or none is accepted.
   */
  public static Optional<Recommender> of(History declared) {
    if (!declared.acceptsAny()) {
      return Optional.empty();
    }
    Scales scales = ScaleChoice.of(declared, Optional.empty());
    return of(declared.space(), scales.applyTo(declared), scales);
  }

  /** Fits a history that is on these scales, and accepts some sample; nothing if it is exact. */
  public static Optional<Recommender> of(SearchSpace declared, History history, Scales scales) {
    NoiseProfile noise = new NoiseProfile(history, scales);
    return noise.isExact()
        ? Optional.empty()
        : Optional.of(new Recommender(declared, history, scales, noise));
  }

  /** Returns the design to build: the best that holds, or else the nearest to holding. */
  public Sample choose() {
    return choose(RISK);
  }

  /**
   * Returns the belief about a chosen sample's output, in the user's units: a cost or an excess.
   */
  public OutputBelief belief(Sample chosen, int output) {
    return OutputBelief.of(models, chosen, output).unscaled(scales.outputs().get(output));
  }

  /** Returns the samples of the models. */
  public List<Sample> samples() {
    return models.around(centre);
  }

  /** Returns an output's model over some samples, with the variances that all have shown. */
  public SmoothFunction fit(int output, List<Sample> samples) {
    return models.of(output).fittedTo(models.observations(output, centre, samples)).mean();
  }

  /** Returns the best place, on the declared scales, that has this chance of breaking a limit. */
  public double[] aim(double risk) {
    FailureModel failures = new FailureModel(history, centre);
    double[] x = centre;
    long active = 1;
    for (int round = 0; round < AIMS; round++) {
      double errors = NormalDistribution.quantile(1 - risk / active);
      SmoothedProblem.Optimum optimum =
          new SmoothedProblem(models, failures, x, REACH, errors).solve();
      x = optimum.x();
      active =
          Math.max(1, Arrays.stream(optimum.prices()).skip(1).filter(price -> price > 0).count());
    }
    return declared.from(history.space(), x);
  }

  private Sample choose(double allowed) {
    List<Sample> candidates =
        new ArrayList<>(history.usable().stream().filter(this::isCandidate).toList());
    Map<Sample, Double> costs = new HashMap<>();
    for (Sample sample : candidates) {
      OutputBelief objective = OutputBelief.of(models, sample, 0);
      costs.put(sample, objective.value() + objective.error()); // so that luck does not win
    }
    candidates.sort(Comparator.comparing(costs::get));
    Sample safest = history.best();
    double least = EVEN;
    for (Sample sample : candidates) {
      double risk = risk(sample, Math.max(least, allowed));
      if (risk <= allowed) {
        return sample;
      }
      if (risk < least) {
        least = risk;
        safest = sample;
      }
    }
    return safest;
  }

  private boolean isCandidate(Sample sample) {
    return history.accepts(sample) && sample.evaluation().isAllowed();
  }

  /** Returns the sum of the chances that each limit is broken, or any part of it over a bound. */
  private double risk(Sample sample, double bound) {
    double risk = 0;
    for (Iterator<Integer> rest = history.graded().iterator(); rest.hasNext() && risk <= bound; ) {
      risk += riskOfLimit(sample, rest.next());
    }
    return risk;
  }

  /** A value that is only rounded holds if all that it may stand for do. */
  private double riskOfLimit(Sample sample, int index) {
    Constraint constraint = history.constraints().get(index);
    DoubleUnaryOperator excess =
        g -> constraint.isEquality() ? Math.abs(g) - constraint.tolerance() : g;
    if (noise.scatters(index + 1)) {
      OutputBelief belief = OutputBelief.of(models, sample, index + 1);
      return NormalDistribution.cumulative(
          excess.applyAsDouble(belief.value()) / Math.max(Double.MIN_NORMAL, belief.error()));
    }
    double reported = excess.applyAsDouble(sample.constraint(index));
    double half = noise.spacing(sample, index + 1) / 2;
    return reported > 0 ? 1 : reported + half > 0 ? DOUBTFUL : 0;
  }
}
