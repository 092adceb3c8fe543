package org.cobrapp.simulator.internal.folder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.simulator.internal.Json;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.problem.ProblemTables;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * A problem as run.json holds it in format 1, where the scale "linear" means that none is declared.
 */
final class FormatOneProblem {
  private FormatOneProblem() {}

  /** Returns whether this form loses nothing of a problem. */
  static boolean holds(Problem problem) {
    Problem readBack = read(DocumentNode.of(write(problem), "run.json", ""));
    return ProblemTables.write(readBack).equals(ProblemTables.write(problem));
  }

  static Map<String, Object> write(Problem problem) {
    Task task = problem.task();
    return Json.object(
        "objective",
            Json.object(
                "name", problem.objective(), "goal", problem.maximizes() ? "maximize" : "minimize"),
        "variables",
            task.variables().stream()
                .map(
                    v ->
                        Json.object(
                            "name",
                            v.name(),
                            "lower",
                            v.lower(),
                            "upper",
                            v.upper(),
                            "type",
                            v.isInteger() ? "integer" : "real",
                            "scale",
                            v.isLogScale() ? "log" : "linear"))
                .toList(),
        "constraints",
            problem.limits().stream()
                .map(
                    c ->
                        finite(
                            Json.object(
                                "name",
                                c.name(),
                                "min",
                                c.min(),
                                "max",
                                c.max(),
                                "tolerance",
                                c.tolerance())))
                .toList(),
        "linear",
            task.linearConstraints().stream()
                .map(
                    c ->
                        finite(
                            Json.object(
                                "coefficients", c.coefficients(), "min", c.min(), "max", c.max())))
                .toList(),
        "start", Arrays.stream(task.start().orElse(new double[0])).boxed().toList());
  }

  private static Map<String, Object> finite(Map<String, Object> object) {
    object.values().removeIf(value -> value instanceof Double number && number.isInfinite());
    return object;
  }

  static Problem read(DocumentNode tree) {
    Problem.Builder problem = Problem.builder();
    String objective = tree.get("objective").get("name").text();
    if (tree.get("objective").get("goal").text().equals("maximize")) {
      problem.maximize(objective);
    } else {
      problem.minimize(objective);
    }
    for (DocumentNode node : tree.items("variables")) {
      String name = node.get("name").text();
      Variable variable =
          node.get("type").text().equals("integer")
              ? Variable.integer(name, node.get("lower").whole(), node.get("upper").whole())
              : Variable.real(name, node.get("lower").number(), node.get("upper").number());
      problem.variable(node.get("scale").text().equals("log") ? variable.onLogScale() : variable);
    }
    for (DocumentNode node : tree.items("constraints")) {
      double tolerance = node.get("tolerance").number();
      problem.constraint(
          tolerance > 0
              ? Limit.equalTo(node.get("name").text(), max(node), tolerance)
              : Limit.between(node.get("name").text(), min(node), max(node)));
    }
    for (DocumentNode node : tree.items("linear")) {
      Map<String, Double> coefficients = new HashMap<>();
      node.get("coefficients")
          .entries()
          .forEach((name, value) -> coefficients.put(name, value.number()));
      problem.linear(LinearConstraint.between(coefficients, min(node), max(node)));
    }
    double[] start = tree.items("start").stream().mapToDouble(DocumentNode::number).toArray();
    return (start.length == 0 ? problem : problem.start(start)).build();
  }

  private static double min(DocumentNode node) {
    return node.find("min").map(DocumentNode::number).orElse(Double.NEGATIVE_INFINITY);
  }

  private static double max(DocumentNode node) {
    return node.find("max").map(DocumentNode::number).orElse(Double.POSITIVE_INFINITY);
  }
}
