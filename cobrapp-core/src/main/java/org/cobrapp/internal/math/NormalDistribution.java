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

  /** Returns the z at which Φ(z) = p, to within 1e-9 where that is no more than 7 from 0. */
  public static double quantile(double p) {
    double low = -TAIL;
    double high = TAIL;
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (cumulative(middle) < p) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
