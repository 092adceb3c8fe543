package org.cobrapp.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.space.SearchSpace;

/**
 * The task on models, within a radius of the design. It works on the unit ball of the real axes.
 */
final class NearbyProblem {
  /** Enough for three digits of a price. */
  private static final StoppingRule STOPPING = new StoppingRule(40, 1e-6);

  /** A side is left out if this many times its slope would not reach it. */
  private static final double SAFETY = 3;

  /** A side that holds back less than this share of the objective's slope is not binding. */
  private static final double LEAST_PULL = 1e-4;

  /** Nor is one that the optimum keeps clear of by more than this share of the radius. */
  private static final double TOUCHING = 1e-4;

  /** Nor is one that is farther than this from the design itself, in the scaled box. */
  private static final double WITHIN_SIGHT = 0.1;

  /** In standard deviations inside the borders of the failures. */
  private static final double CAUTION = 0.5;

  /** A discrete variable with finer steps, in the scaled box, moves as a real one does. */
  private static final double FINE = 1e-3;

  /**
   * The models' optimum.
   *
   * @param gain what it saves of the design's cost, in the user's units
   * @param multipliers for each side, what a unit of its function is worth in the modelled
   *     objective
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Optimum(double gain, double[] multipliers) {}

  private final FittedHistory run;
  private final List<BoundarySide> sides;
  private final double radius;
  private final double[] centre;
  private final int[] free;
  private final List<SmoothFunction> borders;

  NearbyProblem(FittedHistory run, List<BoundarySide> sides, double radius) {
    this.run = run;
    this.sides = sides;
    this.radius = radius;
    centre = run.design().x();
    SearchSpace space = run.space();
    free =
        IntStream.range(0, centre.length)
            .filter(i -> !space.integers().contains(i) || space.axis(i).step(centre[i]) < FINE)
            .toArray();
    borders =
        new FailureModel(run.history(), centre)
            .borders(CAUTION).stream()
                .map(border -> pull(border.affine(1, -Math.max(0, border.value(centre)))))
                .toList();
  }

  Optimum solve(FittedOutputs models) {
    double[] multipliers = new double[sides.size()];
    if (free.length == 0) {
      return new Optimum(0, multipliers);
    }
    double[] origin = new double[free.length];
    List<SmoothFunction> limits = new ArrayList<>();
    Map<Integer, Double> slopes = new LinkedHashMap<>();
    for (int k = 0; k < sides.size(); k++) {
      SmoothFunction excess = pull(sides.get(k).excess().apply(models));
      double slope = Vectors.norm(excess.gradient(origin));
      if (slope >= Double.MIN_NORMAL && excess.value(origin) + SAFETY * slope > 0) {
        limits.add(excess.affine(1 / slope, 0));
        slopes.put(k, slope);
      }
    }
    limits.addAll(borders);
    SmoothFunction objective = pull(models.of(0));
    double before = objective.value(origin);
    limits.add(SmoothFunction.within(origin, 1));
    Sqp.Solution solution = Sqp.minimize(objective.affine(1, -before), limits, origin, STOPPING);
    double least = LEAST_PULL * Vectors.norm(objective.gradient(solution.point()));
    int next = 0;
    for (Map.Entry<Integer, Double> slope : slopes.entrySet()) {
      boolean reached =
          limits.get(next).value(solution.point()) > -TOUCHING
              && limits.get(next).value(origin) * radius > -WITHIN_SIGHT;
      double pull = solution.multipliers()[next++];
      multipliers[slope.getKey()] = reached && pull > least ? pull / slope.getValue() : 0;
    }
    OutputScale scale = run.scale(0);
    return new Optimum(
        scale.value(before) - scale.value(objective.value(solution.point())), multipliers);
  }

  private SmoothFunction pull(SmoothFunction onBox) {
    return SmoothFunction.of(
        v -> onBox.value(toBox(v)),
        v -> {
          double[] gradient = onBox.gradient(toBox(v));
          return Vectors.of(free.length, k -> radius * gradient[free[k]]);
        });
  }

  private double[] toBox(double[] v) {
    double[] x = centre.clone();
    for (int k = 0; k < free.length; k++) {
      x[free[k]] += radius * v[k];
    }
    return x;
  }
}
