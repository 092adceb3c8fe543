package org.cobrapp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.math.StoppingRule;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.surrogate.Kernel;

/**
 * Seeks the first accepted sample, which every algorithm needs to start from. It goes where a point
 * is likeliest to be inside every border and to meet the constraints that have given values, since
 * a solver tends to work where its design is sound.
 */
final class AcceptanceSearch {
  /** The distances that steps keep, in turn, from all samples: the models may be wrong for good. */
  private static final double[] DISTANCES = {0.1, 0.3, 0.1, 0.6};

  /**
   * How far a step may go from the samples that gave outputs, after each further one that gave
   * none. A constraint's model promises most where it extrapolates most, and a crash does not
   * correct it.
   */
  private static final double[] REACHES = {1, 0.6, 0.3, 0.15, 3};

  /** A constraint's model is trusted to this share of its values' range. */
  private static final double TRUST = 0.1;

  /** Random points, of which the likeliest few are improved. */
  private static final int CANDIDATES = 50;

  private static final int STARTS = 2;

  /** The most samples for each variable that the constraints' models take. */
  private static final int PER_VARIABLE = 10;

  private AcceptanceSearch() {}

  /** Returns a point of the scaled box to evaluate. */
  static double[] propose(History history, List<double[]> pending, RandomGenerator random) {
    if (history.informative().isEmpty()) {
      return FailureModel.loneliest(history, pending, random);
    }
    SearchSpace space = history.space();
    List<Sample> samples = history.informative();
    double[] latest = samples.get(samples.size() - 1).x();
    List<SmoothFunction> risks = new ArrayList<>(new FailureModel(history, latest).risks());
    risks.addAll(constraintRisks(history, latest));
    SmoothFunction risk = SmoothFunction.sum(risks);

    double reach = REACHES[silentInARow(history) % REACHES.length];
    double distance =
        Math.min(reach / 2, DISTANCES[(history.size() + pending.size()) % DISTANCES.length]);
    List<SmoothFunction> apart =
        Stream.concat(history.points().stream(), pending.stream())
            .map(point -> SmoothFunction.beyond(point, distance))
            .toList();
    Subproblem problem = new Subproblem(risk, apart, space.region(), StoppingRule.ROUGH);
    Stream<double[]> beside =
        samples.stream()
            .map(s -> Vectors.plus(s.x(), distance, Vectors.direction(latest.length, random)));
    List<double[]> starts =
        Stream.concat(beside, Stream.generate(() -> space.randomPoint(random)).limit(CANDIDATES))
            .map(x -> space.nearest(towards(anchor(history, x), x, reach)))
            .toList();
    double[] values = starts.stream().mapToDouble(risk::value).toArray();
    return Arrays.stream(Vectors.order(values))
        .limit(STARTS)
        .mapToObj(starts::get)
        .map(
            x -> problem.within(List.of(SmoothFunction.within(anchor(history, x), reach))).solve(x))
        .min(problem.bestFirst())
        .map(Sqp.Solution::point)
        .orElseThrow();
  }

  /** Returns the number of the latest samples that gave no output at all. */
  private static int silentInARow(History history) {
    int count = 0;
    while (!history.known(history.samples().get(history.size() - 1 - count)).isInformative()) {
      count++;
    }
    return count;
  }

  /** Returns the nearest place at which a sample gave some output. */
  private static double[] anchor(History history, double[] x) {
    return history.informativeNear(x).iterator().next().x();
  }

  /** Returns the point on the way from an anchor to x that is at most a reach from the anchor. */
  private static double[] towards(double[] anchor, double[] x, double reach) {
    double share = Math.min(1, reach / Vectors.distance(anchor, x));
    return Vectors.plus(anchor, share, Vectors.minus(x, anchor));
  }

  /** Returns, for each graded constraint with values that differ, −ln of the chance to meet it. */
  private static List<SmoothFunction> constraintRisks(History history, double[] focus) {
    List<Sample> samples =
        Subsample.of(
            history.informative(),
            focus,
            Math.min(history.capacity(), PER_VARIABLE * (2 + history.dimension())));
    ModelPool pool =
        ModelPool.of(samples.stream().map(Sample::x).toList(), List.of(Kernel.cubic()));
    List<SmoothFunction> risks = new ArrayList<>();
    for (int i : history.graded()) {
      double[] values = Sample.outputs(samples, i + 1);
      double range = Vectors.range(values);
      if (range >= Double.MIN_NORMAL) {
        SmoothFunction excess = pool.model(0).fit(Vectors.times(1 / range, values));
        risks.add(excess.affine(1 / TRUST, 0).softplus());
        if (history.constraints().get(i).isEquality()) {
          risks.add(excess.affine(-1 / TRUST, 0).softplus());
        }
      }
    }
    return risks;
  }
}
