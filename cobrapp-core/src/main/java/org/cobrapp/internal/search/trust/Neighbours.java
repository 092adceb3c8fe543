package org.cobrapp.internal.search.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Spectrum;
import org.cobrapp.internal.math.Vectors;

/**
 * The samples that a model is fitted to, nearest first.
 *
 * @param points their coordinates, in which the centre is the origin
 */
record Neighbours(List<Sample> samples, List<double[]> points) {
  /** Points for each variable: more capture curvature, fewer stay local and cost less. */
  private static final int PER_VARIABLE = 5;

  /** Points this many times farther than the radius and than the (d + 1)-th are left out. */
  private static final double FAR = 30;

  /**
   * A point is left out if another is nearer to it than this share of its distance: a cluster
   * counts once.
   */
  private static final double CROWDED = 0.02;

  /**
   * The (d + 1)-th point must be within this many radii for the model to be trusted at that scale.
   */
  private static final double SURROUNDING = 10;

  @SuppressWarnings("ArrayRecordComponent")
  private record Placed(Sample sample, double[] point, double distance) {}

  static Neighbours of(History history, Frame frame) {
    int d = history.dimension();
    List<Placed> candidates = new ArrayList<>();
    for (Sample sample : history.usable()) {
      double[] point = frame.coordinates(sample.x());
      // Of samples at the same point, the centre must be the one that is kept.
      candidates.add(
          new Placed(sample, point, sample.equals(frame.centre()) ? -1 : Vectors.norm(point)));
    }
    candidates.sort(Comparator.comparingDouble(Placed::distance));
    Neighbours near = new Neighbours(new ArrayList<>(), new ArrayList<>());
    for (Placed next : candidates) {
      if (near.size() >= PER_VARIABLE * d + 2
          || next.distance() > FAR * Math.max(1, near.reach())) {
        break;
      }
      if (Vectors.clearance(next.point(), near.points)
          >= CROWDED * Math.max(next.distance(), 0.01)) {
        near.samples.add(next.sample());
        near.points.add(next.point());
      }
    }
    return near;
  }

  int size() {
    return points.size();
  }

  /** Returns the distance of the point of this rank, from 0. */
  double distance(int rank) {
    return Vectors.norm(points.get(rank));
  }

  double extent() {
    return Math.max(1e-9, distance(size() - 1));
  }

  /** Returns whether there are enough points for a gradient. */
  boolean span() {
    return reach() < Double.POSITIVE_INFINITY;
  }

  boolean surround() {
    return reach() <= SURROUNDING;
  }

  /**
   * Returns the unit direction in which these and further points, about a radius away, spread
   * least.
   */
  double[] leastCovered(List<double[]> further) {
    List<double[]> all = Stream.concat(points.stream(), further.stream()).toList();
    Spectrum cover =
        Spectrum.of(
            Matrices.outerSum(
                points.get(0).length, all, k -> 1 / (1 + Math.pow(Vectors.norm(all.get(k)), 4))));
    return cover.vectors().get(Vectors.argMin(cover.values()));
  }

  private double reach() {
    return !points.isEmpty() && size() > points.get(0).length
        ? distance(points.get(0).length)
        : Double.POSITIVE_INFINITY;
  }
}
