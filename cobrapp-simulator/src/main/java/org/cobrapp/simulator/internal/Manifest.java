package org.cobrapp.simulator.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.read.Node;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * run.json: what a run's trials depend on, and its latest budget.
 *
 * @param policy the checksum of the policy that the folder holds; empty for the algorithm's own
 *     selector
 */
public record Manifest(Problem problem, Algorithm algorithm, long seed, String policy, int budget) {
  private static final int FORMAT = 1;

  static Manifest read(Path file) throws IOException {
    Node root = Json.read(Texts.decode(Files.readAllBytes(file)), file.toString());
    if (root.get("format").whole() != FORMAT) {
      throw root.refusal(
          "it has format %s, but this version of cobrapp reads format %s; use a later one"
              .formatted(root.get("format").whole(), FORMAT));
    }
    return root.at(
        () ->
            new Manifest(
                problem(root.get("problem")),
                Algorithm.ofId(root.get("algorithm").text()),
                root.get("seed").whole(),
                root.get("policy").text(),
                (int) root.get("budget").whole()));
  }

  String json() {
    return Json.pretty(
        Json.object(
            "format",
            FORMAT,
            "algorithm",
            algorithm.id(),
            "seed",
            seed,
            "policy",
            policy,
            "budget",
            budget,
            "problem",
            tree()));
  }

  /** Returns the first thing but the budget that differs from a stored manifest. */
  Optional<String> changeFrom(Manifest stored) {
    Map<String, String> before = stored.facts();
    Map<String, String> now = facts();
    return Stream.concat(before.keySet().stream(), now.keySet().stream())
        .filter(what -> !Objects.equals(before.get(what), now.get(what)))
        .map(
            what ->
                "%s was %s, and is now %s"
                    .formatted(
                        what,
                        before.getOrDefault(what, "absent"),
                        now.getOrDefault(what, "absent")))
        .findFirst();
  }

  private Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    number(facts, "variable", problem.task().variables());
    facts.put(
        "the objective", (problem.maximizes() ? "maximize " : "minimize ") + problem.objective());
    number(
        facts,
        "constraint",
        problem.limits().stream().map(limit -> limit.name() + " " + limit).toList());
    number(facts, "linear constraint", problem.task().linearConstraints());
    problem.task().start().ifPresent(start -> facts.put("the start", Arrays.toString(start)));
    facts.put("the algorithm", algorithm.id());
    facts.put("the seed", Long.toString(seed));
    facts.put("the policy", policy.isEmpty() ? "the default" : policy);
    return facts;
  }

  private static void number(Map<String, String> facts, String kind, List<?> things) {
    IntStream.range(0, things.size())
        .forEach(i -> facts.put(kind + " " + (i + 1), "'" + things.get(i) + "'"));
  }

  private Map<String, Object> tree() {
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

  private static Problem problem(Node tree) {
    Problem.Builder problem = Problem.builder();
    String objective = tree.get("objective").get("name").text();
    if (tree.get("objective").get("goal").text().equals("maximize")) {
      problem.maximize(objective);
    } else {
      problem.minimize(objective);
    }
    for (Node node : tree.items("variables")) {
      String name = node.get("name").text();
      Variable variable =
          node.get("type").text().equals("integer")
              ? Variable.integer(name, node.get("lower").whole(), node.get("upper").whole())
              : Variable.real(name, node.get("lower").number(), node.get("upper").number());
      problem.variable(node.get("scale").text().equals("log") ? variable.onLogScale() : variable);
    }
    for (Node node : tree.items("constraints")) {
      double tolerance = node.get("tolerance").number();
      problem.constraint(
          tolerance > 0
              ? Limit.equalTo(node.get("name").text(), max(node), tolerance)
              : Limit.between(node.get("name").text(), min(node), max(node)));
    }
    for (Node node : tree.items("linear")) {
      Map<String, Double> coefficients = new HashMap<>();
      node.get("coefficients")
          .entries()
          .forEach((name, value) -> coefficients.put(name, value.number()));
      problem.linear(LinearConstraint.between(coefficients, min(node), max(node)));
    }
    double[] start = tree.items("start").stream().mapToDouble(Node::number).toArray();
    return (start.length == 0 ? problem : problem.start(start)).build();
  }

  private static double min(Node node) {
    return node.find("min").map(Node::number).orElse(Double.NEGATIVE_INFINITY);
  }

  private static double max(Node node) {
    return node.find("max").map(Node::number).orElse(Double.POSITIVE_INFINITY);
  }
}
