package org.cobrapp.internal.search.trust.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.EigenDecomposition;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.Vectors;

/**
 * The samples that a model is fitted to, nearest first.
 *
 * @param points their coordinates, in which the centre is the origin
 */
record Neighbourhood(List<Sample> samples, List<double[]> points, LocalFrame frame) {
  /** Points for each variable: more capture curvature, fewer stay local and cost less. */
  private static final int PER_VARIABLE = 4;

  /** For speed, each variable beyond this many adds only {@link #PER_FURTHER_VARIABLE} points. */
  private static final int MANY_VARIABLES = 20;

  /** Two would determine the squares, but searches in 100 variables then converge later. */
  private static final int PER_FURTHER_VARIABLE = 3;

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

  /** Samples with only some outputs count within this many radii, or as far as the others do. */
  private static final double PARTIAL_RANGE = 3;

  /**
   * The least distance, in radii, between an inherited sample and the others. An earlier search's
   * last points show rounding, noise and jumps more than the slope over this radius.
   */
  private static final double INHERITED = 0.2;

  /** The direction of a held integer counts as covered by this many points. */
  private static final double HELD = 1e8;

  /** Returns the neighbours, of which those that the search has inherited keep farther apart. */
  static Neighbourhood of(History history, LocalFrame frame, Set<Sample> inherited) {
    int d = history.dimension();
    int most = most(d);
    PointSet cloud = new PointSet(d, most);
    Neighbourhood near =
        new Neighbourhood(
            new ArrayList<>(List.of(frame.centre())),
            new ArrayList<>(List.of(new double[d])),
            frame);
    cloud.add(new double[d]);
    for (Sample sample : history.usableNear(frame.centre().x(), frame.metric().matrix())) {
      double[] point = frame.coordinates(sample.x());
      double distance = Vectors.norm(point);
      if (near.size() >= most || distance > FAR * Math.max(1, near.reach())) {
        break;
      }
      if (!inherited.contains(sample) || cloud.isClear(point, INHERITED)) {
        near.offer(sample, point, cloud);
      }
    }
    return near;
  }

  /**
   * Returns these samples, and after them at most as many nearby ones that gave only some outputs.
   */
  Neighbourhood withPartial(History history) {
    if (history.informative().size() == history.usable().size()) {
      return this;
    }
    Neighbourhood more =
        new Neighbourhood(new ArrayList<>(samples), new ArrayList<>(points), frame);
    PointSet cloud = new PointSet(history.dimension(), 0);
    points.forEach(cloud::add);
    for (Sample sample : history.informativeNear(frame.centre().x())) {
      if (more.size() >= size() + most(history.dimension())) {
        break;
      }
      if (!sample.isComplete() && frame.distance(sample) < Math.max(extent(), PARTIAL_RANGE)) {
        more.offer(sample, frame.coordinates(sample.x()), cloud);
      }
    }
    return more;
  }

  private static int most(int dimension) {
    int further = Math.max(0, dimension - MANY_VARIABLES);
    return 2 + PER_VARIABLE * (dimension - further) + PER_FURTHER_VARIABLE * further;
  }

  private void offer(Sample sample, double[] point, PointSet cloud) {
    if (cloud.isClear(point, CROWDED * Math.max(Vectors.norm(point), 0.01))) {
      cloud.add(point);
      samples.add(sample);
      points.add(point);
    }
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
    double[][] spread =
        Matrices.outerSum(
            points.get(0).length, all, k -> 1 / (1 + Math.pow(Vectors.norm(all.get(k)), 4)));
    double[][] axes = frame.variableAxes(1);
    double[][] barred =
        Matrices.outerSum(axes.length, frame.held().stream().map(i -> axes[i]).toList(), k -> HELD);
    Arrays.setAll(spread, i -> Vectors.plus(spread[i], 1, barred[i]));
    EigenDecomposition cover = EigenDecomposition.of(spread);
    return cover.vectors().get(Vectors.argMin(cover.values()));
  }

  private double reach() {
    return size() > frame.freedom() ? distance(frame.freedom()) : Double.POSITIVE_INFINITY;
  }
}
