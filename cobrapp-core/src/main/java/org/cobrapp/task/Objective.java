package org.cobrapp.task;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An output of the black box that is minimized or maximized. Immutable.
 *
 * @since 0.2
 */
public final class Objective implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final boolean maximized;
  private final @Nullable Formula formula;

  private Objective(String name, boolean maximized, @Nullable Formula formula) {
    if (name.isBlank()) {
      throw new InvalidInputException(
          "An objective has the blank name '%s'; give it one, such as 'mass'".formatted(name));
    }
    this.name = name;
    this.maximized = maximized;
    this.formula = formula;
  }

  /** Returns an objective of which less is better. */
  public static Objective minimize(String name) {
    return new Objective(name, false, null);
  }

  /** Returns an objective of which more is better. Outcomes hold its value, not the negative. */
  public static Objective maximize(String name) {
    return new Objective(name, true, null);
  }

  /**
   * Returns this objective as a cheap one, which the search computes in place of modelling it.
   * Outcomes keep a place for it: give any finite number, and the formula's value replaces it.
   */
  public Objective computedBy(Formula formula) {
    return new Objective(name, maximized, Objects.requireNonNull(formula, "formula"));
  }

  /** Returns the formula, if this objective is cheap. */
  public Optional<Formula> formula() {
    return Optional.ofNullable(formula);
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
