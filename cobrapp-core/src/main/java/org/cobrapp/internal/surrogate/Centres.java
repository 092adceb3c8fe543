package org.cobrapp.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.internal.math.Vectors;

/** The points of an interpolation, with their distances, which all kernels of a pool share. */
public final class Centres {
  /** A point nearer than this to an earlier one would only make the system singular. */
  private static final double DISTINCT = 1e-9;

  private final List<double[]> points = new ArrayList<>();
  private final List<Integer> origins = new ArrayList<>();

  /** distances.get(i)[j] for j < i. */
  private final List<double[]> distances = new ArrayList<>();

  private double diameter;

  /** Takes each of the candidates, of which there must be one, unless it repeats an earlier one. */
  public Centres(List<double[]> candidates) {
    for (int c = 0; c < candidates.size(); c++) {
      double[] candidate = candidates.get(c);
      double[] row = new double[points.size()];
      double nearest = Double.POSITIVE_INFINITY;
      double farthest = 0;
      for (int j = 0; j < row.length; j++) {
        row[j] = Vectors.distance(candidate, points.get(j));
        nearest = Math.min(nearest, row[j]);
        farthest = Math.max(farthest, row[j]);
      }
      if (nearest >= DISTINCT) {
        points.add(candidate);
        origins.add(c);
        distances.add(row);
        diameter = Math.max(diameter, farthest);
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

  double distance(int i, int j) {
    return i == j ? 0 : distances.get(Math.max(i, j))[Math.min(i, j)];
  }

  /** Returns σ, the unit of the kernels' distances. */
  double spacing() {
    return diameter > 0 ? diameter / Math.sqrt(2.0 * size()) : 1;
  }

  /** Picks the centres' values from those of all candidates, and pads them with 0 to a length. */
  double[] select(double[] values, int length) {
    double[] selected = new double[length];
    for (int k = 0; k < size(); k++) {
      selected[k] = values[origins.get(k)];
    }
    return selected;
  }
}
