package org.cobrapp.internal.scale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.surrogate.Approximator;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.internal.surrogate.RbfCentres;
import org.cobrapp.surrogate.Kernel;

/** Judges how well an output's scale suits a Gaussian process over some points. */
final class ScaleLikelihood {
  /** By how much the process may miss each point: hardly at all, or as noise would make it. */
  private static final double[] SLACKS = {1e-7, 1e-4};

  /** A fit that leaves less than this share of the values' spread is exact but for the slack. */
  private static final double EXACT = 1e-4;

  /** One that leaves this share is good: making another output's fit better is worth more. */
  private static final double GOOD = 0.005;

  private final List<Approximator> models = new ArrayList<>();

  /** The number of points beyond those that a plane takes. */
  private final int freedom;

  /**
   * About ln |PᵀP| of the plane's terms. The surprise includes it, and would favour whichever scale
   * crowds the points together.
   */
  private final double logVolume;

  ScaleLikelihood(List<double[]> points) {
    int d = points.get(0).length;
    freedom = points.size() - d - 1;
    logVolume =
        Arrays.stream(Matrices.transpose(points.toArray(double[][]::new)))
            .mapToDouble(ScaleLikelihood::logSpread)
            .sum();
    RbfCentres centres = new RbfCentres(points);
    for (double slack : SLACKS) {
      ModelPool pool =
          ModelPool.withBothTails(
              centres, List.of(Kernel.multiquadric(10)), Matrices.identity(d), x -> slack);
      IntStream.range(0, pool.size()).mapToObj(pool::model).forEach(models::add);
    }
  }

  /**
   * Returns −2 ln L of an output's values, with the scale's Jacobian, up to a constant that all
   * scales share. It is 0 while a plane explains everything.
   */
  double cost(double[] values, OutputScale scale) {
    return cost(values, scale, this::surprise);
  }

  /** Returns the cost that a good fit would have. */
  double goodCost(double[] values, OutputScale scale) {
    return freedom < 2 ? Double.NEGATIVE_INFINITY : cost(values, scale, modelled -> leaving(GOOD));
  }

  private double cost(double[] values, OutputScale scale, ToDoubleFunction<double[]> surprise) {
    double first = scale.modelled(values[0]);
    double[] modelled = Vectors.of(values.length, k -> scale.modelled(values[k]) - first);
    double length = Vectors.norm(modelled);
    if (freedom < 2 || !(length >= Double.MIN_NORMAL && Double.isFinite(length))) {
      return 0;
    }
    double logSlope =
        Arrays.stream(values).map(value -> Math.log(scale.slope(value))).average().orElseThrow();
    return surprise.applyAsDouble(modelled) + 2 * freedom * (Math.log(length) - logSlope);
  }

  private double surprise(double[] modelled) {
    double least =
        models.stream().mapToDouble(model -> model.surprise(modelled)).min().orElseThrow();
    return Math.max(least - logVolume, leaving(EXACT));
  }

  /** Returns ln Σ (t − mean)², for coordinates that may all be equal. */
  private static double logSpread(double[] coordinates) {
    double mean = Arrays.stream(coordinates).average().orElseThrow();
    return Math.log(1e-12 + Arrays.stream(coordinates).map(t -> (t - mean) * (t - mean)).sum());
  }

  /** Returns the surprise of a fit that leaves a share of the spread. */
  private double leaving(double share) {
    return 2 * freedom * Math.log(share);
  }
}
