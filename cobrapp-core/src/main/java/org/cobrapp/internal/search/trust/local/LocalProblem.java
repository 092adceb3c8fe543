package org.cobrapp.internal.search.trust.local;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.search.IntegerRounding;
import org.cobrapp.internal.search.Subproblem;

/**
 * The two stages on a local model, within the unit ball and on the constraints that can matter
 * there.
 */
final class LocalProblem {
  /**
   * Stage 1 keeps within this share of the radius, which leaves stage 2 room to improve the
   * objective.
   */
  private static final double FIRST_STAGE = 0.84;

  /** A constraint is left out if this many times its swing would not make it active. */
  private static final double SAFETY = 2;

  /**
   * The models' optimum.
   *
   * @param multipliers for each of the task's constraints; negative on an equality's lower side
   * @param found with the constraints that hold the integers
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(IntegerRounding.Rounded found, double[] multipliers) {
    double[] point() {
      return found.solution().point();
    }

    /** Returns whether the models' constraints can be met within the radius. */
    boolean feasible() {
      return found.solution().feasible();
    }
  }

  /**
   * The limit sign · g ≤ tolerance. An equality has two, so that the search can use its whole band.
   */
  private record Side(int constraint, int sign) {}

  private final History history;
  private final LocalModel model;
  private final List<Side> sides = new ArrayList<>();
  private final List<SmoothFunction> borders;
  private final double[] origin;

  /** Makes the problem inside some borders of the scaled box. */
  LocalProblem(History history, LocalModel model, List<SmoothFunction> borders) {
    this.history = history;
    this.model = model;
    origin = new double[history.dimension()];
    for (int i : history.graded()) {
      sides.add(new Side(i, 1));
      if (history.constraints().get(i).isEquality()) {
        sides.add(new Side(i, -1));
      }
    }
    sides.removeIf(side -> excess(side) + SAFETY * model.swing(side.constraint() + 1) < 0);
    this.borders = borders.stream().map(model.frame()::pull).toList();
  }

  /** Solves from the centre, without margins. */
  Solution solve() {
    double[] multipliers = new double[history.constraints().size()];
    List<SmoothFunction> limits = limits(new double[multipliers.length]);
    IntegerRounding.Rounded rounded = solveWhole(limits);
    Sqp.Solution solution = rounded.solution();
    for (int k = 0; k < sides.size(); k++) {
      Side side = sides.get(k);
      multipliers[side.constraint()] += side.sign() * solution.multipliers()[k] / unit(side);
    }
    return new Solution(rounded, multipliers);
  }

  /** Rounding may leave the ball or lose more than the step gains, and then the integers stay. */
  private IntegerRounding.Rounded solveWhole(List<SmoothFunction> limits) {
    LocalFrame frame = model.frame();
    IntegerRounding rounding = new IntegerRounding(history.space(), frame);
    List<Integer> integers = history.space().integers();
    List<SmoothFunction> all = rounding.pins(integers, frame.centre().x());
    IntegerRounding.Rounded staying = new IntegerRounding.Rounded(all, bothStages(limits, all));
    if (frame.held().size() == integers.size()) {
      return staying;
    }
    List<SmoothFunction> held = rounding.pins(frame.held(), frame.centre().x());
    Subproblem problem = within(1, limits).within(held);
    IntegerRounding.Rounded moving = rounding.round(problem, bothStages(limits, held), integers);
    return problem.bestFirst().compare(moving.solution(), staying.solution()) < 0
        ? moving
        : staying;
  }

  private Sqp.Solution bothStages(List<SmoothFunction> limits, List<SmoothFunction> pins) {
    return within(1, limits)
        .within(pins)
        .improve(within(FIRST_STAGE, limits).within(pins).reduceViolation(origin));
  }

  /** Solves again from an earlier solution, with a margin for each of the task's constraints. */
  double[] resolve(double[] margins, Solution start) {
    return sides.isEmpty()
        ? start.point()
        : within(1, limits(margins))
            .within(start.found().pins())
            .solve(start.found().solution())
            .point();
  }

  /** Solves again, without margins, within some other number of radii. */
  double[] solveWithin(double radii, Solution start) {
    return within(radii, limits(new double[history.constraints().size()]))
        .within(start.found().pins())
        .solve(start.found().solution())
        .point();
  }

  private Subproblem within(double radius, List<SmoothFunction> limits) {
    List<SmoothFunction> region = model.frame().region();
    region.add(SmoothFunction.within(origin, radius));
    return new Subproblem(model.change(0), limits, region, StoppingRule.CLOSE);
  }

  /** Each limit is in radii, so that stage 1 weighs them alike. */
  private List<SmoothFunction> limits(double[] margins) {
    Stream<SmoothFunction> limits =
        sides.stream()
            .map(
                side ->
                    model
                        .change(side.constraint() + 1)
                        .affine(
                            side.sign() / unit(side),
                            (excess(side) + margins[side.constraint()]) / unit(side)));
    return Stream.concat(limits, borders.stream()).toList();
  }

  private double excess(Side side) {
    return side.sign() * model.frame().centre().constraint(side.constraint())
        - history.constraints().get(side.constraint()).tolerance();
  }

  private double unit(Side side) {
    double slope = model.slope(side.constraint() + 1);
    return slope >= Double.MIN_NORMAL ? slope : 1;
  }
}
