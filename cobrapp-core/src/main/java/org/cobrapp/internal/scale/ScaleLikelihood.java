package org.cobrapp.internal.scale;

import java.util.Arrays;
import java.util.List;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.internal.surrogate.RbfCentres;
import org.cobrapp.surrogate.Kernel;

/** Judges how well an output's scale suits a Gaussian process over some points. */
final class ScaleLikelihood {
  /** Lets the process miss each point a little, so that noise does not decide. */
  private static final double SLACK = 1e-7;

  /**
   * A fit that leaves less than this share of the values' spread earns nothing more, or else one
   * output that is exactly linear would outvote all others.
   */
  private static final double CLOSE_ENOUGH = 1e-4;

  private final ModelPool pool;

  /** The number of points beyond those that a plane takes. */
  private final int freedom;

  ScaleLikelihood(List<double[]> points) {
    int d = points.get(0).length;
    freedom = points.size() - d - 1;
    pool =
        ModelPool.withBothTails(
            new RbfCentres(points),
            List.of(Kernel.multiquadric(10)),
            Matrices.identity(d),
            x -> SLACK);
  }

  /**
   * Returns −2 ln L of an output's values, with the scale's Jacobian, up to a constant that all
   * scales share. It is 0 while a plane explains everything.
   */
  double cost(double[] values, OutputScale scale) {
    double first = scale.modelled(values[0]);
    double[] modelled = Vectors.of(values.length, k -> scale.modelled(values[k]) - first);
    double length = Vectors.norm(modelled);
    if (freedom < 2 || !(length >= Double.MIN_NORMAL && Double.isFinite(length))) {
      return 0;
    }
    double surprise = Math.min(pool.model(0).surprise(modelled), pool.model(1).surprise(modelled));
    double logSlope =
        Arrays.stream(values).map(value -> Math.log(scale.slope(value))).average().orElseThrow();
    return Math.max(surprise, 2 * freedom * Math.log(CLOSE_ENOUGH))
        + 2 * freedom * (Math.log(length) - logSlope);
  }
}
