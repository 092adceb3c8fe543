package org.cobrapp.simulator;

import java.util.SplittableRandom;

/** Seeded input for the readers' property tests. */
public final class RandomText {
  private RandomText() {}

  /** Returns up to so many pieces, in any order. */
  public static String of(SplittableRandom random, int most, String... pieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(most + 1); i > 0; i--) {
      text.append(pieces[random.nextInt(pieces.length)]);
    }
    return text.toString();
  }

  /** Returns a text in which a few characters give way to some pieces. */
  public static String edited(SplittableRandom random, String text, String... pieces) {
    int from = random.nextInt(text.length() - 5);
    return text.substring(0, from)
        + of(random, 2, pieces)
        + text.substring(from + random.nextInt(6));
  }
}
