package org.cobrapp.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.space.Axis;
import org.cobrapp.internal.space.ScaledBox;
import org.cobrapp.internal.space.SearchSpace;

/**
 * Rounds a subproblem's solution to whole numbers. It pins one integer after another, below or
 * above, whichever the models prefer once the other variables have adapted.
 */
public record IntegerRounding(SearchSpace space, Coordinates coordinates) {
  /**
   * Both ways are tried for this many integers; those nearer to a whole number are just rounded.
   */
  private static final int BRANCHINGS = 6;

  /** The half-width of a pin, whose two sides would otherwise contradict each other by rounding. */
  private static final double PLAY = 1e-13;

  /** A coordinate this near to a whole number's is whole. */
  private static final double WHOLE = 1e-8;

  /** A solution, and the constraints that hold its integers. */
  public record Rounded(List<SmoothFunction> pins, Sqp.Solution solution) {}

  /** Returns the constraints that keep an integer within some steps of its value at x. */
  private List<SmoothFunction> window(int axis, double[] x, int from, int to) {
    Axis along = space.axis(axis);
    return ScaledBox.slab(
            x.length, axis, along.shifted(x[axis], from) - PLAY, along.shifted(x[axis], to) + PLAY)
        .stream()
        .map(coordinates::pull)
        .toList();
  }

  /** Returns the constraints that keep some integers at their values at x. */
  public List<SmoothFunction> pins(List<Integer> axes, double[] x) {
    return axes.stream().flatMap(axis -> window(axis, x, 0, 0).stream()).toList();
  }

  /** Rounds some integers of a solution that ignored that they are whole. */
  public Rounded round(Subproblem problem, Sqp.Solution relaxed, List<Integer> axes) {
    Rounded rounded = new Rounded(List.of(), relaxed);
    List<Integer> open = new ArrayList<>(axes);
    while (true) {
      double[] x = coordinates.toBox(rounded.solution().point());
      ToDoubleFunction<Integer> offset = axis -> x[axis] - space.axis(axis).shifted(x[axis], 0);
      List<Integer> broken =
          open.stream()
              .filter(axis -> Math.abs(offset.applyAsDouble(axis)) > WHOLE)
              .sorted(
                  Comparator.comparingDouble(
                      axis ->
                          Math.abs(offset.applyAsDouble(axis)) / space.axis(axis).step(x[axis])))
              .toList();
      if (broken.isEmpty()) {
        return new Rounded(joined(rounded.pins(), pins(open, x)), rounded.solution());
      }
      List<Integer> next = broken.subList(0, Math.max(1, broken.size() - BRANCHINGS));
      Rounded nearer = pinned(problem, rounded, pins(next, x));
      if (next.size() == 1) {
        int side = offset.applyAsDouble(next.get(0)) > 0 ? 1 : -1;
        Rounded farther = pinned(problem, rounded, window(next.get(0), x, side, side));
        rounded =
            problem.bestFirst().compare(farther.solution(), nearer.solution()) < 0
                ? farther
                : nearer;
      } else {
        rounded = nearer;
      }
      open.removeAll(next);
    }
  }

  private static Rounded pinned(Subproblem problem, Rounded before, List<SmoothFunction> more) {
    List<SmoothFunction> pins = joined(before.pins(), more);
    return new Rounded(pins, problem.within(pins).solve(before.solution().point()));
  }

  private static List<SmoothFunction> joined(
      List<SmoothFunction> first, List<SmoothFunction> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
