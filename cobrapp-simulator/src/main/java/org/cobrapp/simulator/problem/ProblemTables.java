package org.cobrapp.simulator.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Variable;

/**
 * A problem as plain maps and lists, under the keys of a problem file. Run folders store it so, and
 * imports write it.
 *
 * @hidden It is not part of the API.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know the tag
public final class ProblemTables {
  private ProblemTables() {}

  /** Returns the problem that such tables state. */
  public static Problem read(DocumentNode tables) {
    return tables.at(() -> new ProblemReader(tables).read());
  }

  /** Returns the tables of a problem. */
  public static Map<String, List<Map<String, Object>>> write(Problem problem) {
    List<Map<String, Object>> variables = new ArrayList<>();
    for (Variable variable : problem.task().variables()) {
      Map<String, Object> table = table(variable);
      int index = variables.size();
      problem.task().start().ifPresent(start -> table.put("start", plain(variable, start[index])));
      problem
          .earlierValue(variable.name())
          .ifPresent(value -> table.put("was", plain(variable, value)));
      variables.add(table);
    }
    Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();
    tables.put("objective", problem.objectives().stream().map(one -> table(problem, one)).toList());
    tables.put("variable", variables);
    tables.put("constraint", problem.limits().stream().map(one -> table(problem, one)).toList());
    tables.put(
        "linear", problem.task().linearConstraints().stream().map(ProblemTables::table).toList());
    return tables;
  }

  private static Map<String, Object> table(Variable variable) {
    Map<String, Object> table = named(variable.name());
    switch (variable.kind()) {
      case CHOICES -> table.put("choices", variable.choices());
      case VALUES -> table.put("values", variable.values());
      default -> {
        table.put("lower", variable.lower());
        table.put("upper", variable.upper());
      }
    }
    variable.step().ifPresent(step -> table.put("step", step));
    if (variable.isInteger()) {
      table.put("type", "integer");
    }
    if (variable.hasDeclaredScale() && variable.choices().isEmpty()) {
      table.put("scale", variable.isLogScale() ? "log" : "linear");
    }
    return table;
  }

  private static Map<String, Object> table(Problem problem, Objective objective) {
    Map<String, Object> table = named(objective.name());
    table.put("goal", objective.isMaximized() ? "maximize" : "minimize");
    problem.formula(objective.name()).ifPresent(formula -> table.put("formula", formula));
    return table;
  }

  private static Map<String, Object> table(Problem problem, Limit limit) {
    Map<String, Object> table = named(limit.name());
    putLimits(table, limit.min(), limit.max(), limit.tolerance());
    problem.formula(limit.name()).ifPresent(formula -> table.put("formula", formula));
    return table;
  }

  private static Map<String, Object> table(LinearConstraint linear) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("coefficients", linear.coefficients());
    putLimits(table, linear.min(), linear.max(), linear.tolerance());
    return table;
  }

  private static void putLimits(
      Map<String, Object> table, double min, double max, double tolerance) {
    if (min == max && tolerance > 0) {
      table.put("equals", max);
    } else {
      table.put("min", min);
      table.put("max", max);
      table.values().removeIf(value -> value instanceof Double limit && limit.isInfinite());
    }
    if (tolerance > 0) {
      table.put("tolerance", tolerance);
    }
  }

  private static Object plain(Variable variable, double value) {
    return variable.choices().isEmpty() ? value : variable.choice(value);
  }

  private static Map<String, Object> named(String name) {
    return new LinkedHashMap<>(Map.of("name", name));
  }
}
