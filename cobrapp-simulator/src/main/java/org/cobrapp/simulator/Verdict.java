package org.cobrapp.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.simulator.internal.TrialRecord;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Variable;

/** A summary in words and tables, which the terminal and the report share. */
record Verdict(Summary summary) {
  /**
   * A constraint is active within this share of its limit, or of its usual distance from a limit of
   * 0.
   */
  private static final double ACTIVE = 1e-3;

  String text() {
    List<List<String>> rows = Stream.concat(variables().stream(), outputs().stream()).toList();
    int[] widths =
        IntStream.range(0, 3)
            .map(i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
            .toArray();
    Function<List<List<String>>, String> table =
        part ->
            part.stream()
                .map(
                    row ->
                        IntStream.range(0, 3)
                                .mapToObj(
                                    i ->
                                        "  "
                                            + row.get(i)
                                            + " ".repeat(widths[i] - row.get(i).length()))
                                .collect(Collectors.joining("", "", "  " + row.get(3)))
                                .stripTrailing()
                            + "\n")
                .collect(Collectors.joining());
    return ending()
        + "\n"
        + finding()
        + "\n"
        + (rows.isEmpty() ? "" : "\n" + table.apply(variables()) + "\n" + table.apply(outputs()));
  }

  String ending() {
    return "%s: %s of %s evaluations, %s failed%s."
        .formatted(
            summary.status().sentence(),
            summary.evaluations(),
            summary.budget(),
            summary.failed(),
            summary.pending() == 0 ? "" : ", " + summary.pending() + " pending");
  }

  String finding() {
    if (summary.best().isEmpty()) {
      return summary
          .lastFailure()
          .map(reason -> "No evaluation has succeeded. The last failure: " + reason)
          .orElse("There is no result yet.");
    }
    TrialRecord best = summary.best().get();
    String origin =
        summary.finished().contains(best) ? "trial " + best.trial() : "from the warm start";
    return summary.isFeasible()
        ? "The best design is " + origin + "."
        : "No feasible point was found. The least violating is "
            + origin
            + "; it is not a solution.";
  }

  /** Returns rows of name, value, bounds and remark. */
  List<List<String>> variables() {
    List<Variable> variables = summary.manifest().problem().task().variables();
    return summary.best().stream()
        .flatMap(
            best ->
                IntStream.range(0, variables.size())
                    .mapToObj(
                        i -> {
                          Variable variable = variables.get(i);
                          double value = best.point()[i];
                          String remark =
                              variable.lower() == variable.upper()
                                  ? "fixed"
                                  : value == variable.lower() || value == variable.upper()
                                      ? "on a bound"
                                      : "";
                          return List.of(
                              variable.name(),
                              Numbers.exact(value),
                              "from "
                                  + Numbers.exact(variable.lower())
                                  + " to "
                                  + Numbers.exact(variable.upper()),
                              remark);
                        }))
        .toList();
  }

  /** Returns rows of name, value, aim and state. */
  List<List<String>> outputs() {
    Problem problem = summary.manifest().problem();
    List<List<String>> rows = new ArrayList<>();
    summary
        .best()
        .ifPresent(
            best -> {
              rows.add(
                  List.of(
                      problem.objective(),
                      Numbers.exact(best.outputs()[0]),
                      problem.maximizes() ? "maximized" : "minimized",
                      ""));
              for (int i = 1; i < best.outputs().length; i++) {
                Limit limit = problem.limits().get(i - 1);
                rows.add(
                    List.of(
                        limit.name(),
                        Numbers.exact(best.outputs()[i]),
                        limit.toString(),
                        state(limit, i, best.outputs()[i])));
              }
              problem.task().linearConstraints().forEach(linear -> rows.add(row(linear)));
            });
    return rows;
  }

  private String state(Limit limit, int output, double value) {
    double[] distances =
        summary
            .successes()
            .mapToDouble(entry -> Math.abs(limit.slack(entry.outputs()[output])))
            .sorted()
            .toArray();
    double side = Math.abs(value - limit.min() < limit.max() - value ? limit.min() : limit.max());
    double scale =
        Math.min(limit.max() - limit.min(), side > 0 ? side : distances[distances.length * 9 / 10]);
    return limit.slack(value) < 0
        ? "BROKEN"
        : limit.tolerance() > 0 || limit.slack(value) <= ACTIVE * scale ? "active" : "";
  }

  private List<String> row(LinearConstraint linear) {
    Map<String, Double> values = summary.variables();
    double[] terms =
        linear.coefficients().entrySet().stream()
            .mapToDouble(term -> term.getValue() * values.getOrDefault(term.getKey(), 0.0))
            .toArray();
    double sum = Arrays.stream(terms).sum();
    Limit limit = Limit.between("", linear.min(), linear.max());
    String name =
        linear.coefficients().entrySet().stream()
            .map(
                term ->
                    (term.getValue() == 1 ? "" : Numbers.exact(term.getValue()) + " ")
                        + term.getKey())
            .collect(Collectors.joining(" + "))
            .replace("+ -", "- ");
    return List.of(
        name.length() > 40 ? name.substring(0, 37) + "..." : name,
        Numbers.rounded(sum, 12),
        linear.min() == linear.max() ? "= " + Numbers.exact(linear.max()) : limit.toString(),
        limit.slack(sum) <= ACTIVE * Arrays.stream(terms).map(Math::abs).sum() ? "active" : "");
  }
}
