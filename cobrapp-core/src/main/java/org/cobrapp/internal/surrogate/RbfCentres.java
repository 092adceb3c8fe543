package org.cobrapp.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.Vectors;

/** The points of an interpolation, with their distances, which all kernels of a pool share. */
public final class RbfCentres {
  /** A point nearer than this to an earlier one would only make the system singular. */
  private static final double DISTINCT = 1e-9;

  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> candidates;

  /** For each candidate, the centre at its point; −1 if it is only too near to one. */
  private final int[] homes;

  private final PointSet cloud;

  /** distances.get(i)[j] for j < i. */
  private final List<double[]> distances = new ArrayList<>();

  private double diameter;

  /** Takes each of the candidates, of which there must be one, unless it repeats an earlier one. */
  public RbfCentres(List<double[]> candidates) {
    this.candidates = candidates;
    homes = new int[candidates.size()];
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
        homes[c] = size();
        points.add(candidates.get(c));
        cloud.add(candidates.get(c));
        distances.add(row);
        diameter = farthest;
      } else {
        int nearest = Vectors.argMin(row);
        homes[c] = row[nearest] == 0 ? nearest : -1;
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
  public double spacing() {
    return diameter > 0 ? diameter / Math.sqrt(2.0 * size()) : 1;
  }

  /** Returns the centres of those candidates whose value is not NaN, of which there must be one. */
  RbfCentres knowing(double[] values) {
    return new RbfCentres(
        IntStream.range(0, values.length)
            .filter(c -> !Double.isNaN(values[c]))
            .mapToObj(candidates::get)
            .toList());
  }

  /**
   * Returns the centres' values, given those of all candidates, padded with 0 to a length.
   * Replicates give their mean.
   */
  double[] select(double[] values, int length) {
    double[] selected = new double[length];
    int[] counts = new int[size()];
    for (int c = 0; c < homes.length; c++) {
      int home = homes[c];
      if (home >= 0) {
        counts[home]++;
        selected[home] += (values[c] - selected[home]) / counts[home];
      }
    }
    return selected;
  }
}
