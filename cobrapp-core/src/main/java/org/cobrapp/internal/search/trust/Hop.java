package org.cobrapp.internal.search.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.math.Smooth;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.search.Chart;
import org.cobrapp.internal.search.Dive;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.space.Space;

/**
 * A move to neighbouring whole numbers, with the real variables adapted on the models. A local
 * search cannot make it once its radius is shorter than a step.
 */
final class Hop {
  /** The most moves of a single integer that are weighed: more choose better and take longer. */
  private static final int MOVES = 16;

  /** The steps that the other integers may go, in the one move that forces none. */
  private static final int STRIDE = 3;

  private Hop() {}

  /** Returns the most promising move that leads to the whole numbers of no known basin. */
  static Optional<double[]> best(
      History history, double[] from, List<double[]> basins, RandomGenerator random) {
    Space space = history.space();
    Dive dive = new Dive(space, Chart.BOX);
    Subproblem problem =
        new Subproblem(
            WideModels.objectiveNear(history, from),
            WideModels.constraints(history, from),
            space.region());
    List<Subproblem> moves = new ArrayList<>();
    Subproblem near = problem.within(windows(dive, from, 1));
    for (int axis : space.integers()) {
      for (int side : new int[] {1, -1}) {
        if (side * from[axis] < 1) {
          moves.add(
              random.nextInt(moves.size() + 1), near.within(dive.window(axis, from, side, side)));
        }
      }
    }
    boolean onlyIntegers = space.integers().size() == space.dimension();
    List<double[]> known = onlyIntegers ? history.points() : basins;
    Stream<Sqp.Solution> adapted =
        Stream.concat(
                Stream.of(problem.within(windows(dive, from, STRIDE))), moves.stream().limit(MOVES))
            .map(move -> dive.round(move, move.solve(from), space.integers()).solution());
    return Stream.concat(adapted, singleMoves(problem, dive, from))
        .filter(
            move ->
                known.stream().noneMatch(x -> space.shareIntegers(x, space.nearest(move.point()))))
        .min(problem.bestFirst())
        .map(Sqp.Solution::point);
  }

  /** The moves in which no other integer follows, for when the adapted ones are all known. */
  private static Stream<Sqp.Solution> singleMoves(Subproblem problem, Dive dive, double[] from) {
    Space space = dive.space();
    return space.integers().stream()
        .flatMap(
            axis ->
                Stream.of(1, -1)
                    .map(
                        side -> {
                          double[] x = from.clone();
                          x[axis] = space.axis(axis).shifted(x[axis], side);
                          return problem.within(dive.pins(space.integers(), x)).solve(x);
                        }));
  }

  private static List<Smooth> windows(Dive dive, double[] from, int steps) {
    return dive.space().integers().stream()
        .flatMap(axis -> dive.window(axis, from, -steps, steps).stream())
        .toList();
  }
}
