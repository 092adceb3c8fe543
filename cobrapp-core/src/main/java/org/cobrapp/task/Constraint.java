package org.cobrapp.task;

import java.util.Objects;

/** A limit on one output of the black box: {@code g <= 0}, or {@code |h| <= tolerance}. */
public final class Constraint {
  private final String name;
  private final double tolerance;

  private Constraint(String name, double tolerance) {
    this.name = Objects.requireNonNull(name, "name");
    this.tolerance = tolerance;
  }

  /** Returns the constraint {@code g <= 0}, which has no tolerance. */
  public static Constraint inequality(String name) {
    return new Constraint(name, 0);
  }

  /** Returns the constraint {@code |h| <= tolerance}, for a positive, finite tolerance. */
  public static Constraint equality(String name, double tolerance) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new InvalidInputException(
          "Equality '%s' has the tolerance %s; it must be positive and finite, such as 1e-4"
              .formatted(name, tolerance));
    }
    return new Constraint(name, tolerance);
  }

  /** Returns the name, which is unique in its task. */
  public String name() {
    return name;
  }

  /** Returns whether this is an equality. */
  public boolean isEquality() {
    return tolerance > 0;
  }

  /** Returns how far an equality may miss zero; 0 for an inequality. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns by how much {@code value} breaks this constraint; 0 where it does not. */
  public double violation(double value) {
    return Math.max(0, isEquality() ? Math.abs(value) - tolerance : value);
  }

  @Override
  public String toString() {
    return isEquality() ? "|" + name + "| <= " + tolerance : name + " <= 0";
  }
}
