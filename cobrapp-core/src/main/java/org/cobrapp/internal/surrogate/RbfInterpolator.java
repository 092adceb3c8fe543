package org.cobrapp.internal.surrogate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cobrapp.internal.math.LuFactorization;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.surrogate.Kernel;

/**
 * Interpolates any number of outputs over the same centres c_k, with one factorization:
 *
 * <pre>
 *   s(x) = Σ λ_k φ(‖x − c_k‖ / σ) + β · p(x)       [Φ + νI    P ] [λ]   [y]
 *                                                  [  Pᵀ    −δI ] [β] = [0]
 * </pre>
 *
 * Φ is scaled to entries of at most 1. The nugget ν keeps the system regular for flat kernels and
 * clustered points, and the ridge δ does so for points that do not determine the tail. Coordinates
 * should be about 1 at most. A value that is NaN is unknown, and its output is fitted without that
 * centre. Not safe for several threads.
 */
public final class RbfInterpolator implements Approximator {
  /** ν: larger blurs clustered points, smaller lets rounding into the fit. */
  private static final double NUGGET = 1e-15;

  private final RbfCentres centres;
  private final RbfBasis basis;
  private final int size;
  private final LuFactorization system;
  private final double logDeterminant;
  private final Function<RbfCentres, RbfInterpolator> elsewhere;

  /** The interpolators over fewer centres, by the candidates that they leave out. */
  private final Map<BitSet, RbfInterpolator> parts = new HashMap<>();

  public RbfInterpolator(RbfCentres centres, Kernel kernel, PolynomialTail tail) {
    this(centres, kernel, tail, centre -> 0);
  }

  private RbfInterpolator(
      RbfCentres centres, Kernel kernel, PolynomialTail tail, ToDoubleFunction<double[]> slack) {
    this(centres, kernel, tail, slack, factorize(centres, kernel, tail, tail, slack));
  }

  private RbfInterpolator(
      RbfCentres centres,
      Kernel kernel,
      PolynomialTail tail,
      ToDoubleFunction<double[]> slack,
      LuFactorization system) {
    this.centres = centres;
    this.system = system;
    elsewhere = fewer -> new RbfInterpolator(fewer, kernel, tail, slack);
    basis = new RbfBasis(centres, kernel, tail);
    size = basis.size();
    logDeterminant = system.logDeterminant() - tail.logRidges();
  }

  /**
   * Returns the fits with a poorer and a richer tail, from one factorization. They may miss each
   * centre, by adding its slack to ν.
   */
  static List<RbfInterpolator> nested(
      RbfCentres centres,
      Kernel kernel,
      PolynomialTail poorer,
      PolynomialTail richer,
      ToDoubleFunction<double[]> slack) {
    LuFactorization system = factorize(centres, kernel, poorer, richer, slack);
    return List.of(
        new RbfInterpolator(
            centres, kernel, poorer, slack, system.leading(centres.size() + poorer.terms())),
        new RbfInterpolator(centres, kernel, richer, slack, system));
  }

  private static LuFactorization factorize(
      RbfCentres centres,
      Kernel kernel,
      PolynomialTail poorer,
      PolynomialTail tail,
      ToDoubleFunction<double[]> slack) {
    RbfBasis basis = new RbfBasis(centres, kernel, tail);
    int n = centres.size();
    int size = basis.size();
    double[][] matrix = new double[size][size];
    for (int i = 0; i < n; i++) {
      double[] distances = centres.distancesBefore(i);
      for (int j = 0; j < i; j++) {
        matrix[i][j] = basis.radial(distances[j]);
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] = basis.radial(0) + NUGGET + slack.applyAsDouble(centres.point(i));
      tail.evaluate(centres.point(i), matrix[i], n);
      for (int j = n; j < size; j++) {
        matrix[j][i] = matrix[i][j];
      }
    }
    for (int j = n; j < size; j++) {
      matrix[j][j] = -tail.ridge(j - n);
    }
    return new LuFactorization(matrix, n + poorer.terms());
  }

  /**
   * Returns the interpolant of these values, one for each candidate that the centres were made of.
   */
  @Override
  public SmoothFunction fit(double[] outputs) {
    Optional<RbfInterpolator> part = partFor(outputs);
    if (part.isPresent()) {
      return part.get().fit(Vectors.known(outputs));
    }
    double[] weights = system.solve(centres.select(outputs, size));
    if (!Vectors.isFinite(weights)) { // values near the limits of a double
      return SmoothFunction.linear(new double[centres.dimension()], outputs[0]);
    }
    return SmoothFunction.of(
        x -> Vectors.dot(weights, basis.values(x)), x -> basis.gradient(weights, x));
  }

  /**
   * Returns the map from outputs to their interpolant's value at x. It costs one solve for all
   * outputs.
   */
  @Override
  public ToDoubleFunction<double[]> predictorAt(double[] x) {
    double[] shares = system.solve(basis.values(x));
    return outputs ->
        partFor(outputs).isPresent()
            ? fit(outputs).value(x)
            : Vectors.dot(shares, centres.select(outputs, size));
  }

  /**
   * Returns how unlikely these values are under a Gaussian process with this kernel and tail, up to
   * a constant that the pool's models share: −2 ln L, for the likelihood restricted to what a plane
   * cannot explain, at the best variance. It is 0 while a plane explains everything.
   */
  @Override
  public double surprise(double[] outputs) {
    Optional<RbfInterpolator> part = partFor(outputs);
    if (part.isPresent()) {
      return part.get().surprise(Vectors.known(outputs));
    }
    double[] values = centres.select(outputs, size);
    double length = Vectors.norm(values);
    int freedom = centres.size() - centres.dimension() - 1;
    if (freedom < 2 || length < Double.MIN_NORMAL) {
      return 0;
    }
    double[] unit = Vectors.times(1 / length, values);
    double energy = Vectors.dot(unit, system.solve(unit));
    return freedom * Math.log(Math.max(Math.abs(energy), Double.MIN_NORMAL)) + logDeterminant;
  }

  /** Returns the interpolator over the known values, if some are known and others are not. */
  private Optional<RbfInterpolator> partFor(double[] outputs) {
    BitSet unknown = new BitSet();
    for (int c = 0; c < outputs.length; c++) {
      if (Double.isNaN(outputs[c])) {
        unknown.set(c);
      }
    }
    return unknown.isEmpty() || unknown.cardinality() == outputs.length
        ? Optional.empty()
        : Optional.of(
            parts.computeIfAbsent(unknown, key -> elsewhere.apply(centres.knowing(outputs))));
  }
}
