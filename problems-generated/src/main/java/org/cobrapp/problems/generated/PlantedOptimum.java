package org.cobrapp.problems.generated;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.task.Constraint;

/**
 * Functions of z with the optimum 0 at the origin. f = bowl − Σ λ_i g_i + Σ μ_i g_i g_{i+1} − Σ ν_j
 * (h_j + h_j²), over the active constraints and bounds. Where all g ≤ 0 and all h = 0 no term is
 * negative, and at the origin all are 0. So it is the global optimum, however the constraints bend.
 */
record PlantedOptimum(
    ScalarFunction objective, List<ScalarFunction> constraints, List<Constraint> limits) {
  private static final double TOLERANCE = 1e-4;

  /** Draws the functions, with so many equalities, lower bounds and inequalities active. */
  static PlantedOptimum draw(
      ProblemFamily family, RandomFunctions draw, int equalities, int bounds, int active) {
    List<Constraint> limits = new ArrayList<>();
    ScalarFunction objective = family.bowl(draw);
    for (int i = 0; i < bounds; i++) {
      int axis = i;
      objective = objective.plus(((ScalarFunction) z -> z[axis]).times(draw.logUniform(0.1, 3)));
    }
    List<ScalarFunction> constraints = new ArrayList<>();
    ScalarFunction previous = z -> 0;
    for (int i = 0; i < active + 1 + active / 2; i++) {
      ScalarFunction g = family.constraint(draw);
      double slack = i < active ? 0 : draw.logUniform(0.02, 1);
      if (i < active) {
        ScalarFunction other = previous;
        double coupling =
            family == ProblemFamily.BILINEAR || family == ProblemFamily.VERTEX
                ? draw.uniform(0, 0.5)
                : 0;
        objective =
            objective
                .plus(g.times(-draw.logUniform(0.1, 3)))
                .plus(z -> coupling * g.at(z) * other.at(z));
        previous = g;
      }
      limits.add(Constraint.inequality("g" + (i + 1)));
      constraints.add(g.plus(z -> -slack).times(draw.logUniform(1e-2, 1e4)));
    }
    for (int j = 0; j < equalities; j++) {
      ScalarFunction h = family.constraint(draw);
      objective = objective.plus(h.plus(z -> Math.pow(h.at(z), 2)).times(-draw.logUniform(0.1, 1)));
      limits.add(Constraint.equality("h" + (j + 1), TOLERANCE));
      constraints.add(h.times(draw.logUniform(1, 1e3)));
    }
    return new PlantedOptimum(objective.times(draw.logUniform(1, 100)), constraints, limits);
  }

  double[] constraintsAt(double[] z) {
    return constraints.stream().mapToDouble(g -> g.at(z)).toArray();
  }
}
