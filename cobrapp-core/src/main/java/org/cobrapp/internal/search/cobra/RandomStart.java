package org.cobrapp.internal.search.cobra;

import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;

/** Decides when the search of the surrogates starts at a random point and not at the best. */
final class RandomStart {
  private static final double PROBABILITY = 0.175;

  /** The probability while feasible points are {@link #RARE}. */
  private static final double PROBABILITY_WHILE_RARE = 0.4;

  private static final double RARE = 0.05;

  /** Steps without progress after which a random start is certain. */
  private static final int PATIENCE = 10;

  private int stalled;

  boolean isDue(History history, RandomGenerator random) {
    boolean rare =
        history.samples().stream().filter(Sample::isFeasible).count() < RARE * history.size();
    return stalled == PATIENCE
        || random.nextDouble() < (rare ? PROBABILITY_WHILE_RARE : PROBABILITY);
  }

  void learn(boolean improved) {
    stalled = improved || stalled == PATIENCE ? 0 : stalled + 1;
  }
}
