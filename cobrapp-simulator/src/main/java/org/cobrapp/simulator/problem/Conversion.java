package org.cobrapp.simulator.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.simulator.internal.formula.FormulaCompiler;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Formula;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * Converts a problem's outputs to the optimizer's convention: each objective is minimized, and each
 * side of a limit is a constraint. A limit on a formula is known beforehand, and is in no outcome.
 */
final class Conversion {
  private final List<Objective> objectives;
  private final List<Limit> limits;
  private final List<String> names;
  private final Map<String, Formula> formulas = new HashMap<>();

  Conversion(
      List<Variable> variables,
      List<Objective> objectives,
      List<Limit> limits,
      Map<String, String> formulaTexts) {
    this.objectives = objectives;
    this.limits = limits;
    names =
        Stream.concat(objectives.stream().map(Objective::name), limits.stream().map(Limit::name))
            .toList();
    formulaTexts.forEach(
        (name, text) -> {
          if (!names.contains(name)) {
            throw new InvalidInputException(
                "There is a formula for '%s', which is no objective or constraint".formatted(name));
          }
          formulas.put(name, FormulaCompiler.compile(name, text, variables));
        });
  }

  List<String> outputNames() {
    return names;
  }

  List<String> simulatedNames() {
    return names.stream().filter(name -> !formulas.containsKey(name)).toList();
  }

  void addOutputs(Task.Builder task) {
    for (Objective objective : objectives) {
      Objective cost = Objective.minimize(objective.name());
      task.objective(
          formula(objective.name())
              .map(formula -> cost.computedBy(point -> objective.cost(formula.at(point))))
              .orElse(cost));
    }
    for (Limit limit : limits) {
      for (Constraint side : limit.constraints()) {
        formula(limit.name())
            .ifPresentOrElse(
                formula -> task.constraint(side, formula),
                () -> task.constraint(side.givenAsExcess()));
      }
    }
  }

  int constraintIndex(int limit) {
    return isSimulated(limit)
        ? IntStream.range(0, limit)
            .filter(this::isSimulated)
            .map(earlier -> limits.get(earlier).constraints().size())
            .sum()
        : -1;
  }

  double[] outputs(double[] point, double[] simulated) {
    int wanted = names.size() - formulas.size();
    if (simulated.length != wanted) {
      throw new InvalidInputException(miscount(simulated.length, wanted));
    }
    double[] outputs = new double[names.size()];
    int next = 0;
    for (int i = 0; i < outputs.length; i++) {
      Formula formula = formulas.get(names.get(i));
      outputs[i] = formula == null ? simulated[next++] : formula.at(point);
    }
    return outputs;
  }

  Outcome outcome(double[] outputs) {
    if (outputs.length != names.size()) {
      return Outcome.failed(miscount(outputs.length, names.size()));
    }
    double[] costs =
        IntStream.range(0, objectives.size())
            .mapToDouble(i -> objectives.get(i).cost(outputs[i]))
            .toArray();
    double[] excesses =
        IntStream.range(0, limits.size())
            .filter(this::isSimulated)
            .boxed()
            .flatMapToDouble(i -> limits.get(i).excesses(outputs[costs.length + i]))
            .toArray();
    for (int i = 0; i < outputs.length; i++) {
      if (!Double.isFinite(outputs[i])) {
        return Outcome.partial(names.get(i) + " is " + outputs[i], costs, excesses);
      }
    }
    return Outcome.of(costs, excesses);
  }

  private boolean isSimulated(int limit) {
    return formula(limits.get(limit).name()).isEmpty();
  }

  private Optional<Formula> formula(String name) {
    return Optional.ofNullable(formulas.get(name));
  }

  private static String miscount(int found, int wanted) {
    return "There are %s outputs, but the problem has %s".formatted(found, wanted);
  }
}
