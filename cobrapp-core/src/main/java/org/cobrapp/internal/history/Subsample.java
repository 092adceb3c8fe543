package org.cobrapp.internal.history;

import java.util.BitSet;
import java.util.List;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.Vectors;

/** Bounds the samples of a model of the whole box, whose fit grows as their cube. */
public final class Subsample {
  private Subsample() {}

  /**
   * Returns at most this many samples, in their order: half are the nearest to a focus, and each of
   * the rest is the farthest from those taken.
   */
  public static List<Sample> of(List<Sample> samples, double[] focus, int most) {
    if (samples.size() <= most) {
      return samples;
    }
    PointSet cloud = new PointSet(focus.length, samples.size());
    samples.forEach(sample -> cloud.add(sample.x()));
    int[] nearestFirst = Vectors.order(cloud.distances(focus));
    double[] clearance = Vectors.of(samples.size(), k -> Double.POSITIVE_INFINITY);
    BitSet taken = new BitSet();
    for (int count = 0; count < most; count++) {
      int next =
          count <= most / 2 ? nearestFirst[count] : Vectors.argMin(Vectors.times(-1, clearance));
      double[] distances = cloud.distances(samples.get(next).x());
      for (int k = 0; k < clearance.length; k++) {
        clearance[k] = Math.min(clearance[k], distances[k]);
      }
      taken.set(next);
    }
    return taken.stream().mapToObj(samples::get).toList();
  }
}
