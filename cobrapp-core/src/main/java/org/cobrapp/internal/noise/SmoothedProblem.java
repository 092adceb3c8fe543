package org.cobrapp.internal.noise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.process.GaussianProcess;
import org.cobrapp.internal.search.Coordinates;
import org.cobrapp.internal.search.FailureModel;
import org.cobrapp.internal.search.IntegerRounding;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Constraint;

/** The task on smoothed models near a centre, with each constraint a margin inside its limit. */
public final class SmoothedProblem {
  /** More would polish what the next sample changes. */
  private static final StoppingRule STOPPING = new StoppingRule(30, 1e-4);

  /** On large models, the next step goes on from where this one ends. */
  private static final StoppingRule SHORT = new StoppingRule(3, 0.01);

  /** A constraint is left out if this many times its slope would not make it active. */
  private static final double SAFETY = 3;

  /** In standard deviations inside the borders of the failures. */
  private static final double CAUTION = 0.5;

  /**
   * The models' optimum.
   *
   * @param prices by output, what a unit of it is worth in the objective; 1 for the objective
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Optimum(double[] x, double[] prices, boolean feasible) {}

  /** The limit sign · output + shift ≤ 0, which the solver takes in units of its slope. */
  private record Side(int output, int sign, double shift, double unit) {}

  private final SmoothedModels models;
  private final FailureModel failures;
  private final double[] centre;
  private final List<Side> sides = new ArrayList<>();
  private final List<SmoothFunction> region;

  /** Keeps within a radius, and each constraint so many of its standard errors inside. */
  public SmoothedProblem(
      SmoothedModels models, FailureModel failures, double[] centre, double radius, double errors) {
    this.models = models;
    this.failures = failures;
    this.centre = centre;
    History history = models.history();
    for (int i : history.graded()) {
      GaussianProcess model = models.of(i + 1);
      Constraint constraint = history.constraints().get(i);
      double slope = Vectors.norm(model.mean().gradient(centre));
      double unit = slope >= Double.MIN_NORMAL ? slope : 1;
      double margin = errors * model.error(centre) + models.noise().blindBand(i);
      if (constraint.isEquality()) {
        double shift = Math.min(0, margin - constraint.tolerance());
        sides.add(new Side(i + 1, 1, shift, unit));
        sides.add(new Side(i + 1, -1, shift, unit));
      } else if (model.mean().value(centre) + margin + SAFETY * radius * slope > 0) {
        sides.add(new Side(i + 1, 1, margin, unit));
      }
    }
    region = history.space().region();
    region.add(SmoothFunction.within(centre, radius));
  }

  /** Returns the optimum of the likeliest models. */
  public Optimum solve() {
    return solve(GaussianProcess::mean, STOPPING);
  }

  /** Returns the optimum of random models that fit the samples about as well. */
  public double[] drawOptimum(RandomGenerator random) {
    return solve(model -> model.draw(random), StoppingRule.ROUGH).x();
  }

  /** A large model is too slow to be asked often, so its tangent plane stands in for it. */
  private SmoothFunction simplified(SmoothFunction model) {
    if (!models.isLarge()) {
      return model;
    }
    double[] slopes = model.gradient(centre);
    return SmoothFunction.linear(slopes, model.value(centre) - Vectors.dot(slopes, centre));
  }

  private Optimum solve(Function<GaussianProcess, SmoothFunction> version, StoppingRule stopping) {
    Map<Integer, SmoothFunction> outputs = new HashMap<>();
    List<SmoothFunction> limits = new ArrayList<>();
    for (Side side : sides) {
      SmoothFunction output =
          outputs.computeIfAbsent(side.output(), k -> simplified(version.apply(models.of(k))));
      limits.add(output.affine(side.sign() / side.unit(), side.shift() / side.unit()));
    }
    limits.addAll(failures.borders(CAUTION));
    Subproblem problem =
        new Subproblem(
            version.apply(models.of(0)), limits, region, models.isLarge() ? SHORT : stopping);
    SearchSpace space = models.history().space();
    Sqp.Solution solution =
        new IntegerRounding(space, Coordinates.BOX)
            .round(problem, problem.solve(centre), space.integers())
            .solution();
    double[] prices = Vectors.axis(models.history().outputs(), 0, 1);
    for (int k = 0; k < sides.size(); k++) {
      prices[sides.get(k).output()] += solution.multipliers()[k] / sides.get(k).unit();
    }
    return new Optimum(space.nearest(solution.point()), prices, solution.feasible());
  }
}
