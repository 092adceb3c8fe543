package org.cobrapp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.internal.history.Box;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;

/** Turns a seed, a design, a search and the evaluations so far into the next point. */
public final class Engine {

  /** The first nudge of a point that has been taken; it doubles until the point is new. */
  private static final double NUDGE = 1e-9;

  private final Box box;
  private final long seed;
  private final Function<History, Search> algorithm;
  private final History history;
  private final List<double[]> opening = new ArrayList<>();
  private final boolean hasStart;
  private @Nullable Search search;
  private Search.@Nullable Step step;

  /** Prepares a run. The search is made once the design is evaluated. */
  public Engine(
      Task task, int budget, long seed, InitialDesign design, Function<History, Search> algorithm) {
    box = new Box(task);
    this.seed = new SplittableRandom(seed).nextLong();
    this.algorithm = algorithm;
    history = new History(box.dimension(), task.constraints(), budget);
    hasStart = task.start().isPresent();
    task.start().ifPresent(opening::add);
    for (double[] unit : design.points(box.dimension(), random(-1, 0))) {
      if (unit.length != box.dimension() || !Arrays.stream(unit).allMatch(u -> u >= 0 && u <= 1)) {
        throw new IllegalArgumentException(
            "The initial design gave the point %s; it must have %s coordinates within [0, 1]"
                .formatted(Arrays.toString(unit), box.dimension()));
      }
      opening.add(box.unscale(Vectors.of(unit.length, i -> Box.SIDE * unit[i] - 1)));
    }
  }

  /**
   * Returns a point, in the user's units, that is neither evaluated nor pending. The box must hold
   * one.
   *
   * @param evaluations all so far: those of the previous call, and any that came since
   */
  public double[] next(List<Evaluation> evaluations, List<double[]> pending) {
    evaluations.subList(history.size(), evaluations.size()).forEach(this::learn);
    List<double[]> taken = new ArrayList<>(pending);
    evaluations.forEach(evaluation -> taken.add(evaluation.point()));
    // Points told from elsewhere stand in for the design, but not for the start.
    int due = taken.size() < opening.size() ? opening.size() : hasStart ? 1 : 0;
    for (double[] point : opening.subList(0, due)) {
      if (isNew(point, taken)) {
        return point;
      }
    }
    RandomGenerator random = random(history.size(), 1 + pending.size());
    List<double[]> underway = pending.stream().map(box::scale).toList();
    double[] x =
        canModel()
            ? step().propose(underway, random)
            : Barrier.loneliest(history, underway, random);
    double[] point = box.unscale(x);
    for (double nudge = NUDGE; !isNew(point, taken); nudge *= 2) {
      point =
          box.unscale(
              nudge < 1
                  ? Vectors.plus(x, nudge, Vectors.direction(x.length, random))
                  : Box.randomPoint(x.length, random));
    }
    return point;
  }

  private void learn(Evaluation evaluation) {
    Search.Step planned = canModel() ? step() : null;
    history.add(new Sample(box.scale(evaluation.point()), evaluation));
    step = null;
    if (planned != null) {
      planned.learn();
    }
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

  private static boolean isNew(double[] point, List<double[]> taken) {
    return Vectors.isFinite(point)
        && taken.stream()
            .noneMatch(
                other -> IntStream.range(0, point.length).allMatch(i -> point[i] == other[i]));
  }
}
