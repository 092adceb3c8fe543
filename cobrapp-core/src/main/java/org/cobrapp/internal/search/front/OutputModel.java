package org.cobrapp.internal.search.front;

import org.cobrapp.internal.kriging.Warping;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/**
 * What is believed of an output in the scaled box. The mean, its standard error and the noise are
 * those of the warped values.
 */
record OutputModel(Warping warping, SmoothFunction mean, SmoothFunction error, double noise) {
  /** The error of a formula, which must be positive. */
  private static final double ROUNDING = 1e-12;

  /** Returns the model of an output that has a formula, given a linear warping. */
  static OutputModel exact(SmoothFunction formula, Warping linear) {
    return new OutputModel(
        linear,
        formula.affine(1 / linear.unit(), linear.modelled(0)),
        SmoothFunction.of(x -> ROUNDING, x -> new double[x.length]),
        0);
  }

  /** Returns the likeliest value, in the output's units. */
  double predict(double[] x) {
    return warping.value(mean.value(x));
  }

  /** Returns the derivative of that value by the mean. */
  double stretch(double[] x) {
    return warping.slope(mean.value(x));
  }

  /** Returns the gradient of that value. */
  double[] gradient(double[] x) {
    return Vectors.times(stretch(x), mean.gradient(x));
  }
}
