package org.cobrapp.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.Vectors;

/**
 * Recognizes the huge constant, such as 1e20, that some simulators return in place of an output
 * that they could not compute. One such value would swamp every other in an interpolant.
 */
final class PenaltyDetector {
  /** No smaller value is taken for a penalty. */
  private static final double LEAST = 1e9;

  /** A penalty is at least this many times any true value. */
  private static final double GAP = 1e6;

  /**
   * A value of this size needs no true one beside it, if it is all that an output has ever been, or
   * if its evaluation broke down. There it may have either sign, since a lower limit turns it.
   */
  private static final double EVIDENT = 1e15;

  /** Each output's greatest value, which spares most runs any search for penalties. */
  private final double[] tops;

  PenaltyDetector(int outputs) {
    tops = new double[outputs];
  }

  void note(Sample sample) {
    Arrays.setAll(tops, k -> sample.output(k) > tops[k] ? sample.output(k) : tops[k]);
  }

  /**
   * Returns the map from each of the noted samples to a copy with NaN for its penalties, or to
   * itself if it has none.
   */
  UnaryOperator<Sample> eraser(List<Sample> samples) {
    double[] ceilings =
        Vectors.of(
            tops.length,
            k -> tops[k] < LEAST ? Double.POSITIVE_INFINITY : ceiling(Sample.outputs(samples, k)));
    int[] penalized = IntStream.range(0, tops.length).filter(k -> ceilings[k] <= tops[k]).toArray();
    return sample -> {
      boolean whole = sample.isComplete();
      for (int k : penalized) {
        whole &= sample.output(k) < ceilings[k];
      }
      return whole ? sample : erased(sample, ceilings);
    };
  }

  private static Sample erased(Sample sample, double[] ceilings) {
    return sample.rescaled(
        sample.x(),
        Vectors.of(
            ceilings.length,
            k -> {
              double value = sample.output(k);
              return value < ceilings[k] && Math.abs(value) < EVIDENT ? value : Double.NaN;
            }));
  }

  /** Returns the value from which on an output's values are penalties. */
  private static double ceiling(double[] outputs) {
    double[] values = Vectors.known(outputs);
    if (values.length > 1 && values[0] >= EVIDENT && Vectors.range(values) == 0) {
      return values[0];
    }
    double top = Arrays.stream(values).max().orElse(0);
    double[] rest = Arrays.stream(values).filter(value -> value < top / 2).toArray();
    double largest = Arrays.stream(rest).map(Math::abs).max().orElse(0);
    return top >= LEAST && largest > 0 && largest < top / GAP
        ? Math.min(top / 2, ceiling(rest))
        : Double.POSITIVE_INFINITY;
  }
}
