package org.cobrapp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  /** Random points among which the loneliest is taken, while there is nothing to model. */
  private static final int CANDIDATES = 50;

  /** The first nudge of a point that has been taken; it doubles until the point is new. */
  private static final double NUDGE = 1e-9;

  private final Box box;
  private final long seed;
  private final Search search;
  private final History history;
  private final List<double[]> opening = new ArrayList<>();
  private final boolean hasStart;
  private Search.@Nullable Step step;

  public Engine(Task task, int budget, long seed, InitialDesign design, Search search) {
    box = new Box(task);
    this.seed = new SplittableRandom(seed).nextLong();
    this.search = search;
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
    double[] x =
        canModel()
            ? step().propose(pending.stream().map(box::scale).toList(), random)
            : loneliest(taken.stream().map(box::scale).toList(), random);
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
    if (step == null) {
      step = search.plan(history, random(history.size(), 0));
    }
    return step;
  }

  private double[] loneliest(List<double[]> taken, RandomGenerator random) {
    return Stream.generate(() -> Box.randomPoint(box.dimension(), random))
        .limit(CANDIDATES)
        .max(Comparator.comparingDouble(x -> Vectors.clearance(x, taken)))
        .orElseThrow();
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
