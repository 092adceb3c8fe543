package org.cobrapp.internal.search.trust.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.CholeskyFactorization;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.trust.discrete.QuadraticTerms.Kind;

/**
 * A Bayesian quadratic around a centre, which may have more terms than points. Each term has a
 * prior variance of its own, estimated by MacKay's rule, so that the terms which the data do not
 * need fade. A point may miss it by noise, and by a misfit that grows as the cube of its distance.
 * Values are taken less the first and over their range.
 */
final class QuadraticRegression {
  /** The first variances: of a product of two offsets, of any other term, and of the two errors. */
  private static final double PRODUCT = 0.01;

  private static final double TERM = 0.1;
  private static final double MISFIT = 1e-3;
  private static final double NOISE = 1e-8;

  /** More rounds make a sparser model, and each costs a factorization. */
  private static final int ROUNDS = 4;

  /** In degrees of freedom: how much a term's variance is drawn to that of its kind... */
  private static final double POOLING = 0.2;

  /** ... and how much a kind's, and an error's, stay as they were. */
  private static final double KIND_INERTIA = 0.3;

  private static final double ERROR_INERTIA = 0.01;

  /** Variances above this stay positive definite in rounding. */
  private static final double LEAST = 1e-16;

  private final QuadraticTerms terms;

  /** rows[point][term], and columns[term][point]. */
  private final double[][] rows;

  private final double[][] columns;
  private final double[] values;
  private final double[] remoteness;
  private final double base;
  private final double unit;
  private final double[] variances;
  private double misfit = MISFIT;
  private double noise = NOISE;
  private CholeskyFactorization covariance;
  private double[] weights;

  QuadraticRegression(QuadraticTerms terms, List<double[]> points, double[] outputs) {
    this.terms = terms;
    base = outputs[0];
    double range = Vectors.range(outputs);
    unit = range >= Double.MIN_NORMAL ? range : 1;
    values = Vectors.of(outputs.length, k -> (outputs[k] - base) / unit);
    rows = points.stream().map(terms::at).toArray(double[][]::new);
    columns = Matrices.transpose(rows);
    remoteness = Vectors.of(rows.length, k -> remoteness(points.get(k)));
    variances = Vectors.of(terms.size(), j -> terms.kind(j).isProduct() ? PRODUCT : TERM);
    covariance = factorize();
    weights = covariance.solve(values);
    for (int round = 0; round < ROUNDS; round++) {
      estimateTerms();
      estimateErrors();
      covariance = factorize();
      weights = covariance.solve(values);
    }
  }

  SmoothFunction mean() {
    return function(weights, new double[variances.length]);
  }

  /** Returns a random quadratic that fits the points, with its errors times a spread. */
  SmoothFunction draw(double spread, RandomGenerator random) {
    double[] prior =
        Vectors.of(variances.length, j -> spread * Math.sqrt(variances[j]) * random.nextGaussian());
    double[] seen = Vectors.times(rows, prior);
    double[] rest =
        Vectors.of(
            seen.length,
            k ->
                values[k] - seen[k] - spread * Math.sqrt(errorVariance(k)) * random.nextGaussian());
    return function(covariance.solve(rest), prior);
  }

  /** Returns the standard error of a prediction, in the output's units. */
  double error(double[] x) {
    double[] at = terms.at(x);
    double[] weighted = Vectors.products(variances, at);
    double[] shared = Vectors.of(rows.length, k -> 1 + Vectors.dot(rows[k], weighted));
    double variance = 1 + Vectors.dot(at, weighted) - explained(shared);
    return unit * Math.sqrt(Math.max(0, variance) + noise + misfit * remoteness(x));
  }

  /** The constant term has a variance of 1. Only the upper triangle is filled. */
  private CholeskyFactorization factorize() {
    int n = values.length;
    double[][] matrix = new double[n][n];
    for (int k = 0; k < n; k++) {
      Arrays.fill(matrix[k], k, n, 1);
      double[] weighted = Vectors.products(variances, rows[k]);
      Vectors.addCombination(matrix[k], k, n, weighted, columns, 0, columns.length);
      matrix[k][k] += 1e-13 * matrix[k][k] + errorVariance(k);
    }
    return new CholeskyFactorization(matrix);
  }

  private void estimateTerms() {
    double[] means = multiples(weights);
    double[] freedoms = Vectors.of(means.length, j -> variances[j] * explained(columns[j]));
    for (Kind kind : Kind.values()) {
      int[] alike = IntStream.range(0, means.length).filter(j -> terms.kind(j) == kind).toArray();
      double typical =
          sum(alike, j -> variances[j])
              / alike.length
              * growth(
                  sum(alike, j -> means[j] * means[j] / variances[j]),
                  sum(alike, j -> freedoms[j]),
                  KIND_INERTIA);
      for (int j : alike) {
        double pooled = POOLING * Math.sqrt(typical * variances[j]);
        double variance = (means[j] * means[j] + pooled) / (freedoms[j] + POOLING);
        variances[j] = Math.min(1e3, Math.max(100 * LEAST, variance));
      }
    }
  }

  private void estimateErrors() {
    double[][] inverse = covariance.inverse();
    misfit = estimated(misfit, k -> remoteness[k], inverse);
    noise = estimated(noise, k -> 1, inverse);
  }

  /** Returns the next estimate of a variance of which each point has some multiple. */
  private double estimated(double variance, IntToDoubleFunction multiple, double[][] inverse) {
    double found = 0;
    double freedom = 0;
    for (int k = 0; k < values.length; k++) {
      found += variance * multiple.applyAsDouble(k) * weights[k] * weights[k];
      freedom += variance * multiple.applyAsDouble(k) * inverse[k][k];
    }
    return Math.max(LEAST, variance * growth(found, freedom, ERROR_INERTIA));
  }

  /** Returns the squares that were found over those expected, within a factor of 100. */
  private static double growth(double found, double freedom, double inertia) {
    return Math.max(0.01, Math.min(100, (found + inertia) / (freedom + inertia)));
  }

  private static double sum(int[] indices, IntToDoubleFunction term) {
    return Arrays.stream(indices).mapToDouble(term).sum();
  }

  /** Returns vᵀ C⁻¹ v. */
  private double explained(double[] v) {
    return Math.pow(Vectors.norm(covariance.whiten(v)), 2);
  }

  private double remoteness(double[] x) {
    return Math.pow(terms.distance(x), 6);
  }

  private double errorVariance(int point) {
    return noise + misfit * remoteness[point];
  }

  private double[] multiples(double[] weights) {
    return Vectors.products(variances, Vectors.times(columns, weights));
  }

  private SmoothFunction function(double[] weights, double[] prior) {
    return terms.sum(
        base + unit * Arrays.stream(weights).sum(),
        Vectors.times(unit, Vectors.plus(prior, 1, multiples(weights))));
  }
}
