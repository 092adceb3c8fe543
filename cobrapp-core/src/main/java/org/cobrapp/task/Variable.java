package org.cobrapp.task;

/** A real variable of a {@link Task}. It is fixed where its bounds are equal. */
public final class Variable {
  private final String name;
  private final double lower;
  private final double upper;

  Variable(String name, double lower, double upper) {
    if (!Double.isFinite(lower) || !Double.isFinite(upper)) {
      throw new IllegalArgumentException(
          "Variable '%s' has the bounds [%s, %s]; both must be finite"
              .formatted(name, lower, upper));
    }
    if (lower > upper) {
      throw new IllegalArgumentException(
          "Variable '%s' has its lower bound %s above its upper bound %s"
              .formatted(name, lower, upper));
    }
    this.name = name;
    this.lower = lower;
    this.upper = upper;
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

  @Override
  public String toString() {
    return name + " in [" + lower + ", " + upper + "]";
  }
}
