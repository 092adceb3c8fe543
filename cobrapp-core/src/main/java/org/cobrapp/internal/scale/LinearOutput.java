package org.cobrapp.internal.scale;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * An output that is exactly linear in the variables as they were declared, as a mass often is. It
 * needs no model, and so leaves the choice of the variables' scales to the other outputs.
 */
public final class LinearOutput {
  /** The share of a plane's range by which arithmetic may move a value off it. */
  private static final double TOLERANCE = 1e-11;

  /** The samples beyond those that determine a plane, which must confirm it. */
  private static final int WITNESSES = 2;

  private final int output;

  /** The constant, and then the slope along each axis of the declared box. */
  private final double[] coefficients;

  /** That of the samples, since the slopes are arbitrary along an axis that they do not span. */
  private final double range;

  private LinearOutput(int output, double[] coefficients, double range) {
    this.range = range;
    this.output = output;
    this.coefficients = coefficients;
  }

  /** Fits a plane to each output of some samples; none if they are too few to confirm one. */
  static List<LinearOutput> through(List<Sample> samples, int outputs) {
    int terms = samples.get(0).x().length + 1;
    if (samples.size() < terms + WITNESSES) {
      return List.of();
    }
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.leastSquaresQrPivot(true, false);
    if (!solver.setA(
        new DMatrixRMaj(samples.stream().map(s -> terms(s.x())).toArray(double[][]::new)))) {
      return List.of();
    }
    List<LinearOutput> planes = new ArrayList<>();
    for (int output = 0; output < outputs; output++) {
      DMatrixRMaj coefficients = new DMatrixRMaj(terms, 1);
      double[] values = Sample.outputs(samples, output);
      solver.solve(new DMatrixRMaj(values), coefficients);
      planes.add(new LinearOutput(output, coefficients.data, Vectors.range(values)));
    }
    return planes;
  }

  int output() {
    return output;
  }

  /** Returns whether a sample on the declared scales lies on this plane, or lacks the output. */
  boolean holdsAt(Sample sample) {
    double miss = Vectors.dot(coefficients, terms(sample.x())) - sample.output(output);

    return !sample.knows(output) || Math.abs(miss) < TOLERANCE * range;
  }

  /** Returns this plane as a function on a box of other scales. */
  SmoothFunction on(SearchSpace scaled, SearchSpace declared) {
    return SmoothFunction.of(
        x -> Vectors.dot(coefficients, terms(declared.from(scaled, x))),
        x -> {
          double[] place = declared.from(scaled, x);
          return Vectors.of(
              x.length,
              i ->
                  coefficients[i + 1]
                      * (scaled.axis(i).slope(x[i]) / declared.axis(i).slope(place[i])));
        });
  }

  private static double[] terms(double[] x) {
    return Vectors.of(x.length + 1, i -> i == 0 ? 1 : x[i - 1]);
  }
}
