package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sequential quadratic programming: damped BFGS and a line search on the ℓ₁ merit, after Powell
 * (1978). Lengths should be about 1. The functions may have any scale, since each is divided by its
 * slope at the start. Linear constraints that hold at the start hold throughout.
 *
 * <p>Most constraints never matter, so one is <em>watched</em>, and has its gradient taken, only
 * once a step would break it.
 */
public final class Sqp {
  /** A step shorter than this ends the search. */
  private static final double CONVERGED = 1e-10;

  /** A point this near to every constraint counts as meeting them. */
  private static final double FEASIBLE = 1e-7;

  /** The shares of the violation that a step tries to remove, where removing all is impossible. */
  private static final double[] AMBITIONS = {1, 0.3, 0.03};

  private static final int MAX_BACKTRACKS = 12;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /**
   * Where the search ended.
   *
   * @param multipliers for each constraint, in the functions' own scales
   * @param inverseRoot what was learned of the curvature, in the objective's own scale; perhaps
   *     empty
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Solution(
      double[] point, double[] multipliers, boolean feasible, double[][] inverseRoot) {
    /** Makes a solution that knows nothing of the curvature. */
    public Solution(double[] point, double[] multipliers, boolean feasible) {
      this(point, multipliers, feasible, new double[0][]);
    }
  }

  private final SmoothFunction objective;
  private final List<SmoothFunction> constraints;
  private final double objectiveUnit;

  /** For each constraint, what it is divided by; 0 until it is watched. */
  private final double[] units;

  private final double[] penalties;
  private final double[] multipliers;
  private int[] watched = {};

  /** Vectors j_k whose Σ j_k j_kᵀ estimates the inverse Hessian of the Lagrangian. */
  private final double[][] inverseRoot;

  private Sqp(
      SmoothFunction objective,
      List<SmoothFunction> constraints,
      double[] start,
      double[][] learned) {
    this.objective = objective;
    this.constraints = constraints;
    objectiveUnit = unit(objective.value(start), objective.gradient(start));
    units = new double[constraints.size()];
    penalties = new double[units.length];
    multipliers = new double[units.length];
    inverseRoot =
        learned.length == 0
            ? Matrices.identity(start.length)
            : Matrices.times(Math.sqrt(objectiveUnit), learned);
  }

  /** Seeks a local minimum of the objective where every constraint is at most 0. */
  public static Solution minimize(
      SmoothFunction objective,
      List<SmoothFunction> constraints,
      double[] start,
      StoppingRule stopping) {
    return minimize(objective, constraints, start, new double[0][], stopping);
  }

  /** Seeks it with the curvature of an earlier solution for the same objective. */
  public static Solution minimize(
      SmoothFunction objective,
      List<SmoothFunction> constraints,
      double[] start,
      double[][] inverseRoot,
      StoppingRule stopping) {
    return new Sqp(objective, constraints, start, inverseRoot).from(start, stopping);
  }

  private Solution from(double[] start, StoppingRule stopping) {
    Iterate first = new Iterate(start);
    Iterate current = first;
    watchBroken(current, current);
    for (int iteration = 0; iteration < stopping.iterations(); iteration++) {
      double[] direction = direction(current);
      if (direction == null) {
        break;
      }
      Iterate previous = current;
      Iterate next = lineSearch(current, direction);
      if (next == null) {
        break;
      }
      current = next;
      if (Vectors.distance(previous.x, next.x) < CONVERGED
          || (next.isFeasible(CONVERGED)
              && Math.abs(Vectors.dot(previous.gradient(), direction))
                  < stopping.negligible() * Math.abs(first.value - next.value))) {
        break;
      }
      learnCurvature(previous, next, direction);
    }
    return new Solution(
        current.x,
        Vectors.of(units.length, i -> units[i] > 0 ? multipliers[i] * objectiveUnit / units[i] : 0),
        current.isFeasible(FEASIBLE),
        Matrices.times(1 / Math.sqrt(objectiveUnit), inverseRoot));
  }

  /** Returns the quadratic program's step, which breaks no constraint that is not watched. */
  private double @Nullable [] direction(Iterate at) {
    while (true) {
      QuadraticProgram.Solution step = solveLinearized(at);
      if (step == null) {
        return null;
      }
      at.ahead = new Iterate(Vectors.plus(at.x, 1, step.point()));
      if (!watchBroken(at.ahead, at)) {
        for (int k = 0; k < watched.length; k++) {
          multipliers[watched[k]] = step.multipliers()[k];
        }
        return step.point();
      }
    }
  }

  /**
   * Watches the constraints that one point breaks, scaled at another. Returns whether any is new.
   */
  private boolean watchBroken(Iterate broken, Iterate at) {
    int before = watched.length;
    for (int i = 0; i < units.length; i++) {
      if (units[i] == 0 && !(broken.values[i] < 0)) {
        units[i] = unit(at.values[i], constraints.get(i).gradient(at.x));
        watched = Arrays.copyOf(watched, watched.length + 1);
        watched[watched.length - 1] = i;
      }
    }
    return watched.length > before;
  }

  private QuadraticProgram.@Nullable Solution solveLinearized(Iterate at) {
    double[][] normals = new double[watched.length][];
    Arrays.setAll(normals, k -> at.normal(watched[k]));
    for (double ambition : AMBITIONS) {
      double[] bounds =
          Vectors.of(
              watched.length,
              k -> -at.scaled(watched[k]) * (at.values[watched[k]] > 0 ? ambition : 1));
      Optional<QuadraticProgram.Solution> step =
          QuadraticProgram.solve(inverseRoot, at.gradient(), normals, bounds);
      if (step.isPresent()) {
        return step.get();
      }
    }
    return null;
  }

  private @Nullable Iterate lineSearch(Iterate from, double[] direction) {
    double slope = Vectors.dot(from.gradient(), direction);
    for (int i : watched) {
      penalties[i] = Math.max(1.5 * multipliers[i], (penalties[i] + multipliers[i]) / 2);
      if (from.values[i] > 0) {
        slope += penalties[i] * Math.max(-from.scaled(i), Vectors.dot(from.normal(i), direction));
      }
    }
    double merit = from.merit();
    double length = 1;
    for (int backtrack = 0; backtrack < MAX_BACKTRACKS; backtrack++) {
      Iterate trial =
          backtrack == 0
              ? Objects.requireNonNull(from.ahead)
              : new Iterate(Vectors.plus(from.x, length, direction));
      double change = trial.merit() - merit;
      if (change <= SUFFICIENT_DECREASE * length * Math.min(0, slope)) {
        watchBroken(trial, trial);
        return trial;
      }
      double parabola = -slope * length / (2 * (change - slope * length));
      length *= parabola > 0.1 ? Math.min(parabola, 0.5) : 0.1;
    }
    return null;
  }

  /** The BFGS update in product form, which keeps the estimate positive definite. */
  private void learnCurvature(Iterate from, Iterate to, double[] direction) {
    double[] s = Vectors.minus(to.x, from.x);
    double[] before = from.lagrangianGradient();
    double[] y = Vectors.minus(to.lagrangianGradient(), before);
    // The quadratic program's optimality condition is B · direction = −before.
    double[] bs = Vectors.times(-Vectors.norm(s) / Vectors.norm(direction), before);
    double sbs = Vectors.dot(s, bs);
    double sy = Vectors.dot(s, y);
    if (sy < 0.2 * sbs) { // Powell's damping
      double theta = 0.8 * sbs / (sbs - sy);
      y = Vectors.plus(Vectors.times(theta, y), 1 - theta, bs);
      sy = 0.2 * sbs;
    }
    double[] w = Vectors.plus(Vectors.times(1 / sy, y), -1 / Math.sqrt(sy * sbs), bs);
    if (sbs > 0 && Vectors.isFinite(w)) {
      for (double[] root : inverseRoot) {
        Vectors.addScaled(root, -Vectors.dot(w, root), s);
      }
    }
  }

  /**
   * The slope at x, unless the function is so flat there that dividing by it would amplify noise.
   */
  private static double unit(double value, double[] gradient) {
    double unit = Math.max(Vectors.norm(gradient), 1e-3 * Math.abs(value));
    return unit >= Double.MIN_NORMAL ? unit : 1;
  }

  /** The functions at one point. Gradients are taken when first needed. */
  private final class Iterate {
    final double[] x;
    final double value;

    /** The constraints, in their own scales. */
    final double[] values = new double[units.length];

    /** The point that a full step leads to. */
    @Nullable Iterate ahead;

    private final double[][] normals = new double[units.length][];
    private double @Nullable [] gradient;

    Iterate(double[] x) {
      this.x = x;
      value = objective.value(x) / objectiveUnit;
      for (int i = 0; i < units.length; i++) {
        values[i] = constraints.get(i).value(x);
      }
    }

    double scaled(int i) {
      return values[i] / units[i];
    }

    double[] gradient() {
      if (gradient == null) {
        gradient = Vectors.times(1 / objectiveUnit, objective.gradient(x));
      }
      return gradient;
    }

    double[] normal(int i) {
      if (normals[i] == null) {
        normals[i] = Vectors.times(1 / units[i], constraints.get(i).gradient(x));
      }
      return normals[i];
    }

    boolean isFeasible(double tolerance) {
      for (int i : watched) {
        if (!(scaled(i) <= tolerance)) {
          return false;
        }
      }
      return true;
    }

    double merit() {
      double merit = value;
      for (int i : watched) {
        merit += penalties[i] * Math.max(0, scaled(i));
      }
      return merit;
    }

    double[] lagrangianGradient() {
      double[] sum = gradient().clone();
      for (int i : watched) {
        if (multipliers[i] > 0) {
          Vectors.addScaled(sum, multipliers[i], normal(i));
        }
      }
      return sum;
    }
  }
}
