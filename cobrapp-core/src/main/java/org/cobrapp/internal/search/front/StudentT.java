package org.cobrapp.internal.search.front;

/**
 * Student's distribution with four degrees of freedom, which a model's errors are taken to have.
 * Its heavy tails allow for a wrong model, and leave a slope where a normal one underflows.
 */
final class StudentT {
  private StudentT() {}

  /** Returns P(T ≤ z). */
  static double below(double z) {
    double square = z * z;
    double cube = (square + 4) * Math.sqrt(square + 4);
    double tail = (6 * square + 32) / (cube * (cube + Math.abs(z) * (square + 6)));
    return z < 0 ? tail : 1 - tail;
  }

  /** Returns E max(0, z − T), whose derivative is {@link #below}. */
  static double shortfall(double z) {
    double root = Math.sqrt(z * z + 4);
    return Math.max(0, z) + 2 / (root * (z * z + 2 + Math.abs(z) * root));
  }
}
