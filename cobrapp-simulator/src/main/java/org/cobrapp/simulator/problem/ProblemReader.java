package org.cobrapp.simulator.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cobrapp.Optimizer;
import org.cobrapp.io.internal.read.Node;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/** Reads the tables of a problem file. */
final class ProblemReader {
  private static final double TOLERANCE = 1e-4;

  private final Node root;
  private final Problem.Builder problem = Problem.builder();
  private final List<Variable> variables = new ArrayList<>();

  ProblemReader(Node root) {
    this.root = root;
  }

  Problem read() {
    if (root.items("variable").isEmpty()) {
      throw root.refusal("there is no variable; add [[variable]] with name, lower and upper");
    }
    root.find("objective").ifPresent(node -> node.at(() -> objective(table(node, "name", "goal"))));
    for (Node node : root.items("variable")) {
      variables.add(
          node.at(() -> variable(table(node, "name", "lower", "upper", "start", "type", "scale"))));
      node.at(() -> problem.variable(variables.get(variables.size() - 1)));
    }
    root.items("constraint")
        .forEach(
            node ->
                node.at(
                    () ->
                        problem.constraint(
                            limit(table(node, "name", "min", "max", "equals", "tolerance")))));
    root.items("linear")
        .forEach(
            node ->
                node.at(
                    () ->
                        problem.linear(
                            linear(table(node, "coefficients", "min", "max", "equals")))));
    List<Optional<Node>> starts =
        root.items("variable").stream().map(node -> node.find("start")).toList();
    return starts.stream().allMatch(Optional::isEmpty)
        ? problem.build()
        : problem.start(start(starts)).build();
  }

  private static Node table(Node node, String... keys) {
    for (String key : List.of("command", "budget", "timeout")) {
      node.find(key)
          .ifPresent(
              misplaced -> {
                throw misplaced.refusal(key + " must stand above the first [table]");
              });
    }
    return node.withKeys(List.of(keys));
  }

  private Problem.Builder objective(Node node) {
    String name = node.find("name").map(Node::text).orElse("objective");
    return says(node, "goal", "maximize", "minimize")
        ? problem.maximize(name)
        : problem.minimize(name);
  }

  private static Variable variable(Node node) {
    String name = node.get("name").text();
    Variable variable = Variable.real(name, node.get("lower").number(), node.get("upper").number());
    if (says(node, "type", "integer", "real")) {
      variable = Variable.integer(name, node.get("lower").whole(), node.get("upper").whole());
    }
    if (node.find("scale").isEmpty()) {
      return variable;
    }
    return says(node, "scale", "log", "linear") ? variable.onLogScale() : variable.onLinearScale();
  }

  private static Limit limit(Node node) {
    String name = node.get("name").text();
    if (isEquality(node)) {
      return Limit.equalTo(name, node.get("equals").number(), number(node, "tolerance", TOLERANCE));
    }
    node.find("tolerance")
        .ifPresent(
            tolerance -> {
              throw tolerance.refusal("tolerance goes only with equals");
            });
    double max = number(node, "max", node.find("min").isEmpty() ? 0 : Double.POSITIVE_INFINITY);
    return Limit.between(name, number(node, "min", Double.NEGATIVE_INFINITY), max);
  }

  private LinearConstraint linear(Node node) {
    Set<String> names =
        variables.stream().map(Variable::name).collect(Collectors.toCollection(LinkedHashSet::new));
    Map<String, Double> coefficients = new HashMap<>();
    node.get("coefficients")
        .entries()
        .forEach(
            (name, value) -> {
              if (!names.contains(name)) {
                throw value.refusal(
                    "'%s' is not a variable; did you mean %s?"
                        .formatted(name, Texts.nearest(name, names)));
              }
              coefficients.put(name, value.number());
            });
    return isEquality(node)
        ? LinearConstraint.equalTo(coefficients, node.get("equals").number())
        : LinearConstraint.between(
            coefficients,
            number(node, "min", Double.NEGATIVE_INFINITY),
            number(node, "max", Double.POSITIVE_INFINITY));
  }

  /** Variables without a start take the first point of a search in which the others are fixed. */
  private double[] start(List<Optional<Node>> starts) {
    Task.Builder rest = Task.builder();
    for (int i = 0; i < starts.size(); i++) {
      Variable variable = variables.get(i);
      rest.variable(starts.get(i).map(node -> fixed(variable, node)).orElse(variable));
    }
    if (starts.stream().allMatch(Optional::isPresent)) {
      return starts.stream().mapToDouble(node -> node.orElseThrow().number()).toArray();
    }
    problem.build().task().linearConstraints().forEach(rest::linear);
    try {
      return Optimizer.builder(rest.build()).build().ask().point();
    } catch (IllegalArgumentException e) {
      throw root.refusal("the starts leave no point that meets the linear constraints");
    }
  }

  private static Variable fixed(Variable variable, Node start) {
    double value = variable.isInteger() ? (double) start.whole() : start.number();
    if (!(variable.lower() <= value && value <= variable.upper())) {
      throw start.mismatch(
          "within the bounds of '%s', [%s, %s]"
              .formatted(variable.name(), variable.lower(), variable.upper()));
    }
    return Variable.real(variable.name(), value, value);
  }

  private static boolean isEquality(Node node) {
    if (node.find("equals").isPresent()
        && (node.find("min").isPresent() || node.find("max").isPresent())) {
      throw node.get("equals").refusal("equals goes with neither min nor max");
    }
    return node.find("equals").isPresent();
  }

  private static boolean says(Node node, String key, String word, String otherwise) {
    return node.find(key)
        .map(value -> value.choice(otherwise, word))
        .orElse(otherwise)
        .equals(word);
  }

  private static double number(Node node, String key, double otherwise) {
    return node.find(key).map(Node::number).orElse(otherwise);
  }
}
