package org.cobrapp.internal.pareto;

import java.util.List;
import org.cobrapp.internal.math.Vectors;

/** Scales each cost from its least value among some points, 0, to its greatest, 1. */
public final class CostScale {
  /** The usual reference point lies a tenth beyond the nadir, so that the extremes count. */
  private static final double REFERENCE = 1.1;

  private final double[] ideal;
  private final double[] spans;

  private CostScale(double[] ideal, double[] spans) {
    this.ideal = ideal;
    this.spans = spans;
  }

  /**
   * Returns the scale of a front, which is not empty. A cost that is the same all over the front
   * takes its span from the other points.
   */
  public static CostScale of(List<double[]> front, List<double[]> others) {
    int costs = front.get(0).length;
    double[] ideal = new double[costs];
    double[] spans = new double[costs];
    for (int i = 0; i < costs; i++) {
      double[] values = column(front, i);
      ideal[i] = values[Vectors.argMin(values)];
      double span = Vectors.range(values);
      span = span > 0 ? span : Vectors.range(column(others, i));
      spans[i] = span > 0 ? span : 1;
    }
    return new CostScale(ideal, spans);
  }

  public double[] scaled(double[] costs) {
    return Vectors.of(costs.length, i -> costs[i] / spans[i] - ideal[i] / spans[i]);
  }

  /** Returns the hypervolume's reference point, scaled. */
  public double[] reference() {
    return Vectors.of(ideal.length, i -> REFERENCE);
  }

  private static double[] column(List<double[]> points, int cost) {
    return Vectors.of(points.size(), k -> points.get(k)[cost]);
  }
}
