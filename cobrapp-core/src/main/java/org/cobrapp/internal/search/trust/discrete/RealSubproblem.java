package org.cobrapp.internal.search.trust.discrete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.space.ScaledBox;
import org.cobrapp.internal.space.SearchSpace;

/** Judges discrete values by the best that the real variables can do beside them, on models. */
final class RealSubproblem {
  /** It is solved a hundred times for a step, and only has to rank the combinations. */
  private static final StoppingRule STOPPING = new StoppingRule(8, 0.01);

  /** A constraint of slope 1 that is broken by less is so only by rounding. */
  private static final double ROUNDING = 1e-9;

  /** A place in the scaled box, with the models' objective and the sum of their violations. */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] x, double objective, double violation) {
    static final Comparator<Solution> BEST_FIRST =
        Comparator.comparingDouble(Solution::violation).thenComparingDouble(Solution::objective);
  }

  private final SmoothFunction objective;
  private final List<SmoothFunction> limits;
  private final int[] reals;
  private final List<SmoothFunction> box = new ArrayList<>();

  /** Keeps each real variable within reach of a centre. The limits have slopes of about 1. */
  RealSubproblem(
      SearchSpace space,
      SmoothFunction objective,
      List<SmoothFunction> limits,
      double[] centre,
      double reach) {
    this.objective = objective;
    this.limits = limits;
    reals =
        IntStream.range(0, centre.length)
            .filter(i -> !space.axis(i).variable().isDiscrete())
            .toArray();
    for (int k = 0; k < reals.length; k++) {
      double x = centre[reals[k]];
      box.addAll(ScaledBox.slab(reals.length, k, Math.max(-1, x - reach), Math.min(1, x + reach)));
    }
  }

  boolean hasReals() {
    return reals.length > 0;
  }

  double slope(double[] x) {
    return Vectors.norm(objective.gradient(x));
  }

  /** Solves from a place, whose discrete values stay. */
  Solution solve(double[] from) {
    if (!hasReals()) {
      return judged(from);
    }
    Sqp.Solution solution =
        new Subproblem(
                inReals(objective, from),
                limits.stream().map(g -> inReals(g, from)).toList(),
                box,
                STOPPING)
            .solve(realsOf(from));
    double[] x = with(from, solution.point());
    return solution.feasible() ? new Solution(x, objective.value(x), 0) : judged(x);
  }

  private Solution judged(double[] x) {
    double violation = 0;
    for (SmoothFunction limit : limits) {
      violation += Math.max(0, limit.value(x) - ROUNDING);
    }
    return new Solution(x, objective.value(x), violation);
  }

  private SmoothFunction inReals(SmoothFunction function, double[] x) {
    return SmoothFunction.of(
        v -> function.value(with(x, v)), v -> realsOf(function.gradient(with(x, v))));
  }

  private double[] realsOf(double[] x) {
    return Vectors.of(reals.length, k -> x[reals[k]]);
  }

  private double[] with(double[] x, double[] values) {
    double[] place = x.clone();
    for (int k = 0; k < reals.length; k++) {
      place[reals[k]] = values[k];
    }
    return place;
  }
}
