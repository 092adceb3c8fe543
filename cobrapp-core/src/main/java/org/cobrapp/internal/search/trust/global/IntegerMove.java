package org.cobrapp.internal.search.trust.global;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.search.Coordinates;
import org.cobrapp.internal.search.IntegerRounding;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.space.SearchSpace;

/**
 * A move to neighbouring whole numbers, with the real variables adapted on the models. A local
 * search cannot make it once its radius is shorter than a step.
 */
final class IntegerMove {
  /** The most moves of a single integer that are weighed: more choose better and take longer. */
  private static final int MOVES = 16;

  /** The steps that the other integers may go, in the one move that forces none. */
  private static final int STRIDE = 3;

  private IntegerMove() {}

  /** Returns the most promising move that leads to the whole numbers of no known basin. */
  static Optional<double[]> best(
      History history, double[] from, List<double[]> basins, RandomGenerator random) {
    SearchSpace space = history.space();
    IntegerRounding rounding = new IntegerRounding(space, Coordinates.BOX);
    Subproblem problem =
        new Subproblem(
            WholeBoxModels.objectiveNear(history, from),
            WholeBoxModels.constraints(history, from),
            space.region());
    List<Subproblem> moves = new ArrayList<>();
    Subproblem near = problem.within(windows(rounding, from, 1));
    for (int axis : space.integers()) {
      for (int side : new int[] {1, -1}) {
        if (side * from[axis] < 1) {
          moves.add(
              random.nextInt(moves.size() + 1),
              near.within(rounding.window(axis, from, side, side)));
        }
      }
    }
    boolean onlyIntegers = space.integers().size() == space.dimension();
    List<double[]> known = onlyIntegers ? history.points() : basins;
    Stream<Sqp.Solution> adapted =
        Stream.concat(
                Stream.of(problem.within(windows(rounding, from, STRIDE))),
                moves.stream().limit(MOVES))
            .map(move -> rounding.round(move, move.solve(from), space.integers()).solution());
    return Stream.concat(adapted, singleMoves(problem, rounding, from))
        .filter(
            move ->
                known.stream().noneMatch(x -> space.shareIntegers(x, space.nearest(move.point()))))
        .min(problem.bestFirst())
        .map(Sqp.Solution::point);
  }

  /** The moves in which no other integer follows, for when the adapted ones are all known. */
  private static Stream<Sqp.Solution> singleMoves(
      Subproblem problem, IntegerRounding rounding, double[] from) {
    SearchSpace space = rounding.space();
    return space.integers().stream()
        .flatMap(
            axis ->
                Stream.of(1, -1)
                    .map(
                        side -> {
                          double[] x = space.shifted(from, axis, side);
                          return problem.within(rounding.pins(space.integers(), x)).solve(x);
                        }));
  }

  private static List<SmoothFunction> windows(IntegerRounding rounding, double[] from, int steps) {
    return rounding.space().integers().stream()
        .flatMap(axis -> rounding.window(axis, from, -steps, steps).stream())
        .toList();
  }
}
