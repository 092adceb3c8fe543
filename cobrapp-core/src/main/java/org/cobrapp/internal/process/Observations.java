package org.cobrapp.internal.process;

import java.util.List;
import org.cobrapp.internal.math.Vectors;

/**
 * The values of one output, to be modelled around a centre in the scaled box.
 *
 * @param deviations the standard deviation of the part of each value's noise that is known
 *     beforehand
 */
@SuppressWarnings("ArrayRecordComponent")
public record Observations(
    double[] centre, List<double[]> points, double[] values, double[] deviations) {
  /** Returns the value that is nearest to the centre. */
  double nearestValue() {
    return values[
        Vectors.argMin(Vectors.of(values.length, k -> Vectors.distance(points.get(k), centre)))];
  }
}
