package org.cobrapp.internal.search.trust.local;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cobrapp.internal.math.Vectors;

/**
 * Tells whether the objective has many small basins. The error of a smooth function's model grows
 * as the square of the step, so error / step² is alike for long and short steps. With ripples it is
 * far larger for the short ones.
 */
public final class RippleDetector {
  /** The factor that counts as far larger: lower wastes surveys on kinks, higher misses ripples. */
  private static final double ROUGH = 8;

  /** Shorter steps see only the bottom of one basin. */
  private static final double SHORTEST = 0.005;

  private record Miss(double length, double bend) {}

  private final List<Miss> misses = new ArrayList<>();
  private boolean rough;

  void learn(double length, double error) {
    if (length > SHORTEST && !rough) {
      misses.add(new Miss(length, error / (length * length)));
    }
  }

  /** Compares the shortest third of the steps with the longest. Once rough, the answer stays. */
  public boolean isRough() {
    int third = misses.size() / 3;
    if (!rough && third >= 2) {
      misses.sort(Comparator.comparingDouble(Miss::length));
      rough =
          medianBend(misses.subList(0, third))
              > ROUGH * medianBend(misses.subList(misses.size() - third, misses.size()));
    }
    return rough;
  }

  private static double medianBend(List<Miss> misses) {
    return Vectors.median(misses.stream().mapToDouble(Miss::bend).toArray());
  }
}
