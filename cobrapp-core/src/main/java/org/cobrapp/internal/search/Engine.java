package org.cobrapp.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Rounding;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;

/** Turns a seed, a design, a search and the evaluations so far into the next point. */
public final class Engine {
  /** The first nudge of a point that has been taken; it doubles until the point is new. */
  private static final double NUDGE = 1e-9;

  /** Random tries for a new point before every combination of whole numbers is searched. */
  private static final int TRIES = 200;

  /** A mirrored point that a bound leaves nearer than this to the design teaches little. */
  private static final double MIRRORED_APART = 0.05;

  private final SearchSpace space;
  private final Task task;
  private final long seed;
  private final boolean replicates;
  private final Rounding rounding;
  private final Function<History, Search> algorithm;
  private final History history;
  private final List<double[]> opening;
  private final boolean hasStart;

  /** Every point that is evaluated or pending. */
  private final Set<double[]> taken = new TreeSet<>(Arrays::compare);

  /** Evaluations that the search learns from when the next point is wanted. */
  private final Deque<Evaluation> unread = new ArrayDeque<>();

  private @Nullable Search search;
  private Search.@Nullable Step step;
  private Optional<double[]> spare = Optional.empty();
  private boolean exhausted;

  /**
   * Prepares a run. The search is made once the design is evaluated.
   *
   * @param known evaluations from elsewhere, which cost no budget
   */
  public Engine(
      Task task,
      List<Evaluation> known,
      int budget,
      long seed,
      boolean replicates,
      Rounding rounding,
      Function<SearchSpace, InitialDesign> design,
      Function<History, Search> algorithm) {
    this.task = task;
    this.seed = new SplittableRandom(seed).nextLong();
    space = new SearchSpace(task, random(-2, 0), rounding);
    this.replicates = replicates;
    this.rounding = rounding;
    this.algorithm = algorithm;
    List<Evaluation> informative =
        known.stream().filter(e -> e.isAllowed() || space.hasPlaceFor(e.point())).toList();
    history =
        new History(
            space,
            task.objectives().size(),
            task.constraints(),
            (int) Math.min(Integer.MAX_VALUE, (long) budget + informative.size()));
    for (Evaluation evaluation : informative) {
      reserve(evaluation.point());
      history.add(sampleOf(evaluation));
    }
    Optional<double[]> start = task.start().or(() -> nearestToBest(informative));
    hasStart = start.isPresent();
    opening = opening(start.stream().toList(), design.apply(space));
  }

  private List<double[]> opening(List<double[]> starts, InitialDesign design) {
    RandomGenerator random = random(-1, 0);
    List<double[]> units = design.points(space.dimension(), random);
    if (!(units instanceof LazyList)) { // only the engine's own designs are
      units.forEach(this::requireInCube);
    }
    return new LazyList<>(
        starts.size() + units.size(),
        k ->
            rounding.round(
                k < starts.size()
                    ? starts.get(k).clone()
                    : allowedPoint(units.get(k - starts.size()), random),
                any -> true));
  }

  private void requireInCube(double[] unit) {
    if (unit.length != space.dimension() || !Arrays.stream(unit).allMatch(u -> u >= 0 && u <= 1)) {
      throw new InvalidInputException(
          "The initial design gave the point %s; it must have %s coordinates within [0, 1]"
              .formatted(Arrays.toString(unit), space.dimension()));
    }
  }

  private double[] allowedPoint(double[] unit, RandomGenerator random) {
    return space.unscale(
        space.inward(Vectors.of(unit.length, i -> ScaledBox.SIDE * unit[i] - 1), random));
  }

  /** A search needs an allowed point to start from, which a changed task may leave none of. */
  private Optional<double[]> nearestToBest(List<Evaluation> known) {
    return known.stream()
        .min(Evaluation.BEST_FIRST)
        .filter(best -> !best.isAllowed())
        .map(best -> space.unscale(space.scale(best.point())));
  }

  /** Notes a point that must not be proposed. */
  public void reserve(double[] point) {
    taken.add(key(point));
  }

  public void record(Evaluation evaluation) {
    reserve(evaluation.point());
    unread.add(evaluation);
  }

  /** Returns whether any allowed point is neither evaluated nor reserved. */
  public boolean hasRoom() {
    if (!exhausted && spare.filter(this::isNew).isEmpty()) {
      spare = anyNew(random(taken.size(), -1));
      exhausted = spare.isEmpty();
    }
    return !exhausted;
  }

  /** Returns a new point, in the user's units. There must be room for one. */
  public double[] next(List<double[]> pending) {
    double[] point = propose(pending);
    return isNew(point) ? rounding.round(point.clone(), this::isNew) : point;
  }

  private double[] propose(List<double[]> pending) {
    while (!unread.isEmpty()) {
      learn(unread.remove());
    }
    // Points told from elsewhere stand in for the design, but not for the start.
    int due = taken.size() < opening.size() ? opening.size() : hasStart ? 1 : 0;
    for (double[] point : opening.subList(0, due)) {
      if (isNew(point)) {
        return point;
      }
    }
    RandomGenerator random = random(history.size(), 1 + pending.size());
    List<double[]> underway = pending.stream().map(space::scale).toList();
    if (replicates && pending.isEmpty() && canModel() && step().replicate().isPresent()) {
      return step().replicate().get().evaluation().point();
    }
    double[] x = canModel() ? step().propose(underway, random) : whileWaiting(underway, random);
    for (double nudge = 0;
        nudge < ScaledBox.SIDE && Vectors.isFinite(x);
        nudge = Math.max(NUDGE, 2 * nudge)) {
      double[] point =
          space.unscale(
              nudge == 0 ? x : Vectors.plus(x, nudge, Vectors.direction(x.length, random)));
      if (isNew(point)) {
        return point;
      }
    }
    return anyNew(random).or(() -> spare).orElseThrow();
  }

  /** Idle workers mirror the pending design about its first point, which shows the curvature. */
  private double[] whileWaiting(List<double[]> underway, RandomGenerator random) {
    int next = taken.size() - opening.size() + 1;
    if (history.size() < opening.size() && next > 0 && next < opening.size()) {
      double[] first = space.scale(opening.get(0));
      double[] mirrored =
          space.nearest(Vectors.plus(Vectors.times(2, first), -1, space.scale(opening.get(next))));
      if (Vectors.clearance(mirrored, opening.stream().map(space::scale).toList()) > MIRRORED_APART
          && isNew(space.unscale(mirrored))) {
        return mirrored;
      }
    }
    return history.size() < opening.size()
        ? FailureModel.loneliest(history, underway, random)
        : AcceptanceSearch.propose(history, underway, random);
  }

  private Optional<double[]> anyNew(RandomGenerator random) {
    return Stream.generate(() -> space.unscale(space.randomPoint(random)))
        .limit(TRIES)
        .filter(this::isNew)
        .findFirst()
        .or(() -> space.find(this::isNew));
  }

  private void learn(Evaluation evaluation) {
    Search.Step planned = canModel() ? step() : null;
    history.add(sampleOf(evaluation));
    step = null;
    if (planned != null) {
      planned.learn();
    }
  }

  private Sample sampleOf(Evaluation evaluation) {
    return Sample.of(space.scale(evaluation.point()), evaluation, task);
  }

  private boolean canModel() {
    return history.size() >= opening.size() && history.acceptsAny();
  }

  private Search.Step step() {
    if (search == null) {
      search = algorithm.apply(history);
    }
    if (step == null) {
      step = search.plan(random(history.size(), 0));
    }
    return step;
  }

  /** Each use has a stream of its own, so that no draw depends on what was asked before. */
  private RandomGenerator random(int samples, int use) {
    return new SplittableRandom(seed + ((long) use << 32) + samples).split();
  }

  private boolean isNew(double[] point) {
    return !taken.contains(key(point));
  }

  /** Adding 0 makes −0 equal to 0. */
  private static double[] key(double[] point) {
    return Vectors.of(point.length, i -> point[i] + 0.0);
  }
}
