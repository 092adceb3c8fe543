package org.cobrapp.surrogate;

import java.util.List;

/**
 * A way to model one output from its samples, for a {@link Pool}. It must be safe to call from
 * several threads, and a run is repeatable only if the same samples give the same fit.
 *
 * @since 0.2
 */
public interface Surrogate {
  /**
   * Returns a name without spaces. A policy recognizes the pool it was trained for by these names.
   */
  String name();

  /**
   * Returns a model of values at points, neither of which it may change. There is at least one
   * point, and no two are the same. Coordinates are scaled into [−1, 1], and values into [0, 1].
   * TR-COBRA++ gives the points of its trust region, along that region's axes.
   */
  Fit fit(List<double[]> points, double[] values);

  /** A fitted model, which only one thread calls. It should be smooth, also beyond its points. */
  @FunctionalInterface
  interface Fit {
    /** Returns the predicted value at x, which it must not change. */
    double value(double[] x);

    /** Returns the gradient at x: unless overridden, from central differences. */
    default double[] gradient(double[] x) {
      double step = 1e-6;
      double[] gradient = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        double[] ahead = x.clone();
        double[] behind = x.clone();
        ahead[i] += step;
        behind[i] -= step;
        gradient[i] = (value(ahead) - value(behind)) / (2 * step);
      }
      return gradient;
    }
  }

  /**
   * Returns universal kriging: a Gaussian process about a plane, with a length for each variable.
   * Every fit seeks the likeliest lengths anew, so it takes far longer than a kernel's.
   */
  static Surrogate kriging() {
    return new StockSurrogates.Kriging();
  }

  /**
   * Returns the quadratic response surface, with all cross terms, by least squares. While the
   * points are too few to determine it, it is the least curved quadratic through them.
   */
  static Surrogate quadratic() {
    return new StockSurrogates.Quadratic();
  }
}
