package org.cobrapp.task;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.cobrapp.task.Variable.Kind;

/** The values that a variable takes between its bounds. */
sealed interface ValueSet extends Serializable {
  /** A number that misses a value by less than this share of it does so only by rounding. */
  double ROUNDING = 4e-15;

  Kind kind();

  /** Returns the value that is some places above the nearest, perhaps beyond the bounds. */
  double shifted(double value, int places);

  /** Returns by how much a number may miss this value, and still stand for it. */
  default double play(double value) {
    return 0;
  }

  /** Every number. */
  record Reals() implements ValueSet {
    @Override
    public Kind kind() {
      return Kind.REAL;
    }

    @Override
    public double shifted(double value, int places) {
      return value;
    }
  }

  /** Whole numbers, which are the positions of the names if there are any. */
  record Whole(List<String> names) implements ValueSet {
    @Override
    public Kind kind() {
      return names.isEmpty() ? Kind.INTEGER : Kind.CHOICES;
    }

    @Override
    public double shifted(double value, int places) {
      return Math.rint(value) + places;
    }
  }

  /** Equal steps in decimal arithmetic, where three times 0.1 is 0.3. */
  record Stepped(BigDecimal first, BigDecimal step) implements ValueSet {
    /** Returns the last value up to a bound. A rounded step, such as 1.0 / 3, still reaches it. */
    double last(double bound) {
      BigDecimal steps =
          BigDecimal.valueOf(bound).subtract(first).divide(step, 9, RoundingMode.HALF_UP);
      double last = valueAt(steps.longValue());
      return last > bound - play(bound) ? bound : last;
    }

    @Override
    public Kind kind() {
      return Kind.STEPPED;
    }

    @Override
    public double shifted(double value, int places) {
      return valueAt(Math.round((value - first.doubleValue()) / step.doubleValue()) + places);
    }

    @Override
    public double play(double value) {
      return ROUNDING * Math.max(Math.abs(first.doubleValue()), Math.abs(value));
    }

    private double valueAt(long steps) {
      return first.add(step.multiply(BigDecimal.valueOf(steps))).doubleValue();
    }
  }

  /** Any numbers, rising. */
  @SuppressWarnings("ArrayRecordComponent")
  record Listed(double[] values) implements ValueSet {
    @Override
    public Kind kind() {
      return Kind.VALUES;
    }

    @Override
    public double shifted(double value, int places) {
      int found = Arrays.binarySearch(values, value);
      int above = Math.min(values.length - 1, found >= 0 ? found : -found - 1);
      int below = Math.max(0, above - 1);
      int nearest = value - values[below] <= values[above] - value ? below : above;
      return values[(int) Math.max(0, Math.min(values.length - 1, (long) nearest + places))];
    }

    @Override
    public double play(double value) {
      return ROUNDING * Math.abs(value);
    }
  }
}
