package org.cobrapp.internal.search.cobra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;

/** Moves a point that is just infeasible inside, on the surrogates alone (RI-2). */
final class InfeasibilityRepair {
  /** A point that violates a scaled constraint by more is not worth an evaluation to repair. */
  static final double REACH = 1e-2;

  /** How far inside each scaled constraint the repaired point should be. */
  private static final double DEPTH = 1e-4;

  /** The most that a single constraint's step is stretched. */
  private static final double STRETCH = 3;

  private static final int TRIES = 1000;

  private InfeasibilityRepair() {}

  /** Returns the nearest feasible one of many random combinations of single-constraint steps. */
  static Optional<double[]> of(
      double[] x, List<SmoothFunction> constraints, RandomGenerator random) {
    List<double[]> steps = new ArrayList<>();
    for (SmoothFunction constraint : constraints) {
      double excess = constraint.value(x) + DEPTH;
      double[] gradient = constraint.gradient(x);
      double slope = Vectors.norm(gradient);
      if (excess > 0 && slope > 0) {
        steps.add(Vectors.times(-excess / slope / slope, gradient));
      }
    }
    double[] nearest = null;
    double shortest = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < TRIES && !steps.isEmpty(); attempt++) {
      double[] moved = x.clone();
      for (double[] step : steps) {
        Vectors.addScaled(moved, STRETCH * random.nextDouble(), step);
      }
      double[] candidate = ScaledBox.clamp(moved);
      double length = Vectors.distance(x, candidate);
      if (length < shortest && constraints.stream().allMatch(g -> g.value(candidate) <= -DEPTH)) {
        nearest = candidate;
        shortest = length;
      }
    }
    return Optional.ofNullable(nearest);
  }
}
