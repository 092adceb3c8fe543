package org.cobrapp.simulator.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Variables, and what is wanted of a simulator's outputs: first the objective, then one for each
 * limit. It converts to the optimizer's convention. Immutable.
 */
public final class Problem {
  private static final int MAX_VARIABLES = 1_000;
  private static final int MAX_CONSTRAINTS = 10_000;

  /** The other columns of evaluations.csv. */
  private static final List<String> RESERVED =
      List.of("trial", "status", "feasible", "seconds", "note");

  private final String objective;
  private final boolean maximizes;
  private final List<Limit> limits;
  private final Task task;

  private Problem(Builder builder) {
    objective = builder.objective;
    maximizes = builder.maximizes;
    limits = List.copyOf(builder.limits);
    if (builder.names.contains(objective)) {
      throw new InvalidInputException(
          "The name '"
              + objective
              + "' is the objective's; each variable and output needs its own");
    }
    Task.Builder parts = Task.builder();
    builder.variables.forEach(parts::variable);
    builder.linear.forEach(parts::linear);
    PrimitiveIterator.OfInt count = IntStream.iterate(1, n -> n + 1).iterator();
    for (Limit limit : limits) { // no variable's name has a tab
      limit.constraints(() -> limit.name() + "\t" + count.nextInt()).forEach(parts::constraint);
    }
    Optional.ofNullable(builder.start).ifPresent(parts::start);
    task = parts.build();
  }

  /** Returns a builder of a problem that minimizes an output named {@code objective}. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the objective's name. */
  public String objective() {
    return objective;
  }

  /** Returns whether a greater objective is better. */
  public boolean maximizes() {
    return maximizes;
  }

  /** Returns the limits, in the order of their outputs. */
  public List<Limit> limits() {
    return limits;
  }

  /** Returns the variables' names. */
  public List<String> variableNames() {
    return task.variables().stream().map(Variable::name).toList();
  }

  /** Returns the outputs' names: the objective's, then the limits'. */
  public List<String> outputNames() {
    return Stream.concat(Stream.of(objective), limits.stream().map(Limit::name)).toList();
  }

  /** Returns the problem as an optimizer takes it. */
  public Task task() {
    return task;
  }

  /**
   * Returns outputs as an optimizer takes them. One that is not finite, or a wrong count, makes a
   * failure, which still {@linkplain Outcome#reported() reports} the finite ones.
   */
  public Outcome outcome(double... outputs) {
    if (outputs.length != 1 + limits.size()) {
      return Outcome.failed(
          "There are %s outputs, but the problem has %s"
              .formatted(outputs.length, 1 + limits.size()));
    }
    double cost = maximizes ? -outputs[0] : outputs[0];
    double[] excesses =
        IntStream.range(0, limits.size())
            .boxed()
            .flatMapToDouble(i -> limits.get(i).excesses(outputs[i + 1]))
            .toArray();
    for (int i = 0; i < outputs.length; i++) {
      if (!Double.isFinite(outputs[i])) {
        return Outcome.partial(outputNames().get(i) + " is " + outputs[i], cost, excesses);
      }
    }
    return Outcome.of(cost, excesses);
  }

  /**
   * Collects a problem's parts. A bad one throws an {@link InvalidInputException} that names it.
   */
  public static final class Builder {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private final List<LinearConstraint> linear = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private String objective = "objective";
    private boolean maximizes;
    private double @Nullable [] start;

    private Builder() {}

    /** Adds one of at most 1,000 variables. */
    public Builder variable(Variable variable) {
      if (variables.size() == MAX_VARIABLES) {
        throw new InvalidInputException("The problem has over 1,000 variables, which is the limit");
      }
      claim(variable.name());
      variables.add(variable);
      return this;
    }

    /** Names the first output, and seeks its least value. */
    public Builder minimize(String name) {
      return objective(name, false);
    }

    /** Names the first output, and seeks its greatest value. */
    public Builder maximize(String name) {
      return objective(name, true);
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

    private Builder objective(String name, boolean greatest) {
      objective = checked(name);
      maximizes = greatest;
      return this;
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
      if (name.isEmpty()
          || !name.strip().equals(name)
          || name.chars()
              .anyMatch(c -> Character.isISOControl(c) || (c != ' ' && Character.isSpaceChar(c)))) {
        throw new InvalidInputException(
            "The name '" + name + "' is empty, or has a space at an end or an invisible character");
      }
      return name;
    }
  }
}
