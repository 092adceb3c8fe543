package org.cobrapp.surrogate;

import java.util.List;
import org.cobrapp.internal.kriging.Hyperparameters;
import org.cobrapp.internal.math.ResponseSurface;
import org.cobrapp.internal.math.SmoothFunction;

/** The surrogates that {@link Surrogate}'s factories return. */
final class StockSurrogates {
  private StockSurrogates() {}

  record Kriging() implements Surrogate {
    @Override
    public String name() {
      return "kriging";
    }

    @Override
    public Fit fit(List<double[]> points, double[] values) {
      return new SmoothFit(Hyperparameters.likeliestMean(points, values));
    }
  }

  record Quadratic() implements Surrogate {
    @Override
    public String name() {
      return "quadratic";
    }

    @Override
    public Fit fit(List<double[]> points, double[] values) {
      return new SmoothFit(ResponseSurface.of(points, values));
    }
  }

  private record SmoothFit(SmoothFunction function) implements Surrogate.Fit {
    @Override
    public double value(double[] x) {
      return function.value(x);
    }

    @Override
    public double[] gradient(double[] x) {
      return function.gradient(x).clone();
    }
  }
}
