package org.cobrapp.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.LuFactorization;
import org.cobrapp.internal.math.NormalDistribution;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/**
 * Learns a smooth border from points that are only known to pass or fail. They fail where a latent
 * Gaussian process is positive, and perhaps also at random. The evidence chooses how much the
 * border bends, and whether there are random failures. Not safe for several threads.
 */
public final class BorderClassifier {
  /**
   * What the evidence chooses among.
   *
   * @param scatter the share of the points on the passing side that fail at random
   */
  private record Hypothesis(BorderPrior prior, double scatter) {}

  private static final BorderPrior FLAT = new BorderPrior(0.1, 3, 0.03);
  private static final BorderPrior CURVED = new BorderPrior(2, 4, 0.4);
  private static final BorderPrior POCKETED = new BorderPrior(3, 1, 1);

  private static final List<Hypothesis> HYPOTHESES =
      List.of(
          new Hypothesis(FLAT, 0),
          new Hypothesis(CURVED, 0),
          new Hypothesis(CURVED, 0.15),
          new Hypothesis(POCKETED, 0));

  /** The logistic function of this multiple of z is within 0.01 of Φ(z). */
  private static final double LOGISTIC = 1.702;

  private record Fit(BorderPrior prior, ExpectationPropagation posterior) {}

  private final BorderPrior prior;
  private final List<double[]> support = new ArrayList<>();
  private final LuFactorization system;
  private final double[] weights;

  /** The last point asked for, since a solver wants a value and then its gradient. */
  private double[] at = {};

  private double[] shares = {};
  private double mean;
  private double deviation;

  /** Learns from points of the scaled box, of which at least one fails. */
  public BorderClassifier(List<double[]> points, boolean[] fails) {
    Fit fit = likeliest(points, fails);
    prior = fit.prior();
    ExpectationPropagation posterior = fit.posterior();
    int[] active = IntStream.range(0, fails.length).filter(posterior::isActive).toArray();
    Arrays.stream(active).forEach(k -> support.add(points.get(k)));
    double[][] matrix = prior.covariances(support);
    for (int k = 0; k < active.length; k++) {
      matrix[k][k] += posterior.noise(active[k]);
    }
    system = new LuFactorization(matrix, active.length);
    weights = system.solve(Vectors.of(active.length, k -> posterior.observation(active[k])));
  }

  private static Fit likeliest(List<double[]> points, boolean[] fails) {
    Map<BorderPrior, double[][]> covariances = new HashMap<>();
    List<Fit> fits = new ArrayList<>();
    for (Hypothesis hypothesis : HYPOTHESES) {
      double[][] matrix =
          covariances.computeIfAbsent(hypothesis.prior(), p -> p.covariances(points));
      fits.add(
          new Fit(
              hypothesis.prior(), new ExpectationPropagation(matrix, fails, hypothesis.scatter())));
    }
    return Collections.max(fits, Comparator.comparingDouble(fit -> fit.posterior().logEvidence()));
  }

  /** Returns the probability that x is on the passing side. */
  public double chance(double[] x) {
    predict(x);
    return NormalDistribution.cumulative(-mean / deviation);
  }

  /**
   * Returns the constraint to stay some standard deviations on the passing side. A negative caution
   * reaches beyond the expected border, and farthest where that is least known.
   */
  public SmoothFunction border(double caution) {
    return SmoothFunction.of(
        x -> {
          predict(x);
          return mean + caution * deviation;
        },
        x -> gradient(x, caution));
  }

  /** Returns about −ln of the chance, but growing only linearly far outside. */
  public SmoothFunction risk() {
    SmoothFunction outside =
        SmoothFunction.of(
            x -> {
              predict(x);
              return mean / deviation;
            },
            x -> {
              predict(x);
              return Vectors.times(1 / deviation, gradient(x, -mean / deviation));
            });
    return outside.affine(LOGISTIC, 0).softplus();
  }

  /** Returns the gradient of the mean plus a multiple of the standard deviation. */
  private double[] gradient(double[] x, double multiple) {
    predict(x);
    double factor = multiple / deviation;
    double[] gradient = prior.gradient(x, support, Vectors.plus(weights, -factor, shares));
    return Vectors.plus(gradient, 1, prior.gradient(x, List.of(x), new double[] {factor}));
  }

  private void predict(double[] x) {
    if (!Arrays.equals(x, at)) {
      at = x.clone();
      double[] covariances = Vectors.of(support.size(), k -> prior.covariance(x, support.get(k)));
      shares = system.solve(covariances);
      mean = Vectors.dot(weights, covariances);
      double variance = prior.covariance(x, x) - Vectors.dot(shares, covariances);
      deviation = Math.sqrt(Math.max(0, variance) + ExpectationPropagation.BLUR);
    }
  }
}
