package org.cobrapp.problems.bbob;

/** The generator of COCO's constraints: x_n = x_{n−607} + x_{n−273} mod 1. */
final class LaggedFibonacci {
  private static final int LONG_LAG = 607;
  private static final int SHORT_LAG = 273;
  private static final int SKIPPED = 12;

  private final double[] ring = new double[LONG_LAG];
  private int drawn = SKIPPED;

  /**
   * Fills the first 607 numbers by the Mersenne Twister's seeding rule, from the seed's low 32
   * bits.
   */
  LaggedFibonacci(long seed) {
    int word = (int) seed;
    for (int n = 0; n < LONG_LAG; n++) {
      ring[n] = Integer.toUnsignedLong(word) / (0x1p32 - 1);
      word = 1_812_433_253 * (word ^ (word >>> 30)) + n + 1;
    }
  }

  double uniform() {
    int n = drawn++;
    if (n >= LONG_LAG) {
      ring[n % LONG_LAG] = (ring[n % LONG_LAG] + ring[(n - SHORT_LAG) % LONG_LAG]) % 1;
    }
    return ring[n % LONG_LAG];
  }

  double normal() {
    return ShuffledLehmer.boxMuller(uniform(), uniform());
  }
}
