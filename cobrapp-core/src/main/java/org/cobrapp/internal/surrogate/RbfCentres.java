package org.cobrapp.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.internal.math.PointSet;

/** The points of an interpolation, with their distances, which all kernels of a pool share. */
public final class RbfCentres {
  /** A point nearer than this to an earlier one would only make the system singular. */
  private static final double DISTINCT = 1e-9;

  private final List<double[]> points = new ArrayList<>();
  private final int[] origins;
  private final PointSet cloud;

  /** distances.get(i)[j] for j < i. */
  private final List<double[]> distances = new ArrayList<>();

  private double diameter;

  /** Takes each of the candidates, of which there must be one, unless it repeats an earlier one. */
  public RbfCentres(List<double[]> candidates) {
    origins = new int[candidates.size()];
    cloud = new PointSet(candidates.get(0).length, candidates.size());
    for (int c = 0; c < candidates.size(); c++) {
      double[] row = cloud.distances(candidates.get(c));
      boolean distinct = true;
      double farthest = diameter;
      for (double distance : row) {
        distinct &= distance >= DISTINCT;
        farthest = distance > farthest ? distance : farthest;
      }
      if (distinct) {
        origins[size()] = c;
        points.add(candidates.get(c));
        cloud.add(candidates.get(c));
        distances.add(row);
        diameter = farthest;
      }
    }
  }

  int size() {
    return points.size();
  }

  int dimension() {
    return points.get(0).length;
  }

  double[] point(int index) {
    return points.get(index);
  }

  /** Returns the distances from a centre to those before it. */
  double[] distancesBefore(int index) {
    return distances.get(index);
  }

  PointSet cloud() {
    return cloud;
  }

  /** Returns σ, the unit of the kernels' distances. */
  double spacing() {
    return diameter > 0 ? diameter / Math.sqrt(2.0 * size()) : 1;
  }

  /** Picks the centres' values from those of all candidates, and pads them with 0 to a length. */
  double[] select(double[] values, int length) {
    double[] selected = new double[length];
    for (int k = 0; k < size(); k++) {
      selected[k] = values[origins[k]];
    }
    return selected;
  }
}
