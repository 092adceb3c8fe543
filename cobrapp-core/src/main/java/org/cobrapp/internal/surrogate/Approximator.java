package org.cobrapp.internal.surrogate;

import java.util.function.ToDoubleFunction;
import org.cobrapp.internal.math.SmoothFunction;

/**
 * One of a pool's models, over fixed points, for any output. An output has a value for each point,
 * which is NaN where it is unknown.
 */
public interface Approximator {
  /** Returns the model of an output. */
  SmoothFunction fit(double[] outputs);

  /** Returns the map from an output to its model's value at x. */
  ToDoubleFunction<double[]> predictorAt(double[] x);

  /** Returns −2 ln L of an output, up to a shared constant; infinity without a likelihood. */
  double surprise(double[] outputs);
}
