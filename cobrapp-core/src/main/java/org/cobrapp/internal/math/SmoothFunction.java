package org.cobrapp.internal.math;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A differentiable function. As a constraint, it holds where its value is at most 0. */
public interface SmoothFunction {
  double value(double[] x);

  /** Returns the gradient, which the caller must not change. */
  double[] gradient(double[] x);

  /** Returns factor · this + offset. */
  default SmoothFunction affine(double factor, double offset) {
    return of(x -> factor * value(x) + offset, x -> Vectors.times(factor, gradient(x)));
  }

  /** Returns ln(1 + exp(this)), which is −ln of the logistic probability that this is negative. */
  default SmoothFunction softplus() {
    return of(
        x -> {
          double value = value(x);
          return Math.max(0, value) + Math.log1p(Math.exp(-Math.abs(value)));
        },
        x -> Vectors.times(1 / (1 + Math.exp(-value(x))), gradient(x)));
  }

  static SmoothFunction sum(List<SmoothFunction> terms) {
    return of(
        x -> terms.stream().mapToDouble(term -> term.value(x)).sum(),
        x -> {
          double[] gradient = new double[x.length];
          terms.forEach(term -> Vectors.addScaled(gradient, 1, term.gradient(x)));
          return gradient;
        });
  }

  static SmoothFunction of(ToDoubleFunction<double[]> value, UnaryOperator<double[]> gradient) {
    return new SmoothFunction() {
      @Override
      public double value(double[] x) {
        return value.applyAsDouble(x);
      }

      @Override
      public double[] gradient(double[] x) {
        return gradient.apply(x);
      }
    };
  }

  /** Returns normal · x + offset. */
  static SmoothFunction linear(double[] normal, double offset) {
    return of(x -> Vectors.dot(normal, x) + offset, x -> normal);
  }

  /** Returns ‖x − centre‖² / 2. */
  static SmoothFunction bowl(double[] centre) {
    return of(x -> Math.pow(Vectors.distance(x, centre), 2) / 2, x -> Vectors.minus(x, centre));
  }

  /** Returns the constraint ‖x − centre‖ ≤ radius. */
  static SmoothFunction within(double[] centre, double radius) {
    return bowl(centre).affine(1 / radius, -radius / 2);
  }

  /** Returns the constraint ‖x − centre‖ ≥ radius. */
  static SmoothFunction beyond(double[] centre, double radius) {
    return of(
        x -> radius - Vectors.distance(x, centre),
        x -> {
          double distance = Vectors.distance(x, centre);
          return distance == 0
              ? Vectors.axis(x.length, 0, -1)
              : Vectors.times(1 / distance, Vectors.minus(centre, x));
        });
  }
}
