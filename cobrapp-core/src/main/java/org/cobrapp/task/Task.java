package org.cobrapp.task;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an optimizer knows of a problem: variables, constraints and perhaps a start. Immutable.
 */
public final class Task {
  private final List<Variable> variables;
  private final List<Constraint> constraints;
  private final double @Nullable [] start;

  private Task(Builder builder) {
    variables = List.copyOf(builder.variables);
    constraints = List.copyOf(builder.constraints);
    start = builder.start;
    if (variables.isEmpty()) {
      throw new IllegalArgumentException(
          "The task has no variable; add one with real(name, lower, upper)");
    }
    if (start != null) {
      requireInside("The start", start);
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the variables, in the order of a point's coordinates. */
  public List<Variable> variables() {
    return variables;
  }

  /** Returns the constraints, in the order of an outcome's values. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns a copy of the point that is evaluated first, if there is one. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }

  void requireInside(String what, double[] point) {
    if (point.length != variables.size()) {
      throw new IllegalArgumentException(
          "%s has %s values, but the task has %s variables"
              .formatted(what, point.length, variables.size()));
    }
    for (int i = 0; i < point.length; i++) {
      Variable variable = variables.get(i);
      if (!(variable.lower() <= point[i] && point[i] <= variable.upper())) {
        throw new IllegalArgumentException(
            "%s has '%s' = %s, outside its bounds [%s, %s]"
                .formatted(what, variable.name(), point[i], variable.lower(), variable.upper()));
      }
    }
  }

  /**
   * Collects a task's parts. A bad part throws an {@link IllegalArgumentException} that names it.
   */
  public static final class Builder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private double @Nullable [] start;

    private Builder() {}

    /** Adds a real variable with finite bounds, both of which may be evaluated. */
    public Builder real(String name, double lower, double upper) {
      Variable variable = new Variable(name, lower, upper);
      claim(name);
      variables.add(variable);
      return this;
    }

    /** Adds the constraint {@code g <= 0}. */
    public Builder inequality(String name) {
      return constraint(Constraint.inequality(name));
    }

    /** Adds the constraint {@code |h| <= tolerance}. */
    public Builder equality(String name, double tolerance) {
      return constraint(Constraint.equality(name, tolerance));
    }

    /** Adds a constraint of either kind. */
    public Builder constraint(Constraint constraint) {
      claim(constraint.name());
      constraints.add(constraint);
      return this;
    }

    /** Sets the point to evaluate first. It must be within the bounds, and may be infeasible. */
    public Builder start(double... point) {
      start = point.clone();
      return this;
    }

    /** Returns the task. */
    public Task build() {
      return new Task(this);
    }

    private void claim(String name) {
      if (name.isBlank() || !names.add(name)) {
        throw new IllegalArgumentException(
            "The name '%s' is blank or taken; each variable and constraint needs its own"
                .formatted(name));
      }
    }
  }
}
