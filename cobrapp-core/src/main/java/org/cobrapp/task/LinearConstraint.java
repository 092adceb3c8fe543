package org.cobrapp.task;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A limit min ≤ Σ a_i x_i ≤ max that is known beforehand. No point that breaks it is proposed: an
 * inequality holds exactly wherever doubles leave room, and an equality holds to rounding.
 * Immutable.
 */
@SuppressWarnings("serial") // its collections are the JDK's, which are serializable
public final class LinearConstraint implements Serializable {
  private static final long serialVersionUID = 1;

  /** A miss under this share of the terms' size is rounding. */
  private static final double ROUNDING = 1e-11;

  private final Map<String, Double> coefficients;
  private final double min;
  private final double max;
  private final double tolerance;

  private LinearConstraint(
      Map<String, ? extends Number> coefficients, double min, double max, double tolerance) {
    Map<String, Double> sorted = new TreeMap<>(); // so that no sum depends on a map's order
    coefficients.forEach((name, coefficient) -> sorted.put(name, coefficient.doubleValue()));
    this.coefficients = Collections.unmodifiableMap(sorted);
    this.min = min;
    this.max = max;
    this.tolerance = tolerance;
    if (!sorted.values().stream().allMatch(Double::isFinite)
        || sorted.values().stream().allMatch(a -> a == 0)) {
      throw new InvalidInputException(
          "The linear constraint " + this + " needs finite coefficients, not all 0");
    }
    if (!(min <= max) || !(Double.isFinite(min) || Double.isFinite(max))) {
      throw new InvalidInputException(
          "The linear constraint " + this + " needs a finite limit, and min <= max");
    }
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new InvalidInputException(
          "The linear constraint %s has the tolerance %s; it must be finite, and 0 or more"
              .formatted(this, tolerance));
    }
  }

  /** Returns Σ a_i x_i ≤ max, for coefficients by their variables' names. */
  public static LinearConstraint atMost(Map<String, ? extends Number> coefficients, double max) {
    return between(coefficients, Double.NEGATIVE_INFINITY, max);
  }

  /** Returns Σ a_i x_i ≥ min. */
  public static LinearConstraint atLeast(Map<String, ? extends Number> coefficients, double min) {
    return between(coefficients, min, Double.POSITIVE_INFINITY);
  }

  /** Returns Σ a_i x_i = value. */
  public static LinearConstraint equalTo(Map<String, ? extends Number> coefficients, double value) {
    return between(coefficients, value, value);
  }

  /** Returns min ≤ Σ a_i x_i ≤ max. One of the limits may be infinite. */
  public static LinearConstraint between(
      Map<String, ? extends Number> coefficients, double min, double max) {
    return new LinearConstraint(coefficients, min, max, 0);
  }

  /**
   * Returns this constraint with a tolerance for the points that the user brings: a start, a warm
   * start, or a point that is told. The optimizer's own points do not use it.
   *
   * @since 0.2
   */
  public LinearConstraint withTolerance(double tolerance) {
    return new LinearConstraint(coefficients, min, max, tolerance);
  }

  /** Returns the coefficients, in the order of their variables' names. */
  public Map<String, Double> coefficients() {
    return coefficients;
  }

  /** Returns the lower limit, which may be negative infinity. */
  public double min() {
    return min;
  }

  /** Returns the upper limit, which may be infinity. */
  public double max() {
    return max;
  }

  /**
   * Returns by how much the sum at a user's point may miss the limits; 0 by default.
   *
   * @since 0.2
   */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the sum of the terms, if it misses the limits by more than rounding and the slack. */
  OptionalDouble miss(ToDoubleFunction<String> values, double slack) {
    double sum = 0;
    double size = 0;
    for (Map.Entry<String, Double> coefficient : coefficients.entrySet()) {
      double term = coefficient.getValue() * values.applyAsDouble(coefficient.getKey());
      sum += term;
      size += Math.abs(term);
    }
    double room = slack + ROUNDING * size;
    return min - room <= sum && sum <= max + room ? OptionalDouble.empty() : OptionalDouble.of(sum);
  }

  @Override
  public String toString() {
    String sum =
        coefficients.entrySet().stream()
            .map(term -> (term.getValue() == 1 ? "" : term.getValue() + " ") + term.getKey())
            .collect(Collectors.joining(" + "));
    if (min == max) {
      return sum + " = " + max;
    }
    return (min == Double.NEGATIVE_INFINITY ? "" : min + " <= ")
        + sum
        + (max == Double.POSITIVE_INFINITY ? "" : " <= " + max);
  }
}
