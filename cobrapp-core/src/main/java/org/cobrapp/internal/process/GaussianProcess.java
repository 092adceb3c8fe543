package org.cobrapp.internal.process;

import java.util.random.RandomGenerator;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/**
 * A model of one output that smooths its noise and knows its own error. Its methods take places in
 * the scaled box and give the output's units; inside, values are in units of their first range.
 * Immutable.
 */
public final class GaussianProcess {
  /**
   * A place, prepared for {@link #covariance}.
   *
   * @param explained its covariances with the observations, whitened
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Place(double[] offset, double[] explained) {}

  private final Observations data;
  private final Covariance prior;
  private final double unit;
  private final double base;
  private final double[] values;
  private final double[] noises;
  private final KernelMatrix matrix;
  private final double[] weights;
  private final SmoothFunction mean;

  private GaussianProcess(Observations data, Covariance prior, double unit) {
    this.data = data;
    this.prior = prior;
    this.unit = unit;
    base = data.nearestValue();
    double[][] offsets = data.points().stream().map(this::offset).toArray(double[][]::new);
    values = Vectors.of(offsets.length, k -> (data.values()[k] - base) / unit);
    noises =
        Vectors.of(
            offsets.length, k -> Math.pow(data.deviations()[k] / unit, 2) + ownNoise(offsets[k]));
    matrix = new KernelMatrix(prior, offsets, noises);
    weights = matrix.factors().solve(values);
    mean = function(weights, new double[matrix.terms().length]);
  }

  /** Returns a model with guessed variances, given a rough standard deviation of the noise. */
  public static GaussianProcess of(Observations data, double noise) {
    double range = Vectors.range(data.values());
    double unit = range >= Double.MIN_NORMAL ? range : 1;
    double variance = Math.max(KernelMatrix.JITTER, Math.pow(noise / unit, 2));
    return new GaussianProcess(data, Covariance.initial(data.centre().length, variance), unit);
  }

  /** Returns the model of other observations, with the same variances. */
  public GaussianProcess fittedTo(Observations other) {
    return new GaussianProcess(other, prior, unit);
  }

  /** Returns the model of some observations, with variances under which these are likelier. */
  public GaussianProcess improvedFor(Observations other) {
    return new GaussianProcess(other, new VarianceEstimation(matrix, weights).next(), unit);
  }

  /** Returns the likeliest function. */
  public SmoothFunction mean() {
    return mean;
  }

  /** Returns a random function that fits the observations about as well. */
  public SmoothFunction draw(RandomGenerator random) {
    double[] multiples = gaussian(prior.termVariances(), random);
    double[] drawn =
        Vectors.plus(Vectors.combination(multiples, matrix.terms()), 1, gaussian(noises, random));
    return function(matrix.factors().solve(Vectors.minus(values, drawn)), multiples);
  }

  /** Returns the standard error of the mean at x. */
  public double error(double[] x) {
    Place place = place(x);
    double misfit = prior.misfit() * Covariance.misfitPart(place.offset());
    return unit * Math.sqrt(Math.max(0, covariance(place, place)) + misfit + KernelMatrix.JITTER);
  }

  /** Returns the standard deviation of the noise, beyond what was known. */
  public double noise() {
    return unit * Math.sqrt(prior.noise());
  }

  /** Returns the unit whose square {@link #covariance} and {@link #sampleVariance} are in. */
  public double unit() {
    return unit;
  }

  public Place place(double[] x) {
    double[] t = offset(x);
    return new Place(t, matrix.factors().whiten(matrix.covariances(t, 0)));
  }

  /** Returns the covariance of the mean's errors at two places. */
  public double covariance(Place a, Place b) {
    return matrix.covariance(a.offset(), b.offset()) - Vectors.dot(a.explained(), b.explained());
  }

  /** Returns the variance of a new observation around the mean, given its known deviation. */
  public double sampleVariance(Place place, double deviation) {
    return Math.max(KernelMatrix.JITTER, covariance(place, place))
        + ownNoise(place.offset())
        + Math.pow(deviation / unit, 2);
  }

  private double ownNoise(double[] offset) {
    return prior.noise() + prior.misfit() * Covariance.misfitPart(offset);
  }

  private double[] offset(double[] x) {
    return Vectors.minus(x, data.centre());
  }

  private SmoothFunction function(double[] weights, double[] multiples) {
    SmoothFunction inside = matrix.expansion(weights, multiples).affine(unit, base);
    return SmoothFunction.of(x -> inside.value(offset(x)), x -> inside.gradient(offset(x)));
  }

  private static double[] gaussian(double[] variances, RandomGenerator random) {
    return Vectors.of(variances.length, k -> Math.sqrt(variances[k]) * random.nextGaussian());
  }
}
