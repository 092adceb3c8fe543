package org.cobrapp.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cobrapp.Estimate;
import org.cobrapp.Recommendation;
import org.cobrapp.simulator.internal.trial.ShownValue;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Variable;

/**
 * An evaluated point with its outputs, in the problem's own names, units and signs. The outputs of
 * a {@linkplain Summary#recommended() recommended} design are estimates where they are noisy.
 * Immutable.
 *
 * @since 0.2
 */
public final class Design {
  private final Problem problem;
  private final TrialRecord record;
  private final boolean fromWarmStart;
  private final List<Output> outputs;
  private final boolean feasible;

  /** The fields of core's {@link Estimate}. */
  record Output(double value, double error, double noise) {}

  private Design(
      Problem problem,
      TrialRecord record,
      boolean fromWarmStart,
      List<Output> outputs,
      boolean feasible) {
    this.problem = problem;
    this.record = record;
    this.fromWarmStart = fromWarmStart;
    this.outputs = outputs;
    this.feasible = feasible;
  }

  /** Returns a successful trial as it was reported. */
  static Design reported(Problem problem, TrialRecord record, boolean fromWarmStart) {
    List<Output> outputs =
        Arrays.stream(record.outputs()).mapToObj(v -> new Output(v, 0, 0)).toList();
    return new Design(problem, record, fromWarmStart, outputs, record.isFeasible(problem));
  }

  /**
   * Returns this design with the optimizer's estimates, which are of costs and of limits' sides.
   */
  Design estimated(Recommendation found) {
    List<Output> estimates = new ArrayList<>(outputs);
    Estimate cost = found.objective();
    estimates.set(0, output(0, cost, problem.objectives().get(0).cost(cost.value())));
    for (int i = 0; i < problem.limits().size(); i++) {
      int side = problem.constraintIndex(i);
      if (side >= 0) {
        Estimate response = found.constraints().get(side);
        estimates.set(1 + i, output(1 + i, response, response.value()));
      }
    }
    return new Design(problem, record, fromWarmStart, estimates, found.isFeasible());
  }

  /** Returns the trial's number; nothing for a row of the warm start. */
  public OptionalInt trial() {
    return fromWarmStart ? OptionalInt.empty() : OptionalInt.of(record.trial());
  }

  /** Returns the variables by name. A choice is its position, from 0; see {@link #choices()}. */
  public Map<String, Double> variables() {
    return named(problem.variableNames(), 0, record.point().length, i -> record.point()[i]);
  }

  /** Returns the choice of each variable that has choices. */
  public Map<String, String> choices() {
    Map<String, String> choices = new LinkedHashMap<>();
    shownVariables()
        .forEach(
            (name, value) -> {
              if (value instanceof String choice) {
                choices.put(name, choice);
              }
            });
    return Collections.unmodifiableMap(choices);
  }

  /** Returns the objectives by name. */
  public Map<String, Double> objectives() {
    return outputs(0, problem.objectives().size(), Output::value);
  }

  /** Returns the constrained outputs by name. */
  public Map<String, Double> constraints() {
    return outputs(problem.objectives().size(), outputs.size(), Output::value);
  }

  /**
   * Returns the standard error of each objective and constrained output; 0 unless it is estimated.
   */
  public Map<String, Double> errors() {
    return outputs(0, outputs.size(), Output::error);
  }

  /** Returns whether these outputs meet every constraint. */
  public boolean isFeasible() {
    return feasible;
  }

  @Override
  public String toString() {
    return origin() + ": " + shownVariables() + ", " + objectives() + ", " + constraints();
  }

  Map<String, Double> noise() {
    return outputs(0, outputs.size(), Output::noise);
  }

  TrialRecord record() {
    return record;
  }

  Output output(int index) {
    return outputs.get(index);
  }

  String origin() {
    return fromWarmStart
        ? "row " + record.trial() + " of the warm start"
        : "trial " + record.trial();
  }

  /** Returns the variables as users write them: choices as text, and integers without a point. */
  Map<String, Object> shownVariables() {
    List<Variable> variables = problem.task().variables();
    return named(
        problem.variableNames(),
        0,
        variables.size(),
        i -> ShownValue.of(variables.get(i), record.point()[i]));
  }

  /** An exact output keeps its reported digits, which adding its limit back might change. */
  private Output output(int index, Estimate estimate, double value) {
    boolean exact = estimate.error() == 0 && estimate.noise() == 0;
    return exact ? outputs.get(index) : new Output(value, estimate.error(), estimate.noise());
  }

  private Map<String, Double> outputs(int from, int to, Function<Output, Double> field) {
    return named(problem.outputNames(), from, to, i -> field.apply(outputs.get(i)));
  }

  private static <T> Map<String, T> named(
      List<String> names, int from, int to, IntFunction<T> value) {
    Map<String, T> named = new LinkedHashMap<>();
    IntStream.range(from, to).forEach(i -> named.put(names.get(i), value.apply(i)));
    return Collections.unmodifiableMap(named);
  }
}
