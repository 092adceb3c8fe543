package org.cobrapp.internal.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What some values say of a function elsewhere. A solver asks for several things at one point, so
 * the last point's terms are kept. Not safe for several threads.
 */
public final class KrigingModel {
  /** The share of the variance that rounding may hide. */
  private static final double LEAST_VARIANCE = 1e-13;

  /**
   * Until points contradict a plane, the variance is taken for the values' squared range. Each
   * point to spare multiplies that guess by this.
   */
  private static final double FADING = 0.03;

  private final KrigingSystem system;
  private final double[] values;
  private final double[] weights;
  private final double variance;

  private double[] at = {};
  private double[] terms = {};
  private double @Nullable [] shares;
  private double @Nullable [][] slopes;

  private KrigingModel(KrigingSystem system, double[] values, double variance) {
    this.system = system;
    this.values = values;
    this.variance = variance;
    weights = system.solve(values);
  }

  static KrigingModel of(KrigingSystem system, double[] values) {
    double guess = Math.pow(Vectors.range(values), 2) * Math.pow(FADING, system.freedom());
    return new KrigingModel(
        system, values, (system.energy(values) + guess) / Math.max(1, system.freedom()));
  }

  /** Returns the model as it will be if further points turn out as it predicts. */
  public KrigingModel believing(List<double[]> further) {
    if (further.isEmpty()) {
      return this;
    }
    List<double[]> points = Stream.concat(system.points().stream(), further.stream()).toList();
    return new KrigingModel(
        new KrigingSystem(points, system.kernel()),
        Vectors.of(points.size(), k -> k < values.length ? values[k] : mean().value(points.get(k))),
        variance);
  }

  /** Returns the likeliest function. */
  public SmoothFunction mean() {
    return SmoothFunction.of(
        x -> Vectors.dot(weights, terms(x)), x -> system.gradient(weights, slopes(x)));
  }

  /** Returns its standard error, which is positive. */
  public SmoothFunction error() {
    return SmoothFunction.of(
        this::errorAt,
        x -> Vectors.times(-variance / errorAt(x), system.gradient(shares(x), slopes(x))));
  }

  /** Returns the standard deviation of an evaluation about the function. */
  public double noise() {
    return Math.sqrt(variance * system.kernel().nugget());
  }

  private double errorAt(double[] x) {
    double unexplained = system.kernel().variance() - Vectors.dot(shares(x), terms(x));
    return Math.sqrt(variance * (LEAST_VARIANCE + Math.max(0, unexplained)));
  }

  private double[] terms(double[] x) {
    if (!Arrays.equals(x, at)) {
      at = x.clone();
      terms = system.terms(x);
      shares = null;
      slopes = null;
    }
    return terms;
  }

  private double[] shares(double[] x) {
    double[] current = terms(x);
    if (shares == null) {
      shares = system.solve(current);
    }
    return shares;
  }

  private double[][] slopes(double[] x) {
    double[] current = terms(x);
    if (slopes == null) {
      slopes = system.slopes(x, current);
    }
    return slopes;
  }
}
