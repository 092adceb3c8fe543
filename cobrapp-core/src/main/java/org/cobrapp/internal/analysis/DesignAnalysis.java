package org.cobrapp.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Price;
import org.cobrapp.analysis.Sensitivity;
import org.cobrapp.internal.math.SmoothFunction;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of a feasible design. It depends on the history alone, so it serves every algorithm.
 */
public final class DesignAnalysis implements Analysis {
  /** A design has converged if less than this share of its objective is left to gain... */
  private static final double NEGLIGIBLE = 1e-3;

  /** ... or less than this many standard deviations of one evaluation's priced noise. */
  private static final double HIDDEN = 2;

  /** The standard errors that are added to the models' gain. */
  private static final double DOUBT = 3;

  /** The models' optimum is sought within this many times their reach... */
  private static final double STRIDE = 2;

  /** ... but no farther than this, in the scaled box. */
  private static final double FARTHEST = 0.3;

  /** A noisy run's samples crowd around a design that keeps a margin, which a search must cross. */
  private static final double NEAREST_SMOOTHED = 0.1;

  private final FittedHistory run;
  private final List<BoundarySide> sides;
  private final ModelEnsemble near;
  private final NearbyProblem.Optimum optimum;
  private final List<NearbyProblem.Optimum> rivals;
  private @Nullable Slices slices;

  private DesignAnalysis(FittedHistory run, ModelEnsemble near) {
    this.run = run;
    this.near = near;
    sides = BoundarySide.of(run);
    double nearest = run.recommender().isPresent() ? NEAREST_SMOOTHED : 0;
    double radius = Math.max(nearest, Math.min(FARTHEST, STRIDE * near.reach()));
    NearbyProblem problem = new NearbyProblem(run, sides, radius);
    optimum = problem.solve(near.models());
    rivals = near.rivals().stream().map(problem::solve).toList();
  }

  /** Returns nothing if the design is infeasible, or the samples are too few for models. */
  public static Optional<DesignAnalysis> of(FittedHistory run) {
    return Optional.of(run)
        .filter(FittedHistory::isFeasible)
        .map(ModelEnsemble::near)
        .filter(ModelEnsemble::spans)
        .map(near -> new DesignAnalysis(run, near));
  }

  @Override
  public boolean isConverged() {
    return remainingGain() <= Math.max(NEGLIGIBLE * run.size(), HIDDEN * noise());
  }

  /** Models of a narrow valley may see no gain while the search still makes some. */
  @Override
  public double remainingGain() {
    double error = error(found -> Math.max(0, found.gain()));
    return Math.max(Math.max(0, optimum.gain()) + DOUBT * error, run.progress().recent());
  }

  @Override
  public List<Price> prices() {
    double unit = run.task().objectives().get(0).cost(costUnit());
    List<Price> prices = new ArrayList<>();
    for (int k :
        IntStream.range(0, sides.size()).filter(k -> optimum.multipliers()[k] > 0).toArray()) {
      Boundary boundary = sides.get(k).boundary();
      double factor = (boundary.isLower() ? 1 : -1) * unit * sides.get(k).unit();
      double error = error(found -> found.multipliers()[k]);
      prices.add(new Price(boundary, factor * optimum.multipliers()[k], Math.abs(factor) * error));
    }
    return List.copyOf(prices);
  }

  @Override
  public synchronized List<Sensitivity> sensitivities() {
    return slices().sensitivities();
  }

  @Override
  public synchronized List<Double> predictionErrors() {
    return slices().predictionErrors();
  }

  /** Returns what the models expect a place in the scaled box to save of the design's cost. */
  synchronized double gainAt(double[] x) {
    SmoothFunction objective = near.models().of(0);
    return run.scale(0).value(objective.value(run.design().x()))
        - run.scale(0).value(objective.value(x));
  }

  FittedHistory run() {
    return run;
  }

  private Slices slices() {
    if (slices == null) {
      slices = new Slices(run, near, sides, optimum.multipliers());
    }
    return slices;
  }

  private double error(ToDoubleFunction<NearbyProblem.Optimum> result) {
    return ModelEnsemble.standardError(
        result.applyAsDouble(optimum), rivals.stream().mapToDouble(result).toArray());
  }

  /** Returns the cost's change for each unit of the modelled objective. */
  private double costUnit() {
    return 1 / run.scale(0).slope(run.belief(0).value());
  }

  /** Returns the standard deviation of one evaluation's cost, with each constraint at its price. */
  private double noise() {
    double noise = run.belief(0).noise();
    for (int k = 0; k < sides.size(); k++) {
      BoundarySide side = sides.get(k);
      if (side.output() > 0 && optimum.multipliers()[k] > 0) {
        double price = optimum.multipliers()[k] * side.unit() * costUnit();
        noise = Math.hypot(noise, price * run.belief(side.output()).noise());
      }
    }
    return noise;
  }
}
