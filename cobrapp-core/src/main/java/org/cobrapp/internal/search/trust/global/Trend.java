package org.cobrapp.internal.search.trust.global;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.CholeskyFactorization;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/**
 * The bowl on which a rough objective's ripples lie: a ridge regression on 1, u, each u_i² and
 * ‖u‖², for the offset u from a centre. Ripples are as good as noise, so the axes' curvatures may
 * differ only as far as many samples show it.
 */
final class Trend {
  /**
   * A sample nearer than this to an earlier one is left out: it was sought for its low ripple, and
   * would draw the bowl to its own basin.
   */
  private static final double SPACING = 0.3;

  /** The penalties on a slope, and on an axis's own curvature. */
  private static final double SLOPE_RIDGE = 0.01;

  private static final double CURVATURE_RIDGE = 3;

  private final double[] centre;
  private final List<Sample> samples = new ArrayList<>();
  private final List<double[]> rows;
  private final CholeskyFactorization normal;

  Trend(History history, double[] centre) {
    this.centre = centre;
    int d = centre.length;
    PointSet earlier = new PointSet(d, 0);
    for (Sample sample : history.usable()) {
      if (earlier.isClear(sample.x(), SPACING)) {
        samples.add(sample);
      }
      earlier.add(sample.x());
    }
    rows = samples.stream().map(sample -> terms(sample.x())).toList();
    double[][] matrix = Matrices.outerSum(2 * d + 2, rows, row -> 1);
    for (int i = 1; i <= d; i++) {
      matrix[i][i] += SLOPE_RIDGE;
      matrix[d + i][d + i] += CURVATURE_RIDGE;
    }
    matrix[2 * d + 1][2 * d + 1] += 1e-6;
    normal = new CholeskyFactorization(matrix);
  }

  /** Returns the bowl, for objectives over their range. */
  SmoothFunction bowl() {
    int d = centre.length;
    double[] weights =
        normal.solve(
            Vectors.combination(SpacedSamples.objectives(samples), rows.toArray(double[][]::new)));
    return SmoothFunction.of(
        x -> Vectors.dot(weights, terms(x)),
        x ->
            Vectors.of(
                d,
                i ->
                    weights[1 + i]
                        + 2 * (x[i] - centre[i]) * (weights[1 + d + i] + weights[2 * d + 1])));
  }

  /** Returns the bowl's standard error at x, in units of the ripples. */
  double doubt(double[] x) {
    return Vectors.norm(normal.whiten(terms(x)));
  }

  private double[] terms(double[] x) {
    int d = x.length;
    double[] terms = new double[2 * d + 2];
    terms[0] = 1;
    for (int i = 0; i < d; i++) {
      double offset = x[i] - centre[i];
      terms[1 + i] = offset;
      terms[1 + d + i] = offset * offset;
      terms[2 * d + 1] += offset * offset;
    }
    return terms;
  }
}
