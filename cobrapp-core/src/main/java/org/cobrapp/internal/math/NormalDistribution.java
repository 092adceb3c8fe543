package org.cobrapp.internal.math;

/** The standard normal distribution. */
public final class NormalDistribution {
  /** The tails beyond this hold about 1e-12. */
  private static final double TAIL = 7;

  private NormalDistribution() {}

  public static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** Returns Φ(z) = 1/2 + φ(z) (z + z³/3 + z⁵/(3·5) + …), to within 2e-12. */
  public static double cumulative(double z) {
    if (Math.abs(z) > TAIL) {
      return z > 0 ? 1 : 0;
    }
    double sum = 0;
    double term = z;
    for (int k = 3; Math.abs(term) > Math.ulp(sum); k += 2) {
      sum += term;
      term *= z * z / k;
    }
    return 0.5 + density(z) * sum;
  }
}
