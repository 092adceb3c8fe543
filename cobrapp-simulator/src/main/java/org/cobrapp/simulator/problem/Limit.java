package org.cobrapp.simulator.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.InvalidInputException;

/** What one of a simulator's outputs must meet. Immutable. */
public final class Limit {
  private final String name;
  private final double min;
  private final double max;
  private final double tolerance;

  private Limit(String name, double min, double max, double tolerance) {
    if (!(min <= max) || !(Double.isFinite(min) || Double.isFinite(max))) {
      throw new InvalidInputException(
          "Constraint '%s' has min = %s and max = %s; it needs a finite limit, and min <= max"
              .formatted(name, min, max));
    }
    this.name = name;
    this.min = min;
    this.max = max;
    this.tolerance = tolerance;
  }

  /** Returns output ≤ max. */
  public static Limit atMost(String name, double max) {
    return between(name, Double.NEGATIVE_INFINITY, max);
  }

  /** Returns output ≥ min. */
  public static Limit atLeast(String name, double min) {
    return between(name, min, Double.POSITIVE_INFINITY);
  }

  /** Returns min ≤ output ≤ max. One of the limits may be infinite. */
  public static Limit between(String name, double min, double max) {
    return new Limit(name, min, max, 0);
  }

  /** Returns |output − value| ≤ tolerance, for a positive tolerance. */
  public static Limit equalTo(String name, double value, double tolerance) {
    return new Limit(name, value, value, Constraint.equality(name, tolerance).tolerance());
  }

  /** Returns the output's name. */
  public String name() {
    return name;
  }

  /** Returns the least value allowed, perhaps negative infinity; for an equality, its value. */
  public double min() {
    return min;
  }

  /** Returns the greatest value allowed, perhaps infinity; for an equality, its value. */
  public double max() {
    return max;
  }

  /** Returns how far an equality may miss its value; 0 for an inequality. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns how far a value is inside the limit. It is negative where the limit is broken. */
  public double slack(double value) {
    return tolerance > 0 ? tolerance - Math.abs(miss(value)) : Math.min(value - min, max - value);
  }

  /** Returns the condition without the name, such as {@code <= 250}. */
  @Override
  public String toString() {
    if (tolerance > 0) {
      return "= " + Numbers.exact(max) + " within " + Numbers.exact(tolerance);
    }
    if (Double.isFinite(min) && Double.isFinite(max)) {
      return "from " + Numbers.exact(min) + " to " + Numbers.exact(max);
    }
    return Double.isFinite(min) ? ">= " + Numbers.exact(min) : "<= " + Numbers.exact(max);
  }

  /**
   * Returns this limit as the optimizer takes it: one constraint for each finite side, or one for
   * an equality. A second side's name ends with a space, as no other name does.
   */
  List<Constraint> constraints() {
    if (tolerance > 0) {
      return List.of(Constraint.equalTo(name, max, tolerance));
    }
    List<Constraint> sides = new ArrayList<>();
    if (Double.isFinite(min)) {
      sides.add(Constraint.atLeast(name, min));
    }
    if (Double.isFinite(max)) {
      sides.add(Constraint.atMost(name + " ".repeat(sides.size()), max));
    }
    return sides;
  }

  /** Returns how far a value is beyond each of the {@link #constraints}. */
  DoubleStream excesses(double value) {
    if (tolerance > 0) {
      return DoubleStream.of(miss(value));
    }
    return DoubleStream.concat(
        Double.isFinite(min) ? DoubleStream.of(min - value) : DoubleStream.empty(),
        Double.isFinite(max) ? DoubleStream.of(value - max) : DoubleStream.empty());
  }

  /** Subtracts an equality's value in decimal arithmetic, in which 19.9 is within 0.1 of 20. */
  private double miss(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).subtract(BigDecimal.valueOf(max)).doubleValue()
        : value;
  }
}
