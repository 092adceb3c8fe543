package org.cobrapp.task;

import java.io.Serializable;
import java.util.Objects;

/**
 * A limit on one output of the black box, such as {@code g <= 0}, {@code |h| <= tolerance} or
 * {@code stress <= 250}. Immutable.
 *
 * <p>Prefer {@link #atMost} and {@link #atLeast} to subtracting the limit yourself: a stress may be
 * a power of the variables, which the optimizer can learn, and a stress less 250 is not.
 */
public final class Constraint implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final double tolerance;
  private final double limit;

  /** 1 where the response must be at most the limit, and −1 where at least. */
  private final int sign;

  /** Whether outcomes hold the excess in place of the response. */
  private final boolean givenAsExcess;

  private Constraint(String name, double tolerance, double limit, int sign, boolean givenAsExcess) {
    this.name = Objects.requireNonNull(name, "name");
    if (!Double.isFinite(limit)) {
      throw new InvalidInputException(
          "Constraint '%s' has the limit %s; it must be finite".formatted(name, limit));
    }
    this.tolerance = tolerance;
    this.limit = limit;
    this.sign = sign;
    this.givenAsExcess = givenAsExcess;
  }

  /** Returns the constraint {@code g <= 0}, which has no tolerance. */
  public static Constraint inequality(String name) {
    return atMost(name, 0);
  }

  /** Returns the constraint {@code |h| <= tolerance}, for a positive, finite tolerance. */
  public static Constraint equality(String name, double tolerance) {
    return equalTo(name, 0, tolerance);
  }

  /**
   * Returns the constraint {@code response <= limit}. Outcomes hold the response itself.
   *
   * @since 0.2
   */
  public static Constraint atMost(String name, double limit) {
    return new Constraint(name, 0, limit, 1, false);
  }

  /**
   * Returns the constraint {@code response >= limit}. Outcomes hold the response itself.
   *
   * @since 0.2
   */
  public static Constraint atLeast(String name, double limit) {
    return new Constraint(name, 0, limit, -1, false);
  }

  /**
   * Returns the constraint {@code |response - value| <= tolerance}, for a positive, finite
   * tolerance. Outcomes hold the response itself.
   *
   * @since 0.2
   */
  public static Constraint equalTo(String name, double value, double tolerance) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new InvalidInputException(
          "Equality '%s' has the tolerance %s; it must be positive and finite, such as 1e-4"
              .formatted(name, tolerance));
    }
    return new Constraint(name, tolerance, value, 1, false);
  }

  /**
   * Returns this constraint for a black box that has subtracted the limit already: its outcomes
   * hold the {@linkplain #excess excess}. The optimizer still models the response.
   *
   * @since 0.2
   */
  public Constraint givenAsExcess() {
    return new Constraint(name, tolerance, limit, sign, true);
  }

  /** Returns the name, which is unique in its task. */
  public String name() {
    return name;
  }

  /** Returns whether this is an equality. */
  public boolean isEquality() {
    return tolerance > 0;
  }

  /** Returns how far an equality may miss its value; 0 for an inequality. */
  public double tolerance() {
    return tolerance;
  }

  /**
   * Returns the limit, or an equality's value.
   *
   * @since 0.2
   */
  public double limit() {
    return limit;
  }

  /**
   * Returns whether the response must be at least the limit.
   *
   * @since 0.2
   */
  public boolean isLowerLimit() {
    return sign < 0;
  }

  /**
   * Returns how far an outcome's value is beyond the limit: response − limit, or limit − response
   * for a lower limit. It is negative inside.
   *
   * @since 0.2
   */
  public double excess(double value) {
    return givenAsExcess ? value : sign * (value - limit);
  }

  /**
   * Returns the response that exceeds the limit by so much.
   *
   * @since 0.2
   */
  public double response(double excess) {
    return limit + sign * excess;
  }

  /** Returns by how much an outcome's value breaks this constraint; 0 where it does not. */
  public double violation(double value) {
    double excess = excess(value);
    return Math.max(0, isEquality() ? Math.abs(excess) - tolerance : excess);
  }

  @Override
  public String toString() {
    if (isEquality()) {
      return "|" + name + (limit == 0 ? "" : " - " + limit) + "| <= " + tolerance;
    }
    return name + (sign < 0 ? " >= " : " <= ") + (limit == 0 ? "0" : String.valueOf(limit));
  }
}
