package org.cobrapp.internal.network;

import org.cobrapp.internal.math.Vectors;

/**
 * A dense layer.
 *
 * @param weights weights[output][input]
 */
@SuppressWarnings("ArrayRecordComponent")
public record NetworkLayer(double[][] weights, double[] biases) {
  public int inputs() {
    return weights[0].length;
  }

  public int outputs() {
    return biases.length;
  }

  double[] apply(double[] input) {
    return Vectors.plus(Vectors.times(weights, input), 1, biases);
  }
}
