package org.cobrapp.internal.search.trust.noisy;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.noise.NoiseProfile;
import org.cobrapp.internal.noise.ScatterTest;
import org.cobrapp.internal.search.Search;

/**
 * Spends one of a search's evaluations right beside the best sample, since nothing else tells noise
 * from ripples. Where the user allows it, it repeats that sample instead.
 */
public final class NoiseProbe implements Search {
  /** The probe waits for this many samples in a row without a gain, which costs least... */
  private static final int STALL = 3;

  /** ... but for no more samples than this, and three for each variable. */
  private static final int LATEST = 20;

  /** A probe may fail, or a solver's input may have too few digits for it. */
  private static final int TRIES = 2;

  /** A variable this near to a bound stays, since a root's slope there would pass for noise. */
  private static final double AT_BOUND = 1e-3;

  private final History history;
  private final NoiseProfile noise;
  private final Search search;
  private int stalled;
  private int tries;

  public NoiseProbe(History history, NoiseProfile noise, Search search) {
    this.history = history;
    this.noise = noise;
    this.search = search;
  }

  @Override
  public Step plan(RandomGenerator random) {
    Step step = search.plan(random);
    stalled = history.best().equals(history.last()) ? 0 : stalled + 1;
    int d = history.dimension();
    boolean due =
        (history.size() >= 2 * d + 2 && stalled >= STALL) || history.size() >= 3 * d + LATEST;
    return due && tries < TRIES && !noise.isSettled() && history.best().evaluation().isAllowed()
        ? new ProbingStep(history.best(), step)
        : step;
  }

  private final class ProbingStep implements Step {
    private final Sample base;
    private final Step usual;

    /** Nothing if all variables are discrete. */
    private final Optional<double[]> beside;

    ProbingStep(Sample base, Step usual) {
      this.base = base;
      this.usual = usual;
      double[] x = base.x();
      List<Integer> discrete = history.space().integers();
      List<Integer> real =
          IntStream.range(0, x.length).filter(i -> !discrete.contains(i)).boxed().toList();
      List<Integer> inside = real.stream().filter(i -> Math.abs(x[i]) < 1 - AT_BOUND).toList();
      List<Integer> moved = inside.isEmpty() ? real : inside;
      double[] inward = Vectors.of(x.length, i -> moved.contains(i) ? -Math.copySign(1, x[i]) : 0);
      beside =
          Optional.of(Vectors.norm(inward))
              .filter(length -> length > 0)
              .map(length -> Vectors.plus(x, ScatterTest.PROBE / length, inward));
    }

    @Override
    public double[] propose(List<double[]> pending, RandomGenerator random) {
      return beside
          .filter(x -> Vectors.clearance(x, pending) > ScatterTest.DECISIVE)
          .orElseGet(() -> usual.propose(pending, random));
    }

    @Override
    public Optional<Sample> replicate() {
      return Optional.of(base);
    }

    @Override
    public void learn() {
      tries += Vectors.distance(history.last().x(), base.x()) <= ScatterTest.DECISIVE ? 1 : 0;
      usual.learn();
    }
  }
}
