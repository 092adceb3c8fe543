package org.cobrapp.internal.search.trust.noisy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.ScatterTest;
import org.cobrapp.internal.noise.SmoothedModels;
import org.cobrapp.internal.noise.SmoothedProblem;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.Search;

/** A step to where a sample would tell most about the optimum of the smoothed models. */
final class SmoothingStep implements Search.Step {
  /** The rivals of the optimum: more judge a sample better, and each costs a subproblem. */
  private static final int RIVALS = 3;

  /** How far from the optimum they may be. */
  private static final double RIVAL_RADIUS = 0.5;

  /** The distances of the candidates from the optimum, along the way to a rival and back. */
  private static final double[] DISTANCES = {0.8, 0.3, 0.13, 0.04};

  /** A pending point within this share of a candidate's distance makes that one pointless. */
  private static final double TAKEN = 0.5;

  /** Once so many samples for each variable are... */
  private static final double SETTLED = 0.7;

  /** ... this near to the optimum, an axis that none has varied... */
  private static final double NEAR = 0.5;

  /** ... gets a move of this length. */
  private static final double TRY = 0.15;

  /** The most that a candidate is moved off a known point. */
  private static final double WIDEST_DITHER = 0.02;

  private final History history;
  private final FailureModel failures;
  private final double[] optimum;
  private final InformationGain gain;
  private final List<double[]> candidates = new ArrayList<>();
  private final double noise;

  /** Over this distance the objective changes by its noise; a nearer sample may share it. */
  private final double dither;

  private final Runnable learner;

  SmoothingStep(
      SmoothedModels models,
      FailureModel failures,
      SmoothedProblem.Optimum found,
      RandomGenerator random,
      Runnable learner) {
    this.failures = failures;
    this.learner = learner;
    history = models.history();
    optimum = found.x();
    SmoothedProblem problem =
        new SmoothedProblem(models, failures, optimum, RIVAL_RADIUS, SmoothingSearch.MARGIN);
    List<double[]> rivals =
        Stream.generate(() -> problem.drawOptimum(random))
            .limit(models.isLarge() ? 1 : RIVALS)
            .toList();
    gain = new InformationGain(models, found, rivals);
    candidates.add(optimum);
    rivals.forEach(rival -> addCandidates(rival, random));
    noise = models.noise(found.prices());
    double slope = Vectors.norm(models.of(0).mean().gradient(optimum));
    dither =
        Math.max(
            10 * ScatterTest.DECISIVE,
            noise < WIDEST_DITHER * slope ? noise / slope : WIDEST_DITHER);
  }

  private void addCandidates(double[] rival, RandomGenerator random) {
    double[] way = Vectors.minus(rival, optimum);
    if (Vectors.norm(way) > ScatterTest.DECISIVE) {
      candidates.add(rival);
    } else {
      way = Vectors.direction(way.length, random);
    }
    double stretch = random.nextDouble(0.7, 1.3) / Vectors.norm(way);
    for (double distance : DISTANCES) {
      candidates.add(history.space().nearest(Vectors.plus(optimum, stretch * distance, way)));
      candidates.add(history.space().nearest(Vectors.plus(optimum, -stretch * distance, way)));
    }
  }

  /** Returns what the models' errors cost at their optimum, in the objective's units. */
  double loss() {
    return gain.loss();
  }

  /** Returns the noise of one sample's Lagrangian, in the objective's units. */
  double noise() {
    return noise;
  }

  @Override
  public double[] propose(List<double[]> pending, RandomGenerator random) {
    double[] best = target(pending);
    return Math.min(Vectors.clearance(best, pending), Vectors.clearance(best, history.points()))
            > dither / 2
        ? best
        : Vectors.plus(best, dither, Vectors.direction(best.length, random));
  }

  @Override
  public Optional<Sample> replicate() {
    double[] best = target(List.of());
    return Optional.of(history.informativeNear(best).iterator().next())
        .filter(
            nearest ->
                Vectors.distance(nearest.x(), best) <= dither / 2
                    && nearest.evaluation().isAllowed());
  }

  @Override
  public void learn() {
    learner.run();
  }

  private double[] target(List<double[]> pending) {
    return untriedAxis(pending).orElseGet(() -> mostInformative(pending));
  }

  /**
   * Returns a move along an axis that no near sample has varied, as on a bound. The models know its
   * slope only from afar, where another variable may have hidden it, and are too sure of it.
   */
  private Optional<double[]> untriedAxis(List<double[]> pending) {
    List<double[]> near =
        Stream.concat(history.points().stream(), pending.stream())
            .filter(x -> Vectors.distance(x, optimum) < NEAR)
            .toList();
    return IntStream.range(0, near.size() > optimum.length * SETTLED ? optimum.length : 0)
        .filter(i -> !history.space().integers().contains(i))
        .filter(i -> near.stream().allMatch(x -> Math.abs(x[i] - optimum[i]) < TRY / 3))
        .mapToObj(
            i ->
                Vectors.plus(
                    optimum, -Math.copySign(TRY, optimum[i]), Vectors.axis(optimum.length, i, 1)))
        .map(history.space()::nearest)
        .filter(x -> Vectors.clearance(x, near) > TRY / 3)
        .findFirst();
  }

  private double[] mostInformative(List<double[]> pending) {
    List<double[]> open =
        candidates.stream()
            .filter(x -> Vectors.clearance(x, pending) >= TAKEN * Vectors.distance(x, optimum))
            .toList();
    return open.get(
        Vectors.argMin(
            Vectors.of(open.size(), k -> -gain.at(open.get(k)) * failures.chance(open.get(k)))));
  }
}
