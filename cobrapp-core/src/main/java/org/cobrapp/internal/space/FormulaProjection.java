package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;

/**
 * The projection onto a polytope and the limits on formulas. Those may be of any shape, so it is a
 * local search, which can fail.
 *
 * @param walls the linear constraints and the limits
 * @param holds whether values meet the limits to the last bit
 */
record FormulaProjection(
    BoxEncoding encoding, Polytope polytope, List<SmoothFunction> walls, Predicate<double[]> holds)
    implements Projection {
  /** How far inside the walls it aims, in turn, until rounding leaves the values inside too. */
  private static final double[] INSETS = {1e-15, 1e-13, 1e-11, 1e-9, 1e-7, 1e-5};

  /** Widens a cell, whose sides may coincide. */
  private static final double PLAY = 1e-15;

  /** While a choice is open, it ignores the formulas. */
  @Override
  public Optional<double[]> project(double[] target, Cell cell, boolean strictly) {
    Optional<double[]> linear = polytope.project(target, cell, strictly);
    List<Integer> open = IntStream.range(0, target.length).filter(cell::isOpen).boxed().toList();
    if (linear.isEmpty()
        || open.stream().anyMatch(encoding::isChoice)
        || holds.test(linear.get())) {
      return linear;
    }
    double[] x = encoding.place(linear.get());
    for (int k = 0; k < INSETS.length && !open.isEmpty(); k++) {
      List<SmoothFunction> limits = sides(cell);
      for (SmoothFunction wall : walls) {
        limits.add(wall.affine(1, INSETS[k]));
      }
      Sqp.Solution nearest = Sqp.minimize(SmoothFunction.bowl(x), limits, x, StoppingRule.FULL);
      x = nearest.point();
      Optional<double[]> found =
          polytope.project(encoding.relaxed(x), cell, strictly).filter(holds);
      if (found.isPresent() || !nearest.feasible()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private List<SmoothFunction> sides(Cell cell) {
    double[] from = encoding.place(cell.lower());
    double[] to = encoding.place(cell.upper());
    List<SmoothFunction> sides = new ArrayList<>();
    for (int axis = 0; axis < from.length; axis++) {
      sides.addAll(ScaledBox.slab(from.length, axis, from[axis] - PLAY, to[axis] + PLAY));
    }
    return sides;
  }
}
