package org.cobrapp.simulator.internal.input;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Moves a point to one that the placeholders' formats write without loss. */
final class PointRounding {
  /** Neighbours that are tried. About half of them meet a constraint that the point lies on. */
  private static final int TRIES = 1_000;

  /** Tries at each distance, before the search goes one more last digit away. */
  private static final int TRIES_AT_A_DISTANCE = 100;

  private final List<Placeholder> rounding;

  PointRounding(List<Placeholder> placeholders) {
    rounding =
        placeholders.stream()
            .filter(placeholder -> placeholder.format().rounds())
            .filter(placeholder -> !placeholder.variable().isDiscrete())
            .distinct()
            .toList();
  }

  /** Returns the nearest such point if it is acceptable, or else a near one that is. */
  Optional<double[]> near(double[] point, Predicate<double[]> acceptable) {
    if (rounding.isEmpty()) {
      return Optional.of(point);
    }
    double[] candidate = nearest(point);
    SplittableRandom random = new SplittableRandom(0);
    for (int tried = 0; tried < TRIES; tried++) {
      if (acceptable.test(candidate)) {
        return Optional.of(candidate);
      }
      candidate = nearest(neighbour(point, tried / TRIES_AT_A_DISTANCE, random));
    }
    return Optional.empty();
  }

  /** A variable with several formats gets the coarsest, so that all its places agree. */
  double[] nearest(double[] point) {
    double[] nearest = point.clone();
    for (Placeholder place : rounding) {
      double rounded = place.round(nearest[place.index()], RoundingMode.HALF_EVEN);
      nearest[place.index()] = withinBounds(place, rounded);
    }
    return nearest;
  }

  /** Rounds each value up or down, and then moves it by up to so many last digits. */
  private double[] neighbour(double[] point, int distance, SplittableRandom random) {
    double[] moved = point.clone();
    for (Placeholder place : rounding) {
      boolean up = random.nextBoolean();
      RoundingMode mode = up ? RoundingMode.CEILING : RoundingMode.FLOOR;
      double value = place.round(moved[place.index()], mode);
      for (int steps = random.nextInt(distance + 1); steps > 0; steps--) {
        value = place.round(up ? Math.nextUp(value) : Math.nextDown(value), mode);
      }
      moved[place.index()] = withinBounds(place, value);
    }
    return moved;
  }

  private static double withinBounds(Placeholder place, double value) {
    double least = place.round(place.variable().lower(), RoundingMode.CEILING);
    double most = place.round(place.variable().upper(), RoundingMode.FLOOR);
    return Math.max(least, Math.min(most, value));
  }
}
