package org.cobrapp.internal.search.trust.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.Vectors;

/** Thins the history for a model of the whole box, whose fit a converged cluster would spoil. */
final class SpacedSamples {
  /** Near a focus, samples are at least this share of their distance from it apart. */
  private static final double RELATIVE_SPACING = 0.1;

  private SpacedSamples() {}

  /** Returns usable samples that keep a spacing, with the earlier of any two that do not. */
  static List<Sample> inOrder(History history, double spacing) {
    List<Sample> spaced = thinned(history, history.usable(), sample -> spacing, Integer.MAX_VALUE);
    return Subsample.of(spaced, history.best().x(), most(history));
  }

  /** Returns informative samples that are densest at a focus. */
  static List<Sample> around(History history, double[] focus) {
    return thinned(
        history,
        history.informativeNear(focus),
        sample -> Math.max(0.005, RELATIVE_SPACING * Vectors.distance(sample.x(), focus)),
        most(history));
  }

  /** Returns the samples' objectives, less the first and over their range. */
  static double[] objectives(List<Sample> samples) {
    return normalized(Sample.outputs(samples, 0));
  }

  static double[] normalized(double[] values) {
    double first = Arrays.stream(Vectors.known(values)).findFirst().orElse(0);
    return overRange(Vectors.of(values.length, k -> values[k] - first));
  }

  static double[] overRange(double[] values) {
    double range = Vectors.range(values);
    return range >= Double.MIN_NORMAL ? Vectors.times(1 / range, values) : values;
  }

  /** More points see more basins, and cost as their cube. */
  private static int most(History history) {
    return Math.min(10 * history.dimension() + 20, history.capacity());
  }

  /** Takes samples in order, up to a number, each only if it keeps its spacing from those taken. */
  private static List<Sample> thinned(
      History history, Iterable<Sample> samples, ToDoubleFunction<Sample> spacing, int most) {
    List<Sample> taken = new ArrayList<>();
    PointSet cloud = new PointSet(history.dimension(), 0);
    for (Iterator<Sample> rest = samples.iterator(); rest.hasNext() && taken.size() < most; ) {
      Sample sample = rest.next();
      if (cloud.isClear(sample.x(), spacing.applyAsDouble(sample))) {
        taken.add(sample);
        cloud.add(sample.x());
      }
    }
    return taken;
  }
}
