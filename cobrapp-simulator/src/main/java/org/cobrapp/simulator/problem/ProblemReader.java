package org.cobrapp.simulator.problem;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cobrapp.Optimizer;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.formula.FormulaCompiler;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/** Reads the tables of a problem file. */
final class ProblemReader {
  /** The keys that stand above the tables. */
  static final List<String> SETTINGS =
      List.of(
          "command",
          "budget",
          "timeout",
          "templates",
          "outputs",
          "retries",
          "stop_within",
          "replicates");

  static final List<String> TABLES = List.of("objective", "variable", "constraint", "linear");

  private static final double TOLERANCE = 1e-4;

  private final DocumentNode root;
  private final Problem.Builder problem = Problem.builder();
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, Double> starts = new HashMap<>();

  ProblemReader(DocumentNode root) {
    this.root = root;
  }

  Problem read() {
    if (root.items("variable").isEmpty()) {
      throw root.refusal("there is no variable; add [[variable]] with name, lower and upper");
    }
    each("variable", VariableReader.KEYS, this::addVariable);
    each("objective", List.of("name", "goal", "formula", "file", "pattern"), this::addObjective);
    each(
        "constraint",
        List.of("name", "min", "max", "equals", "tolerance", "formula", "file", "pattern"),
        this::addConstraint);
    each("linear", List.of("coefficients", "min", "max", "equals", "tolerance"), this::addLinear);
    return starts.isEmpty() ? problem.build() : problem.start(start()).build();
  }

  /** Returns the name in the table of an objective or a constraint. */
  static String outputName(DocumentNode table) {
    return table.find("name").map(DocumentNode::text).orElse("objective");
  }

  /** Refuses the keys that cannot stand beside one. */
  static void forbid(DocumentNode table, String key, String... others) {
    for (String other : others) {
      if (table.find(other).isPresent()) {
        throw table.get(other).refusal(other + " does not go with " + key + "; leave one out");
      }
    }
  }

  private void each(String kind, List<String> keys, Consumer<DocumentNode> reader) {
    for (DocumentNode table : root.items(kind)) {
      for (String key : SETTINGS) {
        if (table.find(key).isPresent()) {
          throw table.get(key).refusal(key + " must stand above the first [table]");
        }
      }
      table.at(
          () -> {
            reader.accept(table.withKeys(keys));
            return table;
          });
    }
  }

  private void addVariable(DocumentNode table) {
    Variable variable = VariableReader.read(table);
    String name = variable.name();
    problem.variable(variable);
    variables.put(name, variable);
    table.find("start").ifPresent(node -> starts.put(name, VariableReader.start(variable, node)));
    table
        .find("was")
        .ifPresent(node -> problem.earlierValue(name, VariableReader.value(variable, node)));
  }

  private void addObjective(DocumentNode table) {
    String name = outputName(table);
    String goal = table.find("goal").map(node -> node.choice("minimize", "maximize")).orElse("");
    problem.objective(
        goal.equals("maximize") ? Objective.maximize(name) : Objective.minimize(name));
    addFormula(table);
  }

  private void addConstraint(DocumentNode table) {
    String name = table.get("name").text();
    if (isEquality(table)) {
      problem.constraint(
          Limit.equalTo(name, table.get("equals").number(), number(table, "tolerance", TOLERANCE)));
    } else if (table.find("tolerance").isPresent()) {
      throw table.get("tolerance").refusal("tolerance goes only with equals");
    } else {
      double max = number(table, "max", table.find("min").isEmpty() ? 0 : Double.POSITIVE_INFINITY);
      problem.constraint(Limit.between(name, number(table, "min", Double.NEGATIVE_INFINITY), max));
    }
    addFormula(table);
  }

  private void addFormula(DocumentNode table) {
    Optional<DocumentNode> formula = table.find("formula");
    if (formula.isPresent()) {
      forbid(table, "formula", "file", "pattern");
      String name = outputName(table);
      String text = formula.get().text();
      // Compiling it here gives a mistake its line.
      formula.get().at(() -> FormulaCompiler.compile(name, text, List.copyOf(variables.values())));
      problem.formula(name, text);
    }
  }

  private void addLinear(DocumentNode table) {
    Map<String, Double> coefficients = new HashMap<>();
    table
        .get("coefficients")
        .entries()
        .forEach(
            (name, value) -> {
              if (!variables.containsKey(name)) {
                throw value.refusal(
                    "'%s' is not a variable; did you mean %s?"
                        .formatted(name, Texts.nearest(name, variables.keySet())));
              }
              coefficients.put(name, value.number());
            });
    LinearConstraint linear =
        isEquality(table)
            ? LinearConstraint.equalTo(coefficients, table.get("equals").number())
            : LinearConstraint.between(
                coefficients,
                number(table, "min", Double.NEGATIVE_INFINITY),
                number(table, "max", Double.POSITIVE_INFINITY));
    problem.linear(linear.withTolerance(number(table, "tolerance", 0)));
  }

  /**
   * Variables without a start take the first point of a search in which the others are fixed. No
   * scale is learned for it, since a stored run resumes only from the same start.
   */
  private double[] start() {
    if (starts.size() == variables.size()) {
      return variables.keySet().stream().map(starts::get).mapToDouble(value -> value).toArray();
    }
    Task.Builder rest = Task.builder();
    for (Variable variable : variables.values()) {
      Double start = starts.get(variable.name());
      if (start != null) {
        rest.real(variable.name(), start, start);
      } else {
        rest.variable(variable.hasDeclaredScale() ? variable : variable.onLinearScale());
      }
    }
    Task whole = problem.build().task();
    whole.linearConstraints().forEach(rest::linear);
    whole.formulaConstraints().forEach(known -> rest.constraint(known.limit(), known.formula()));
    try {
      return Optimizer.builder(rest.build()).build().ask().point();
    } catch (InvalidInputException e) {
      throw root.refusal(
          "the starts leave no point that meets the linear constraints and the formulas");
    }
  }

  private static boolean isEquality(DocumentNode table) {
    if (table.find("equals").isPresent()) {
      forbid(table, "equals", "min", "max");
    }
    return table.find("equals").isPresent();
  }

  private static double number(DocumentNode table, String key, double otherwise) {
    return table.find(key).map(DocumentNode::number).orElse(otherwise);
  }
}
