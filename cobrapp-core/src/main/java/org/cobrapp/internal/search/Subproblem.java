package org.cobrapp.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;

/**
 * The problem that a step solves on the surrogates, in two stages.
 *
 * @param constraints the models' constraints, with their margins, which may contradict each other
 * @param region where the point must lie in any case
 */
public record Subproblem(
    SmoothFunction objective,
    List<SmoothFunction> constraints,
    List<SmoothFunction> region,
    StoppingRule stopping) {
  /** Makes a problem that is solved until the steps vanish. */
  public Subproblem(
      SmoothFunction objective, List<SmoothFunction> constraints, List<SmoothFunction> region) {
    this(objective, constraints, region, StoppingRule.FULL);
  }

  /** A solution that is farther outside the region has failed to enter it. */
  private static final double OUTSIDE = 1e-6;

  /** Returns this problem in a smaller region. */
  public Subproblem within(List<SmoothFunction> more) {
    return new Subproblem(
        objective, constraints, Stream.concat(region.stream(), more.stream()).toList(), stopping);
  }

  /** Returns the order of solutions: those in the region, then by violation, then by objective. */
  public Comparator<Sqp.Solution> bestFirst() {
    return Comparator.comparing(
            (Sqp.Solution s) -> region.stream().anyMatch(g -> g.value(s.point()) > OUTSIDE))
        .thenComparingDouble(s -> s.feasible() ? -1 : Vectors.norm(violations(s.point())))
        .thenComparingDouble(s -> objective.value(s.point()));
  }

  /** Runs both stages. */
  public Sqp.Solution solve(double[] start) {
    return improve(reduceViolation(start));
  }

  /** Runs both stages from the solution of a like problem, with the curvature that it learned. */
  public Sqp.Solution solve(Sqp.Solution like) {
    Sqp.Solution first = reduceViolation(like.point());
    return improve(
        new Sqp.Solution(first.point(), first.multipliers(), first.feasible(), like.inverseRoot()));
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
    List<SmoothFunction> eased =
        constraints.stream().map(g -> g.affine(1, -Math.max(0, g.value(first.point())))).toList();
    Sqp.Solution second =
        new Subproblem(objective, eased, region, stopping).improveObjective(first);
    return new Sqp.Solution(second.point(), first.multipliers(), false);
  }

  /**
   * Stage 1: minimizes Σ max(0, g_i)². Any feasible point does that, and projecting finds the
   * nearest in a few iterations, so the sum itself is minimized only where the projection fails.
   */
  public Sqp.Solution reduceViolation(double[] start) {
    List<SmoothFunction> all = allConstraints();
    double[] none = new double[all.size()];
    if (all.stream().allMatch(constraint -> constraint.value(start) <= 0)) {
      return new Sqp.Solution(start, none, true);
    }
    Sqp.Solution projection = Sqp.minimize(SmoothFunction.bowl(start), all, start, stopping);
    if (projection.feasible()) {
      return new Sqp.Solution(projection.point(), none, true);
    }
    double[] least = Sqp.minimize(squaredViolation(start), region, start, stopping).point();
    return new Sqp.Solution(least, none, constraints.stream().allMatch(g -> g.value(least) <= 0));
  }

  /** Stage 2: minimizes the objective. The multipliers are the constraints', then the region's. */
  private Sqp.Solution improveObjective(Sqp.Solution feasible) {
    Sqp.Solution improved =
        Sqp.minimize(
            objective, allConstraints(), feasible.point(), feasible.inverseRoot(), stopping);
    if (improved.feasible()) {
      return improved;
    }
    Sqp.Solution restored = reduceViolation(improved.point());
    boolean better =
        restored.feasible()
            && objective.value(restored.point()) < objective.value(feasible.point());
    return better
        ? new Sqp.Solution(restored.point(), improved.multipliers(), true, improved.inverseRoot())
        : feasible;
  }

  private List<SmoothFunction> allConstraints() {
    return Stream.concat(constraints.stream(), region.stream()).toList();
  }

  /** The sum of squares, over its value at the start, so that it cannot overflow. */
  private SmoothFunction squaredViolation(double[] start) {
    double unit = Math.max(Double.MIN_NORMAL, Vectors.norm(violations(start)));
    return SmoothFunction.of(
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
