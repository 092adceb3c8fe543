package org.cobrapp.problems.bbob;

import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The generator of COCO's objectives: Park and Miller's, behind a Bays-Durham shuffle of 32. */
final class ShuffledLehmer {
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final long MULTIPLIER = 16_807;
  private static final int SLOTS = 32;
  private static final int WARM_UP = 8;

  private ShuffledLehmer() {}

  /** Returns a seed's first numbers, uniform in (0, 1). */
  static double[] uniform(long seed, int count) {
    PrimitiveIterator.OfLong source =
        LongStream.iterate(Math.max(1, seed % MODULUS), state -> MULTIPLIER * state % MODULUS)
            .skip(1 + WARM_UP)
            .iterator();
    long[] slots = new long[SLOTS];
    for (int slot = SLOTS - 1; slot >= 0; slot--) {
      slots[slot] = source.nextLong();
    }
    double[] numbers = new double[count];
    long drawn = slots[0];
    for (int i = 0; i < count; i++) {
      int slot = (int) (drawn / (2 + MODULUS / SLOTS));
      drawn = slots[slot];
      slots[slot] = source.nextLong();
      numbers[i] = (double) drawn / MODULUS;
    }
    return numbers;
  }

  /**
   * Returns standard normal numbers. Their radii come first in the stream, and then their angles.
   */
  static double[] normal(long seed, int count) {
    double[] u = uniform(seed, 2 * count);
    return IntStream.range(0, count).mapToDouble(i -> boxMuller(u[i], u[count + i])).toArray();
  }

  static double boxMuller(double radius, double angle) {
    return Math.sqrt(-2 * Math.log(radius)) * Math.cos(2 * Math.PI * angle);
  }
}
