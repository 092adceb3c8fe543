package org.cobrapp.task;

import java.util.Objects;

/** A variable of a {@link Task}, which is fixed where its bounds are equal. Immutable. */
public final class Variable {
  /** Beyond this, a double no longer holds every whole number with room to round. */
  private static final double LARGEST_INTEGER = 1e15;

  private final String name;
  private final double lower;
  private final double upper;
  private final boolean integer;
  private final Scale scale;

  private enum Scale {
    LEARNED,
    LINEAR,
    LOG
  }

  private Variable(String name, double lower, double upper, boolean integer, Scale scale) {
    this.name = Objects.requireNonNull(name, "name");
    this.lower = lower;
    this.upper = upper;
    this.integer = integer;
    this.scale = scale;
    if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
      throw refusal("both must be finite");
    }
    if (lower > upper) {
      throw new InvalidInputException(
          "Variable '%s' has its lower bound %s above its upper bound %s"
              .formatted(name, lower, upper));
    }
    if (integer && Math.max(-lower, upper) > LARGEST_INTEGER) {
      throw refusal("an integer's must be within 1e15 of 0");
    }
    if (scale == Scale.LOG && lower <= 0) {
      throw refusal("on a log scale both must be positive");
    }
  }

  /** Returns a real variable with finite bounds, both of which may be evaluated. */
  public static Variable real(String name, double lower, double upper) {
    return new Variable(name, lower, upper, false, Scale.LEARNED);
  }

  /** Returns a variable that takes the whole numbers from lower to upper. Their order matters. */
  public static Variable integer(String name, long lower, long upper) {
    return new Variable(name, (double) lower, (double) upper, true, Scale.LEARNED);
  }

  /** Returns this variable, searched evenly in its logarithm. Its bounds must be positive. */
  public Variable onLogScale() {
    return new Variable(name, lower, upper, integer, Scale.LOG);
  }

  /**
   * Returns this variable, searched evenly in its value. Unless a scale is declared, TR-COBRA++
   * learns whether a positive variable is better searched in its logarithm.
   *
   * @since 0.2
   */
  public Variable onLinearScale() {
    return new Variable(name, lower, upper, integer, Scale.LINEAR);
  }

  /** Returns the name, which is unique in its task. */
  public String name() {
    return name;
  }

  /** Returns the least value allowed. */
  public double lower() {
    return lower;
  }

  /** Returns the greatest value allowed. */
  public double upper() {
    return upper;
  }

  /** Returns whether only whole numbers are allowed. */
  public boolean isInteger() {
    return integer;
  }

  /** Returns whether a log scale is declared. */
  public boolean isLogScale() {
    return scale == Scale.LOG;
  }

  /**
   * Returns whether a scale is declared, linear or logarithmic.
   *
   * @since 0.2
   */
  public boolean hasDeclaredScale() {
    return scale != Scale.LEARNED;
  }

  @Override
  public String toString() {
    return (integer ? "integer " : "")
        + name
        + " in ["
        + lower
        + ", "
        + upper
        + "]"
        + (isLogScale() ? " on a log scale" : "");
  }

  private InvalidInputException refusal(String rule) {
    return new InvalidInputException(
        "Variable '%s' has the bounds [%s, %s]; %s".formatted(name, lower, upper, rule));
  }
}
