package org.cobrapp.internal.history;

import java.util.Arrays;
import java.util.List;

/**
 * Recognizes the huge constant, such as 1e20, that some simulators return in place of failing. One
 * such value would swamp every other in an interpolant.
 */
final class PenaltyDetector {
  /** No smaller value is taken for a penalty. */
  private static final double LEAST = 1e9;

  /** A penalty is at least this many times any true value. */
  private static final double GAP = 1e6;

  /** Each output's greatest value, which spares most runs any search for penalties. */
  private final double[] tops;

  PenaltyDetector(int outputs) {
    tops = new double[outputs];
  }

  void note(Sample sample) {
    Arrays.setAll(tops, output -> Math.max(tops[output], sample.output(output)));
  }

  /** Returns those of the noted samples that have no penalty in any output. */
  List<Sample> without(List<Sample> samples) {
    List<Sample> kept = samples;
    for (int output = 0; output < tops.length; output++) {
      kept = tops[output] < LEAST ? kept : withoutPenaltiesIn(kept, output);
    }
    return kept;
  }

  private static List<Sample> withoutPenaltiesIn(List<Sample> samples, int output) {
    double top = 0;
    for (Sample sample : samples) {
      top = Math.max(top, sample.output(output));
    }
    if (top < LEAST) {
      return samples;
    }
    double threshold = top / 2;
    List<Sample> rest = samples.stream().filter(s -> s.output(output) < threshold).toList();
    double largest = rest.stream().mapToDouble(s -> Math.abs(s.output(output))).max().orElse(0);
    return largest > 0 && largest < top / GAP ? withoutPenaltiesIn(rest, output) : samples;
  }
}
