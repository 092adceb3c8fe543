package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.Optional;

/**
 * Minimizes g·p + pᵀBp / 2 subject to a_i·p ≤ b_i, for a positive definite B, by the dual
 * active-set method of Goldfarb and Idnani (1983). It starts at the unconstrained minimum and adds
 * the most violated constraint until none is left. It stands in for ojAlgo's solver, whose set-up
 * outweighs programs this small; {@code QuadraticProgramBenchmark} compares the two.
 */
public final class QuadraticProgram {
  /** A normal with less than this share outside the active normals' span counts as inside it. */
  private static final double DEPENDENT = 1e-11;

  /** A violation under this share of the lengths involved is rounding. */
  private static final double ROUNDING = 1e-14;

  /** The minimizer, and a Lagrange multiplier for each constraint. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Solution(double[] point, double[] multipliers) {}

  private final double[][] normals;

  /**
   * For each normal, the range outside which it is 0. Large programs are mostly bounds and chains.
   */
  private final int[] starts;

  private final int[] ends;
  private final double[] bounds;
  private final double[] multipliers;
  private final double[] point;

  /**
   * Vectors j_k with Σ j_k j_kᵀ = B⁻¹; those from {@code count} on are orthogonal to the active
   * normals.
   */
  private final double[][] basis;

  /** triangle[c][k] = basis[k] · normals[active[c]], which is 0 for k > c. */
  private final double[][] triangle;

  private final int[] active;
  private int count;

  private QuadraticProgram(
      double[][] inverseRoot, double[] gradient, double[][] normals, double[] bounds) {
    int n = gradient.length;
    this.normals = normals;
    this.bounds = bounds;
    starts = new int[bounds.length];
    ends = new int[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      findRange(i);
    }
    multipliers = new double[bounds.length];
    point = new double[n];
    basis = new double[n][];
    triangle = new double[n][];
    active = new int[n];
    for (int k = 0; k < n; k++) {
      basis[k] = inverseRoot[k].clone();
      Vectors.addScaled(point, -Vectors.dot(basis[k], gradient), basis[k]);
    }
  }

  /**
   * Returns the solution, or nothing if the constraints contradict each other.
   *
   * @param inverseRoot n vectors j_k with Σ j_k j_kᵀ = B⁻¹
   * @param normals a row a_i for each constraint, best of length about 1
   */
  public static Optional<Solution> solve(
      double[][] inverseRoot, double[] gradient, double[][] normals, double[] bounds) {
    return new QuadraticProgram(inverseRoot, gradient, normals, bounds).solve();
  }

  /** It is cut at multiples of four, where a dot product keeps its order of summing. */
  private void findRange(int constraint) {
    double[] normal = normals[constraint];
    int start = 0;
    int end = normal.length;
    while (start < end && normal[start] == 0) {
      start++;
    }
    while (start < end && normal[end - 1] == 0) {
      end--;
    }
    starts[constraint] = start / 4 * 4;
    ends[constraint] = Math.min(normal.length, (end + 3) / 4 * 4);
  }

  private double violation(int constraint) {
    return Vectors.dot(normals[constraint], point, starts[constraint], ends[constraint])
        - bounds[constraint];
  }

  private Optional<Solution> solve() {
    double extent = 0;
    for (int round = 0; round < 10 * (point.length + bounds.length) + 1; round++) {
      extent = Math.max(extent, Vectors.norm(point));
      int violated = mostViolated(ROUNDING * extent);
      if (violated < 0) {
        return Vectors.isFinite(point)
            ? Optional.of(new Solution(point, multipliers))
            : Optional.empty();
      }
      if (!enforce(violated)) {
        break;
      }
    }
    return Optional.empty();
  }

  private int mostViolated(double tolerance) {
    int worst = -1;
    double most = tolerance;
    for (int i = 0; i < bounds.length; i++) {
      if (multipliers[i] == 0) {
        double violation = violation(i);
        if (violation > most) {
          most = violation;
          worst = i;
        }
      }
    }
    return worst;
  }

  /** Moves onto a constraint, releasing on the way those whose multipliers reach 0. */
  private boolean enforce(int constraint) {
    int n = point.length;
    while (true) {
      double[] image =
          Vectors.times(basis, normals[constraint], starts[constraint], ends[constraint]);
      double[] rates = backSubstitute(image);
      double free = Vectors.dot(image, image, count, n);
      boolean independent = free > DEPENDENT * DEPENDENT * Vectors.dot(image, image);
      double step =
          independent ? Math.max(0, violation(constraint)) / free : Double.POSITIVE_INFINITY;
      int blocking = -1;
      for (int c = 0; c < count; c++) {
        if (rates[c] > 0 && multipliers[active[c]] / rates[c] < step) {
          step = multipliers[active[c]] / rates[c];
          blocking = c;
        }
      }
      if (!Double.isFinite(step)) {
        return false;
      }
      for (int k = count; independent && k < n; k++) {
        if (image[k] != 0) {
          Vectors.addScaled(point, -step * image[k], basis[k]);
        }
      }
      for (int c = 0; c < count; c++) {
        multipliers[active[c]] =
            Math.max(Double.MIN_NORMAL, multipliers[active[c]] - step * rates[c]);
      }
      // A positive multiplier marks a constraint as active.
      multipliers[constraint] += Math.max(Double.MIN_NORMAL, step);
      if (blocking < 0) {
        activate(constraint, image);
        return true;
      }
      release(blocking);
    }
  }

  private double[] backSubstitute(double[] image) {
    double[] rates = Arrays.copyOf(image, count);
    for (int c = count - 1; c >= 0; c--) {
      double[] column = triangle[c];
      double rate = rates[c] / column[c];
      for (int k = 0; rate != 0 && k < c; k++) {
        rates[k] -= rate * column[k];
      }
      rates[c] = rate;
    }
    return rates;
  }

  private void activate(int constraint, double[] image) {
    triangle[count] = image;
    active[count++] = constraint;
    for (int k = point.length - 2; k >= count - 1; k--) {
      rotate(k, count - 1);
    }
  }

  private void release(int position) {
    multipliers[active[position]] = 0;
    count--;
    System.arraycopy(active, position + 1, active, position, count - position);
    System.arraycopy(triangle, position + 1, triangle, position, count - position);
    for (int c = position; c < count; c++) {
      rotate(c, c);
    }
  }

  /**
   * Turns basis vectors k and k + 1 so that triangle[column][k + 1] becomes 0 (a Givens rotation).
   */
  private void rotate(int k, int column) {
    double a = triangle[column][k];
    double b = triangle[column][k + 1];
    double length = Math.sqrt(a * a + b * b);
    if (b == 0 || length == 0) {
      return;
    }
    if (a == 0) {
      exchange(k, column);
      return;
    }
    double cos = a / length;
    double sin = b / length;
    for (int c = column; c < count; c++) {
      double upper = triangle[c][k];
      triangle[c][k] = cos * upper + sin * triangle[c][k + 1];
      triangle[c][k + 1] = cos * triangle[c][k + 1] - sin * upper;
    }
    double[] first = basis[k];
    double[] second = basis[k + 1];
    for (int i = 0; i < first.length; i++) {
      double upper = first[i];
      first[i] = cos * upper + sin * second[i];
      second[i] = cos * second[i] - sin * upper;
    }
  }

  /** Does a quarter turn up to its signs, without arithmetic. */
  private void exchange(int k, int column) {
    for (int c = column; c < count; c++) {
      double upper = triangle[c][k];
      triangle[c][k] = triangle[c][k + 1];
      triangle[c][k + 1] = upper;
    }
    double[] first = basis[k];
    basis[k] = basis[k + 1];
    basis[k + 1] = first;
  }
}
