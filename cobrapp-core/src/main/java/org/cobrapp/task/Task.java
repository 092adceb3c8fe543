package org.cobrapp.task;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that an optimizer knows of a problem: variables, objectives, constraints and perhaps a start.
 * Immutable.
 */
@SuppressWarnings("serial") // its collections are the JDK's, which are serializable
public final class Task implements Serializable {
  private static final long serialVersionUID = 1;

  /** The hypervolume's cost grows exponentially with the objectives, and so does a front's size. */
  private static final int MOST_OBJECTIVES = 5;

  private final List<Variable> variables;
  private final List<Objective> objectives;
  private final List<Constraint> constraints;
  private final List<LinearConstraint> linearConstraints;
  private final List<FormulaConstraint> formulaConstraints;
  private final Domain domain;
  private final double @Nullable [] start;

  private Task(Builder builder) {
    variables = List.copyOf(builder.variables);
    objectives =
        builder.objectives.isEmpty()
            ? List.of(Objective.minimize("objective"))
            : List.copyOf(builder.objectives);
    constraints = List.copyOf(builder.constraints);
    linearConstraints = List.copyOf(builder.linearConstraints);
    formulaConstraints = List.copyOf(builder.formulaConstraints);
    domain = new Domain(variables, linearConstraints, formulaConstraints);
    if (builder.start != null) {
      requireInside("The start", builder.start);
    }
    start = builder.start == null ? null : domain.tidied(builder.start);
  }

  private Task(Task other, double[] start) {
    variables = other.variables;
    objectives = other.objectives;
    constraints = other.constraints;
    linearConstraints = other.linearConstraints;
    formulaConstraints = other.formulaConstraints;
    domain = other.domain;
    this.start = start;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the variables, in the order of a point's coordinates. */
  public List<Variable> variables() {
    return variables;
  }

  /**
   * Returns the objectives, in the order of an outcome's values. A task that names none has one,
   * which is minimized.
   *
   * @since 0.2
   */
  public List<Objective> objectives() {
    return objectives;
  }

  /** Returns the constraints, in the order of an outcome's values. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the constraints that are known beforehand. */
  public List<LinearConstraint> linearConstraints() {
    return linearConstraints;
  }

  /** Returns a copy of the point that is evaluated first, if there is one. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }

  /**
   * Returns this task with another start.
   *
   * @throws InvalidInputException if there is an objection to the point
   * @since 0.2
   */
  public Task withStart(double... point) {
    requireInside("The start", point);
    return new Task(this, domain.tidied(point));
  }

  /**
   * Returns the limits on formulas, which are known beforehand too.
   *
   * @since 0.2
   */
  public List<FormulaConstraint> formulaConstraints() {
    return formulaConstraints;
  }

  /**
   * Returns why a point may not be evaluated, as a phrase like "has 'n' = 2.5, ..."; nothing if it
   * may.
   */
  public Optional<String> objection(double[] point) {
    return domain.objection(point, true);
  }

  /**
   * Returns whether the optimizer may propose a point: there is no objection to it, even without
   * the linear constraints' tolerances.
   *
   * @since 0.2
   */
  public boolean allowsExactly(double[] point) {
    return domain.objection(point, false).isEmpty();
  }

  Domain domain() {
    return domain;
  }

  void requireInside(String what, double[] point) {
    Optional<String> objection = objection(point);
    if (objection.isPresent()) {
      throw new InvalidInputException(what + " " + objection.get());
    }
  }

  /** Collects a task's parts. A bad part throws an {@link InvalidInputException} that names it. */
  public static final class Builder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Objective> objectives = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<LinearConstraint> linearConstraints = new ArrayList<>();
    private final List<FormulaConstraint> formulaConstraints = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private double @Nullable [] start;

    private Builder() {}

    /** Adds a real variable with finite bounds, both of which may be evaluated. */
    public Builder real(String name, double lower, double upper) {
      return variable(Variable.real(name, lower, upper));
    }

    /** Adds a variable that takes the whole numbers from lower to upper. */
    public Builder integer(String name, long lower, long upper) {
      return variable(Variable.integer(name, lower, upper));
    }

    /**
     * Adds a variable that takes lower, lower + step and so on, as far as upper.
     *
     * @since 0.2
     */
    public Builder stepped(String name, double lower, double upper, double step) {
      return variable(Variable.stepped(name, lower, upper, step));
    }

    /**
     * Adds a variable that takes only these numbers.
     *
     * @since 0.2
     */
    public Builder values(String name, double... values) {
      return variable(Variable.ofValues(name, values));
    }

    /**
     * Adds a variable that takes one of these names. A point holds its position, from 0.
     *
     * @since 0.2
     */
    public Builder choices(String name, String... choices) {
      return variable(Variable.ofChoices(name, List.of(choices)));
    }

    /** Adds a variable of any kind. */
    public Builder variable(Variable variable) {
      claim(variable.name());
      variables.add(variable);
      return this;
    }

    /**
     * Adds an objective of which less is better.
     *
     * @since 0.2
     */
    public Builder minimize(String name) {
      return objective(Objective.minimize(name));
    }

    /**
     * Adds an objective of which more is better.
     *
     * @since 0.2
     */
    public Builder maximize(String name) {
      return objective(Objective.maximize(name));
    }

    /**
     * Adds an objective, of five at most. It may share its name with a variable or a constraint.
     *
     * @since 0.2
     */
    public Builder objective(Objective objective) {
      if (objectives.stream().anyMatch(other -> other.name().equals(objective.name()))) {
        throw new InvalidInputException(
            "Two objectives have the name '%s'; each needs its own".formatted(objective.name()));
      }
      if (objectives.size() == MOST_OBJECTIVES) {
        throw new InvalidInputException(
            "Objective '%s' is one too many: a task has at most %s; make the others constraints"
                .formatted(objective.name(), MOST_OBJECTIVES));
      }
      objectives.add(objective);
      return this;
    }

    /** Adds a constraint that is known beforehand, which no evaluated point breaks. */
    public Builder linear(LinearConstraint constraint) {
      linearConstraints.add(constraint);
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

    /**
     * Adds the constraint {@code response <= limit}. Outcomes hold the response itself.
     *
     * @since 0.2
     */
    public Builder atMost(String name, double limit) {
      return constraint(Constraint.atMost(name, limit));
    }

    /**
     * Adds the constraint {@code response >= limit}. Outcomes hold the response itself.
     *
     * @since 0.2
     */
    public Builder atLeast(String name, double limit) {
      return constraint(Constraint.atLeast(name, limit));
    }

    /** Adds a constraint of any kind. */
    public Builder constraint(Constraint constraint) {
      claim(constraint.name());
      constraints.add(constraint);
      return this;
    }

    /**
     * Adds a limit on a formula, which no evaluated point breaks. Outcomes hold no value for it.
     *
     * @since 0.2
     */
    public Builder constraint(Constraint limit, Formula formula) {
      claim(limit.name());
      formulaConstraints.add(
          new FormulaConstraint(limit, Objects.requireNonNull(formula, "formula")));
      return this;
    }

    /**
     * Sets the point to evaluate first. The task must have no {@link Task#objection objection} to
     * it, but it may be infeasible.
     */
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
        throw new InvalidInputException(
            "The name '%s' is blank or taken; each variable and constraint needs its own"
                .formatted(name));
      }
    }
  }
}
