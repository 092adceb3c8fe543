package org.cobrapp.internal.search.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.pareto.Dominance;
import org.cobrapp.internal.space.SearchSpace;

/**
 * How far the true front may reach. Its corners on the models join the known front, and the
 * hypervolume's reference point lies beyond them all, so the user need give none.
 */
final class FrontExtent {
  /** The weight of the other objectives at one's optimum, which must not be dominated. */
  private static final double OTHERS = 1e-3;

  /** The share of the searches for an optimum that start anywhere, not from the best member. */
  private static final double FROM_ANYWHERE = 0.3;

  /** A point that gains less in one objective, for a loss of 1 in another, extends no front. */
  private static final double LEAST_TRADE = 3e-4;

  /** The reference is this share of the front's range beyond it... */
  private static final double BEYOND = 0.1;

  /** ... and this much more, over the number of members, since few may be only a part of it. */
  private static final double BEYOND_FEW = 1;

  /** Costs that differ by less than this share of the span are tied. */
  private static final double TIED = 1e-6;

  /** With more samples tied for the best cost, ever fewer steps hope for a better one. */
  private static final double TIES = 2;

  /** The standard errors by which a corner must beat such a cost to be believed. */
  private static final double CERTAIN = 3;

  /** So many spans below the best cost are as good as no floor. */
  private static final double BOTTOMLESS = 1e6;

  /** How many standard deviations an optimum stays inside the failures' borders. */
  private static final double CAUTION = 0.5;

  private final KnownFront front;
  private final StepModels models;
  private final List<double[]> optima = new ArrayList<>();

  FrontExtent(SearchSpace space, KnownFront front, StepModels models, RandomGenerator random) {
    this.front = front;
    this.models = models;
    for (double[] weights : front.costs().isEmpty() ? List.<double[]>of() : directions()) {
      double[] start =
          random.nextDouble() < FROM_ANYWHERE
              ? space.randomPoint(random)
              : front.bestBy(weights).x();
      Sqp.Solution optimum = models.problem(weighted(weights), CAUTION).solve(start);
      if (optimum.feasible() && Vectors.isFinite(models.costs(optimum.point()))) {
        optima.add(optimum.point());
      }
    }
  }

  /** Returns weights for each objective alone, and for all but each, where that one is worst. */
  private List<double[]> directions() {
    int count = front.spans().length;
    List<double[]> directions = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int one = k;
      directions.add(Vectors.of(count, i -> i == one ? 1 : OTHERS));
      if (count > 2) {
        directions.add(Vectors.of(count, i -> i == one ? OTHERS : 1));
      }
    }
    return directions.stream().map(front::inSpans).toList();
  }

  /** Returns the places of the corners that were found. */
  List<double[]> optima() {
    return optima;
  }

  /** Returns the reference point for the costs that are reached or promised. */
  double[] reference(List<double[]> reached) {
    if (reached.isEmpty()) {
      return Vectors.plus(front.worst(), 1, front.spans());
    }
    List<double[]> all = new ArrayList<>(reached);
    optima.stream().map(models::costs).forEach(all::add);
    List<double[]> tilted = all.stream().map(this::tilted).toList();
    double[][] columns = KnownFront.columns(all);
    return Vectors.of(
        columns.length,
        i -> {
          double nadir = nadir(columns[i], tilted);
          double range = nadir - columns[i][Vectors.argMin(columns[i])];
          double doubt = BEYOND_FEW * Math.max(range, front.typical()[i]) / reached.size();
          return Math.min(front.corner()[i], nadir + BEYOND * range + doubt);
        });
  }

  /**
   * Returns the costs below which no gain counts. A best cost that many samples share is probably a
   * bound, such as 0, which a model overshoots; steps would go on trying to get below it.
   */
  double[] floor(RandomGenerator random) {
    return Vectors.of(front.spans().length, i -> floor(i, random));
  }

  private double floor(int objective, RandomGenerator random) {
    double span = front.spans()[objective];
    double best = front.best()[objective];
    long ties =
        models.samples().stream()
            .filter(sample -> Math.abs(front.costsOf(sample)[objective] - best) <= TIED * span)
            .count();
    if (ties <= TIES || random.nextDouble() < TIES / ties) {
      return best - BOTTOMLESS * span;
    }
    OutputModel model = models.objectives().get(objective);
    return optima.stream()
        .mapToDouble(x -> model.mean().value(x) + CERTAIN * model.error().value(x))
        .map(model.warping()::value)
        .reduce(best, Math::min);
  }

  /** Returns the greatest of the values whose tilted costs no others dominate. */
  private static double nadir(double[] values, List<double[]> tilted) {
    Integer[] order = new Integer[values.length];
    Arrays.setAll(order, k -> k);
    Arrays.sort(order, Comparator.comparingDouble(k -> -values[k]));
    for (int k : order) {
      if (tilted.stream().noneMatch(other -> Dominance.dominates(other, tilted.get(k)))) {
        return values[k];
      }
    }
    return values[order[0]];
  }

  /** Among these, a point is dominated also if it trades too badly. */
  private double[] tilted(double[] costs) {
    double[] scaled = front.inSpans(costs);
    double tilt = LEAST_TRADE * Arrays.stream(scaled).sum();
    return Vectors.of(scaled.length, i -> scaled[i] + tilt);
  }

  private SmoothFunction weighted(double[] weights) {
    return SmoothFunction.of(
        x -> Vectors.dot(weights, models.costs(x)),
        x ->
            Vectors.combination(
                weights,
                models.objectives().stream().map(f -> f.gradient(x)).toArray(double[][]::new)));
  }
}
