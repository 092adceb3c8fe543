package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sequential quadratic programming: damped BFGS and a line search on the ℓ₁ merit, after Powell
 * (1978). Lengths should be about 1. The functions may have any scale, since each is divided by its
 * slope at the start. Linear constraints that hold at the start hold throughout.
 */
public final class Sqp {
  /** Enough for the surrogates' accuracy; more costs time on problems that zigzag. */
  private static final int MAX_ITERATIONS = 80;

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
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Solution(double[] point, double[] multipliers, boolean feasible) {}

  private final Smooth objective;
  private final List<Smooth> constraints;
  private final double objectiveUnit;
  private final double[] units;
  private final double[] penalties;

  /** Vectors j_k whose Σ j_k j_kᵀ estimates the inverse Hessian of the Lagrangian. */
  private final double[][] inverseRoot;

  private double[] multipliers;

  private Sqp(Smooth objective, List<Smooth> constraints, double[] start) {
    this.objective = objective;
    this.constraints = constraints;
    objectiveUnit = unit(objective, start);
    units = Vectors.of(constraints.size(), i -> unit(constraints.get(i), start));
    penalties = new double[units.length];
    multipliers = new double[units.length];
    inverseRoot = new double[start.length][];
    Arrays.setAll(inverseRoot, k -> Vectors.axis(start.length, k, 1));
  }

  /** Seeks a local minimum of the objective where every constraint is at most 0. */
  public static Solution minimize(Smooth objective, List<Smooth> constraints, double[] start) {
    return new Sqp(objective, constraints, start).from(start);
  }

  private Solution from(double[] start) {
    Iterate current = new Iterate(start).withGradients();
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      QuadraticProgram.Solution step = direction(current);
      if (step == null) {
        break;
      }
      multipliers = step.multipliers();
      Iterate next = lineSearch(current, step.point());
      if (next == null) {
        break;
      }
      Iterate previous = current;
      current = next;
      if (Vectors.distance(previous.x, next.x) < CONVERGED) {
        break;
      }
      learnCurvature(previous, next.withGradients(), step.point());
    }
    return new Solution(
        current.x,
        Vectors.of(units.length, i -> multipliers[i] * objectiveUnit / units[i]),
        Arrays.stream(current.values).allMatch(value -> value <= FEASIBLE));
  }

  private QuadraticProgram.@Nullable Solution direction(Iterate at) {
    for (double ambition : AMBITIONS) {
      double[] bounds =
          Vectors.of(
              units.length, i -> at.values[i] > 0 ? -ambition * at.values[i] : -at.values[i]);
      Optional<QuadraticProgram.Solution> step =
          QuadraticProgram.solve(inverseRoot, at.gradient, at.normals, bounds);
      if (step.isPresent()) {
        return step.get();
      }
    }
    return null;
  }

  private @Nullable Iterate lineSearch(Iterate from, double[] direction) {
    double slope = Vectors.dot(from.gradient, direction);
    for (int i = 0; i < penalties.length; i++) {
      penalties[i] = Math.max(1.5 * multipliers[i], (penalties[i] + multipliers[i]) / 2);
      if (from.values[i] > 0) {
        slope += penalties[i] * Math.max(-from.values[i], Vectors.dot(from.normals[i], direction));
      }
    }
    double merit = from.merit();
    double length = 1;
    for (int backtrack = 0; backtrack < MAX_BACKTRACKS; backtrack++) {
      Iterate trial = new Iterate(Vectors.plus(from.x, length, direction));
      double change = trial.merit() - merit;
      if (change <= SUFFICIENT_DECREASE * length * Math.min(0, slope)) {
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
  private static double unit(Smooth function, double[] x) {
    double unit = Math.max(Vectors.norm(function.gradient(x)), 1e-3 * Math.abs(function.value(x)));
    return unit >= Double.MIN_NORMAL ? unit : 1;
  }

  /** The scaled functions at one point. */
  private final class Iterate {
    final double[] x;
    final double value;
    final double[] values = new double[units.length];
    final double[][] normals = new double[units.length][];
    double[] gradient = {};

    Iterate(double[] x) {
      this.x = x;
      value = objective.value(x) / objectiveUnit;
      for (int i = 0; i < units.length; i++) {
        values[i] = constraints.get(i).value(x) / units[i];
      }
    }

    Iterate withGradients() {
      gradient = Vectors.times(1 / objectiveUnit, objective.gradient(x));
      for (int i = 0; i < units.length; i++) {
        normals[i] = Vectors.times(1 / units[i], constraints.get(i).gradient(x));
      }
      return this;
    }

    double merit() {
      double merit = value;
      for (int i = 0; i < values.length; i++) {
        merit += penalties[i] * Math.max(0, values[i]);
      }
      return merit;
    }

    double[] lagrangianGradient() {
      double[] sum = gradient.clone();
      for (int i = 0; i < normals.length; i++) {
        if (multipliers[i] > 0) {
          Vectors.addScaled(sum, multipliers[i], normals[i]);
        }
      }
      return sum;
    }
  }
}
