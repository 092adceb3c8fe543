package org.cobrapp.internal.pareto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The volume that points dominate below a reference point, exactly, by the WFG algorithm (While,
 * Bradstreet and Barone, 2012).
 */
public final class Hypervolume {
  private Hypervolume() {}

  /** Returns the volume that the points dominate. */
  public static double of(List<double[]> points, double[] reference) {
    double[] unbounded = new double[reference.length];
    Arrays.fill(unbounded, Double.NEGATIVE_INFINITY);
    return volume(limited(points, unbounded, reference, reference.length), reference);
  }

  /** Returns the volume that a point dominates and the others do not. */
  public static double gain(double[] point, List<double[]> others, double[] reference) {
    return gain(point, others, reference, reference.length);
  }

  /** Returns it in the first so many costs. */
  private static double gain(double[] point, List<double[]> others, double[] reference, int costs) {
    double box = 1;
    for (int i = 0; i < costs; i++) {
      box *= Math.max(0, reference[i] - point[i]);
    }
    return box == 0
        ? 0
        : Math.max(0, box - volume(limited(others, point, reference, costs), reference));
  }

  /** Each point adds a slab from its last cost up to the reference. */
  private static double volume(List<double[]> points, double[] reference) {
    if (points.isEmpty()) {
      return 0;
    }
    int last = points.get(0).length - 1;
    points.sort(Comparator.comparingDouble(point -> point[last]));
    if (last == 0) {
      return reference[0] - points.get(0)[0];
    }
    double volume = 0;
    List<double[]> earlier = new ArrayList<>(); // less the last cost, and less those since covered
    for (int k = 0; k < points.size(); k++) {
      double[] point = points.get(k);
      double base;
      if (last == 1) { // in the plane, the first costs fall as the last ones rise
        base = (k == 0 ? reference : points.get(k - 1))[0] - point[0];
      } else {
        double[] projection = Arrays.copyOf(point, last);
        base = gain(projection, earlier, reference, last);
        earlier.removeIf(other -> Dominance.covers(projection, other));
        earlier.add(projection);
      }
      volume += base * (reference[last] - point[last]);
    }
    return volume;
  }

  /** Returns the points' first so many costs, raised to a floor, less those that add no volume. */
  private static List<double[]> limited(
      List<double[]> points, double[] floor, double[] reference, int costs) {
    List<double[]> kept = new ArrayList<>();
    for (double[] point : points) {
      double[] raised = new double[costs];
      for (int i = 0; i < costs; i++) {
        raised[i] = Math.max(point[i], floor[i]);
      }
      boolean adds = Dominance.covers(raised, reference);
      for (int k = 0; adds && k < kept.size(); k++) {
        adds = !Dominance.covers(kept.get(k), raised);
      }
      if (adds) {
        kept.removeIf(other -> Dominance.covers(raised, other));
        kept.add(raised);
      }
    }
    return kept;
  }
}
