package org.cobrapp.internal.search;

import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.internal.math.Smooth;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.Vectors;

/**
 * The problem that a step solves on the surrogates, in two stages.
 *
 * @param constraints the models' constraints, with their margins, which may contradict each other
 * @param region where the point must lie in any case
 */
public record Subproblem(Smooth objective, List<Smooth> constraints, List<Smooth> region) {
  /** Runs both stages. */
  public Sqp.Solution solve(double[] start) {
    return improve(reduceViolation(start));
  }

  /**
   * Stage 2: minimizes the objective from where stage 1 ended. Constraints that it could not meet
   * are eased by their violation, so that the objective still improves between margins that
   * overlap. The multipliers are the constraints', then the region's, and 0 where constraints were
   * eased.
   */
  public Sqp.Solution improve(Sqp.Solution first) {
    if (first.feasible()) {
      return improveObjective(first);
    }
    List<Smooth> eased =
        constraints.stream().map(g -> g.affine(1, -Math.max(0, g.value(first.point())))).toList();
    Sqp.Solution second = new Subproblem(objective, eased, region).improveObjective(first);
    return new Sqp.Solution(second.point(), first.multipliers(), false);
  }

  /**
   * Stage 1: minimizes Σ max(0, g_i)². Any feasible point does that, and projecting finds the
   * nearest in a few iterations, so the sum itself is minimized only where the projection fails.
   */
  public Sqp.Solution reduceViolation(double[] start) {
    List<Smooth> all = allConstraints();
    double[] none = new double[all.size()];
    if (all.stream().allMatch(constraint -> constraint.value(start) <= 0)) {
      return new Sqp.Solution(start, none, true);
    }
    Sqp.Solution projection = Sqp.minimize(Smooth.bowl(start), all, start);
    if (projection.feasible()) {
      return new Sqp.Solution(projection.point(), none, true);
    }
    double[] least = Sqp.minimize(squaredViolation(start), region, start).point();
    return new Sqp.Solution(least, none, constraints.stream().allMatch(g -> g.value(least) <= 0));
  }

  /** Stage 2: minimizes the objective. The multipliers are the constraints', then the region's. */
  private Sqp.Solution improveObjective(Sqp.Solution feasible) {
    Sqp.Solution improved = Sqp.minimize(objective, allConstraints(), feasible.point());
    if (improved.feasible()) {
      return improved;
    }
    Sqp.Solution restored = reduceViolation(improved.point());
    boolean better =
        restored.feasible()
            && objective.value(restored.point()) < objective.value(feasible.point());
    return better ? new Sqp.Solution(restored.point(), improved.multipliers(), true) : feasible;
  }

  private List<Smooth> allConstraints() {
    return Stream.concat(constraints.stream(), region.stream()).toList();
  }

  /** The sum of squares, over its value at the start, so that it cannot overflow. */
  private Smooth squaredViolation(double[] start) {
    double unit = Math.max(Double.MIN_NORMAL, Vectors.norm(violations(start)));
    return Smooth.of(
        x -> Math.pow(Vectors.norm(violations(x)) / unit, 2),
        x -> {
          double[] violations = violations(x);
          double[] gradient = new double[x.length];
          for (int i = 0; i < violations.length; i++) {
            if (violations[i] > 0) {
              Vectors.addScaled(
                  gradient, 2 * violations[i] / unit / unit, constraints.get(i).gradient(x));
            }
          }
          return gradient;
        });
  }

  private double[] violations(double[] x) {
    return Vectors.of(constraints.size(), i -> Math.max(0, constraints.get(i).value(x)));
  }
}
