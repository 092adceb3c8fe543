package org.cobrapp.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Boundary.Kind;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.FormulaConstraint;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * A boundary as a function on the scaled box, which is at most 0 inside.
 *
 * @param output the one that it limits; 0 for a boundary that is known beforehand
 * @param excess the function, given the outputs' models
 * @param unit the function's change for each of the user's units, at the limit
 */
record BoundarySide(
    Boundary boundary, int output, Function<FittedOutputs, SmoothFunction> excess, double unit) {

  /** Returns every boundary that a design can come up against. */
  static List<BoundarySide> of(FittedHistory run) {
    Task task = run.task();
    SearchSpace space = run.space();
    List<BoundarySide> sides = new ArrayList<>();
    for (int i : run.history().graded()) {
      double unit = run.scale(i + 1).slope(0);
      addLimit(sides, Kind.CONSTRAINT, i, task.constraints().get(i), m -> m.of(i + 1), unit);
    }
    for (int i = 0; i < task.formulaConstraints().size(); i++) {
      FormulaConstraint known = task.formulaConstraints().get(i);
      SmoothFunction excess = space.onBox(point -> known.limit().excess(known.formula().at(point)));
      addLimit(sides, Kind.FORMULA, i, known.limit(), models -> excess, 1);
    }
    List<Variable> variables = task.variables();
    for (int i = 0; i < task.linearConstraints().size(); i++) {
      LinearConstraint linear = task.linearConstraints().get(i);
      double[] coefficients =
          Vectors.of(
              variables.size(),
              k -> linear.coefficients().getOrDefault(variables.get(k).name(), 0.0));
      addRange(
          sides,
          new Boundary(Kind.LINEAR, i, linear.toString(), linear.min(), true),
          linear.max(),
          space.sum(coefficients));
    }
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      if (variable.kind() != Variable.Kind.CHOICES) {
        addRange(
            sides,
            new Boundary(Kind.BOUND, i, variable.name(), variable.lower(), true),
            variable.upper(),
            space.sum(Vectors.axis(variables.size(), i, 1)));
      }
    }
    return sides;
  }

  /** An equality has a side at each edge of its tolerance. */
  private static void addLimit(
      List<BoundarySide> sides,
      Kind kind,
      int index,
      Constraint limit,
      Function<FittedOutputs, SmoothFunction> excess,
      double unit) {
    double tolerance = limit.tolerance();
    for (int sign : limit.isEquality() ? List.of(1, -1) : List.of(1)) {
      boolean lower = sign < 0 || limit.isLowerLimit();
      sides.add(
          new BoundarySide(
              new Boundary(kind, index, limit.name(), limit.limit() + sign * tolerance, lower),
              kind == Kind.CONSTRAINT ? index + 1 : 0,
              models -> excess.apply(models).affine(sign, -tolerance),
              unit));
    }
  }

  /** A range without width has no side, since the scaled box keeps to it. */
  private static void addRange(
      List<BoundarySide> sides, Boundary lower, double max, SmoothFunction sum) {
    Boundary upper = new Boundary(lower.kind(), lower.index(), lower.name(), max, false);
    for (Boundary boundary : List.of(lower, upper)) {
      int sign = boundary.isLower() ? -1 : 1;
      if (lower.limit() < max && Double.isFinite(boundary.limit())) {
        SmoothFunction excess = sum.affine(sign, -sign * boundary.limit());
        sides.add(new BoundarySide(boundary, 0, models -> excess, 1));
      }
    }
  }
}
