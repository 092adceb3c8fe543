package org.cobrapp.simulator.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Variables, and what is wanted of the outputs: first the objectives, then one for each limit. An
 * output comes from a simulator, or from a formula. Immutable.
 */
public final class Problem {
  private static final int MAX_VARIABLES = 1_000;
  private static final int MAX_CONSTRAINTS = 10_000;

  /** The other columns of evaluations.csv. */
  private static final List<String> RESERVED =
      List.of("trial", "status", "feasible", "seconds", "note");

  private final List<Objective> objectives;
  private final List<Limit> limits;
  private final Map<String, String> formulas;
  private final Map<String, Double> earlierValues;
  private final Conversion conversion;
  private final Task task;

  private Problem(Builder builder) {
    objectives =
        builder.objectives.isEmpty()
            ? List.of(Objective.minimize("objective"))
            : List.copyOf(builder.objectives);
    limits = List.copyOf(builder.limits);
    formulas = Map.copyOf(builder.formulas);
    earlierValues = Map.copyOf(builder.earlierValues);
    for (Objective objective : objectives) {
      if (builder.names.contains(objective.name())) {
        throw new InvalidInputException(
            "The name '%s' is the objective's; each variable and output needs its own"
                .formatted(objective.name()));
      }
    }
    Task.Builder parts = Task.builder();
    builder.variables.forEach(parts::variable);
    builder.linear.forEach(parts::linear);
    conversion = new Conversion(builder.variables, objectives, limits, formulas);
    conversion.addOutputs(parts);
    Optional.ofNullable(builder.start).ifPresent(parts::start);
    task = parts.build();
  }

  /** Returns a builder of a problem that minimizes an output named {@code objective}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the name of the objective, or of the first. */
  public String objective() {
    return objectives.get(0).name();
  }

  /** Returns whether a greater value of that objective is better. */
  public boolean maximizes() {
    return objectives.get(0).isMaximized();
  }

  /**
   * Returns the objectives, in the order of their outputs.
   *
   * @since 0.2
   */
  public List<Objective> objectives() {
    return objectives;
  }

  /** Returns the limits, in the order of their outputs. */
  public List<Limit> limits() {
    return limits;
  }

  /** Returns the variables' names. */
  public List<String> variableNames() {
    return task.variables().stream().map(Variable::name).toList();
  }

  /** Returns the outputs' names: the objectives', then the limits'. */
  public List<String> outputNames() {
    return conversion.outputNames();
  }

  /**
   * Returns the names of the outputs that a simulator gives: those without a formula.
   *
   * @since 0.2
   */
  public List<String> simulatedNames() {
    return conversion.simulatedNames();
  }

  /**
   * Returns an output's formula, if it has one.
   *
   * @since 0.2
   */
  public Optional<String> formula(String output) {
    return Optional.ofNullable(formulas.get(output));
  }

  /**
   * Returns the value that a variable had in evaluations from before it was added, if it is given.
   *
   * @since 0.2
   */
  public Optional<Double> earlierValue(String variable) {
    return Optional.ofNullable(earlierValues.get(variable));
  }

  /**
   * Returns a value of the variable at a position as it is written: a choice's text, or a number
   * that reads back exactly.
   *
   * @since 0.2
   */
  public String text(int variable, double value) {
    Variable meant = task.variables().get(variable);
    return meant.choices().isEmpty() ? Numbers.exact(value) : meant.choice(value);
  }

  /** Returns the problem as an optimizer takes it, with each objective minimized. */
  public Task task() {
    return task;
  }

  /**
   * Returns where the sides of the limit at a position begin among the task's constraints; −1 for a
   * limit on a formula.
   *
   * @since 0.2
   */
  public int constraintIndex(int limit) {
    return conversion.constraintIndex(limit);
  }

  /**
   * Returns all the outputs at a point, from the simulator's and the formulas.
   *
   * @throws InvalidInputException if there is not one value for each {@linkplain #simulatedNames
   *     simulated output}
   * @since 0.2
   */
  public double[] outputs(double[] point, double... simulated) {
    return conversion.outputs(point, simulated);
  }

  /**
   * Returns all the outputs as an optimizer takes them. One that is not finite, or a wrong count,
   * makes a failure, which still {@linkplain Outcome#reported() reports} the finite ones.
   */
  public Outcome outcome(double... outputs) {
    return conversion.outcome(outputs);
  }

  /**
   * Collects a problem's parts. A bad one throws an {@link InvalidInputException} that names it.
   */
  public static final class Builder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final List<LinearConstraint> linear = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<Objective> objectives = new ArrayList<>();
    private final Map<String, String> formulas = new HashMap<>();
    private final Map<String, Double> earlierValues = new HashMap<>();
    private double @Nullable [] start;

    private Builder() {}

    /** Adds one of at most 1,000 variables. */
    public Builder variable(Variable variable) {
      if (variables.size() == MAX_VARIABLES) {
        throw new InvalidInputException("The problem has over 1,000 variables, which is the limit");
      }
      claim(variable.name());
      variable.choices().forEach(choice -> requireVisible("choice", choice));
      variables.add(variable);
      return this;
    }

    /** Names the only objective, and seeks its least value. */
    public Builder minimize(String name) {
      objectives.clear();
      return objective(Objective.minimize(name));
    }

    /** Names the only objective, and seeks its greatest value. */
    public Builder maximize(String name) {
      objectives.clear();
      return objective(Objective.maximize(name));
    }

    /**
     * Adds one of at most five objectives.
     *
     * @since 0.2
     */
    public Builder objective(Objective objective) {
      if (objective.formula().isPresent()) {
        throw new InvalidInputException(
            "A run folder cannot store the function of '%s'; give its text to formula(name, text)"
                .formatted(objective.name()));
      }
      checked(objective.name());
      objectives.add(objective);
      return this;
    }

    /**
     * Has an output computed from the variables, by arithmetic such as {@code 7850 * width^2}. The
     * simulator leaves it out, and no evaluated point breaks a limit on it.
     *
     * @since 0.2
     */
    public Builder formula(String output, String formula) {
      formulas.put(output, formula);
      return this;
    }

    /**
     * Gives the value that an added variable had in a run's earlier evaluations.
     *
     * @since 0.2
     */
    public Builder earlierValue(String variable, double value) {
      if (!Double.isFinite(value)
          || variables.stream().noneMatch(added -> added.name().equals(variable))) {
        throw new InvalidInputException(
            "'%s' was %s; that needs a variable that has been added, and a finite value"
                .formatted(variable, value));
      }
      earlierValues.put(variable, value);
      return this;
    }

    /** Adds the next output, with its limit. There may be 10,000 constraints of both kinds. */
    public Builder constraint(Limit limit) {
      requireRoom();
      claim(limit.name());
      limits.add(limit);
      return this;
    }

    /** Adds a constraint that is known beforehand, which no evaluated point breaks. */
    public Builder linear(LinearConstraint constraint) {
      requireRoom();
      linear.add(constraint);
      return this;
    }

    /** Sets the point to evaluate first. */
    public Builder start(double... point) {
      start = point.clone();
      return this;
    }

    /** Returns the problem. */
    public Problem build() {
      return new Problem(this);
    }

    private void requireRoom() {
      if (limits.size() + linear.size() == MAX_CONSTRAINTS) {
        throw new InvalidInputException(
            "The problem has over 10,000 constraints, which is the limit");
      }
    }

    private void claim(String name) {
      if (!names.add(checked(name))) {
        throw new InvalidInputException(
            "The name '" + name + "' is taken; each variable and output needs its own");
      }
    }

    private static String checked(String name) {
      if (RESERVED.contains(name)) {
        throw new InvalidInputException(
            "The name '" + name + "' is that of a column in evaluations.csv; choose another");
      }
      requireVisible("name", name);
      return name;
    }

    private static void requireVisible(String kind, String text) {
      if (text.isEmpty()
          || !text.strip().equals(text)
          || text.chars()
              .anyMatch(c -> Character.isISOControl(c) || (c != ' ' && Character.isSpaceChar(c)))) {
        throw new InvalidInputException(
            "The %s '%s' is empty, or has a space at an end or an invisible character"
                .formatted(kind, text));
      }
    }
  }
}
