package org.cobrapp.internal.noise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;

/**
 * The format in which an output was printed: so many significant digits, or so many decimals.
 *
 * @param lastPlace the power of ten of the finest digit that any value has
 */
record PrintedFormat(int digits, int lastPlace) {
  /** An output with more digits counts as exact. */
  private static final int MOST_DIGITS = 9;

  /** One with fewer is a count or a flag. */
  private static final int FEWEST_DIGITS = 3;

  /** So many different short values are no coincidence. */
  private static final int WITNESSES = 5;

  /** The digits that survive subtracting a limit and adding it again. */
  private static final MathContext RELIABLE = new MathContext(12);

  /** Returns the coarsest format that fits all the values, if they are rounded. */
  static Optional<PrintedFormat> of(Iterator<Double> values) {
    int digits = 0;
    int lastPlace = Integer.MAX_VALUE;
    Set<BigDecimal> seen = new HashSet<>();
    while (values.hasNext() && digits <= MOST_DIGITS) {
      BigDecimal value = decimal(values.next());
      if (value.signum() != 0 && seen.add(value)) {
        digits = Math.max(digits, value.precision());
        lastPlace = Math.min(lastPlace, -value.scale());
      }
    }
    return digits >= FEWEST_DIGITS && digits <= MOST_DIGITS && seen.size() >= WITNESSES
        ? Optional.of(new PrintedFormat(digits, lastPlace))
        : Optional.empty();
  }

  /** Returns whether a number is too long to have been typed or rounded. */
  static boolean isLong(double value) {
    return decimal(value).precision() > MOST_DIGITS;
  }

  /** Returns the distance between the printed values around this one. */
  double spacingAt(double value) {
    if (value == 0) {
      return 0; // what a solver prints for "none", and exact with significant digits
    }
    BigDecimal decimal = decimal(value);
    int place = decimal.precision() - decimal.scale() - digits;
    return Math.pow(10, Math.max(place, lastPlace));
  }

  /** Returns how far a response must be under a limit for its printed value to prove that it is. */
  double blindBandUnder(double limit) {
    double spacing =
        limit == 0 ? Math.pow(10, lastPlace) : spacingAt(limit - 1e-10 * Math.abs(limit));
    double steps = limit / spacing - 0.5;
    return spacing * (steps - Math.floor(steps));
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(value).round(RELIABLE).stripTrailingZeros();
  }
}
