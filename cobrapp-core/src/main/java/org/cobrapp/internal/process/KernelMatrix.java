package org.cobrapp.internal.process;

import java.util.Arrays;
import org.cobrapp.internal.math.CholeskyFactorization;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/** The covariances among some points, factorized, and those between them and any other place. */
final class KernelMatrix {
  /** The share of each prior variance that is added as noise, so that the matrix stays definite. */
  static final double JITTER = 1e-13;

  private final Covariance prior;
  private final double[][] offsets;
  private final double[] relevance;
  private final double[] termVariances;

  /** terms[term][point]. */
  private final double[][] terms;

  private final PointSet weighted;
  private final CholeskyFactorization factors;

  /** Takes the points' offsets from the centre, and the variance of each one's noise. */
  KernelMatrix(Covariance prior, double[][] offsets, double[] noises) {
    this.prior = prior;
    this.offsets = offsets;
    relevance = prior.relevance();
    termVariances = prior.termVariances();
    terms =
        Matrices.transpose(Arrays.stream(offsets).map(Covariance::terms).toArray(double[][]::new));
    weighted = new PointSet(relevance.length, offsets.length);
    Arrays.stream(offsets).forEach(t -> weighted.add(Vectors.products(relevance, t)));
    double[][] rows = new double[offsets.length][];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = covariances(offsets[k], k);
      rows[k][k] += JITTER * rows[k][k] + noises[k];
    }
    factors = new CholeskyFactorization(rows);
  }

  Covariance prior() {
    return prior;
  }

  double[][] offsets() {
    return offsets;
  }

  double[][] terms() {
    return terms;
  }

  CholeskyFactorization factors() {
    return factors;
  }

  /** Returns r from an offset to each point. */
  double[] distances(double[] t) {
    return weighted.distances(Vectors.products(relevance, t));
  }

  /** Returns k(t, u). */
  double covariance(double[] t, double[] u) {
    double r = Vectors.norm(Vectors.products(relevance, Vectors.minus(t, u)));
    return 1 + Vectors.dot(weightedTerms(t), Covariance.terms(u)) + prior.radial(r);
  }

  /** Returns k(t, ·) for each point from a first one on, and 0 for those before. */
  double[] covariances(double[] t, int first) {
    double[] r = distances(t);
    double[] row = new double[r.length];
    Vectors.addCombination(row, first, row.length, weightedTerms(t), terms, 0, terms.length);
    for (int k = first; k < row.length; k++) {
      row[k] += 1 + prior.radial(r[k]);
    }
    return row;
  }

  /** Returns the function of t that is Σ weights_k k(t, point k), plus multiples of the terms. */
  SmoothFunction expansion(double[] weights, double[] multiples) {
    double[] coefficients =
        Vectors.plus(multiples, 1, Vectors.products(termVariances, Vectors.times(terms, weights)));
    double constant = Arrays.stream(weights).sum();
    return SmoothFunction.of(
        t -> {
          double[] r = distances(t);
          double sum = constant + Vectors.dot(coefficients, Covariance.terms(t));
          for (int k = 0; k < r.length; k++) {
            sum += weights[k] * prior.radial(r[k]);
          }
          return sum;
        },
        t -> {
          double[] r = distances(t);
          double[] pulls = Vectors.of(r.length, k -> weights[k] * prior.radialSlope(r[k]));
          double[] radial =
              Vectors.minus(
                  Vectors.times(Arrays.stream(pulls).sum(), t),
                  Vectors.combination(pulls, offsets));
          return Vectors.of(
              t.length,
              i ->
                  coefficients[i]
                      + 2 * coefficients[t.length + i] * t[i]
                      + relevance[i] * relevance[i] * radial[i]);
        });
  }

  private double[] weightedTerms(double[] t) {
    return Vectors.products(termVariances, Covariance.terms(t));
  }
}
