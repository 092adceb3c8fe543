package org.cobrapp.task;

/**
 * An output of the black box that is minimized or maximized. Immutable.
 *
 * @since 0.2
 */
public final class Objective {
  private final String name;
  private final boolean maximized;

  private Objective(String name, boolean maximized) {
    if (name.isBlank()) {
      throw new InvalidInputException(
          "An objective has the blank name '%s'; give it one, such as 'mass'".formatted(name));
    }
    this.name = name;
    this.maximized = maximized;
  }

  /** Returns an objective of which less is better. */
  public static Objective minimize(String name) {
    return new Objective(name, false);
  }

  /** Returns an objective of which more is better. Outcomes hold its value, not the negative. */
  public static Objective maximize(String name) {
    return new Objective(name, true);
  }

  /** Returns the name, which no other objective of its task has. */
  public String name() {
    return name;
  }

  /** Returns whether more is better. */
  public boolean isMaximized() {
    return maximized;
  }

  /** Returns a value as a cost, of which less is better: negated if this is maximized. */
  public double cost(double value) {
    return maximized ? -value : value;
  }

  @Override
  public String toString() {
    return (maximized ? "maximize " : "minimize ") + name;
  }
}
