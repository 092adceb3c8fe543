package org.cobrapp.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.analysis.Boundary.Kind;
import org.cobrapp.analysis.Price;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.simulator.internal.report.LimitText;
import org.cobrapp.simulator.internal.report.ReadableNumber;
import org.cobrapp.simulator.internal.report.ResultSection.Row;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.ShownValue;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Variable;

/**
 * A design as the rows of two tables, which the terminal and the report share. A limit is active if
 * it has a price.
 */
record DesignRows(RunRecord run, Design design, List<Price> prices) {
  /** An objective is shown to this share of how much it has varied, at least. */
  private static final double RESOLVED = 1e-3;

  /** The digits that survive adding up a linear constraint. */
  private static final int SUM_DIGITS = 12;

  /** A sum that is under this share of its terms reads as 0. */
  private static final double CANCELLED = 1e-9;

  static Optional<DesignRows> of(Summary summary) {
    List<Price> prices = summary.analysis().map(Analysis::prices).orElse(List.of());
    return summary.recommended().map(design -> new DesignRows(summary.run(), design, prices));
  }

  List<Row> variables() {
    List<Row> rows = new ArrayList<>();
    for (Variable variable : run.problem().task().variables()) {
      double value = design.record().point()[rows.size()];
      rows.add(
          new Row(
              variable.name(),
              ReadableNumber.of(variable, value),
              variable.isDiscrete()
                  ? ShownValue.text(variable, value)
                  : ReadableNumber.whole(value),
              range(variable),
              "",
              isActive(Kind.BOUND, rows.size()) ? "active bound" : remark(variable, value)));
    }
    return rows;
  }

  /** Returns the objectives, the limits and the linear constraints. */
  List<Row> outputs() {
    Problem problem = run.problem();
    List<Row> rows = new ArrayList<>();
    for (Objective objective : problem.objectives()) {
      String aim = objective.isMaximized() ? "maximized" : "minimized";
      rows.add(output(objective.name(), rows.size(), RESOLVED * spread(rows.size()), aim, ""));
    }
    for (int i = 0; i < problem.limits().size(); i++) {
      Limit limit = problem.limits().get(i);
      double slack = limit.slack(design.output(rows.size()).value());
      String state = isActive(Kind.CONSTRAINT, i) || isActive(Kind.FORMULA, i) ? "active" : "";
      double shown = slack < 0 ? -slack : limit.tolerance();
      rows.add(
          output(limit.name(), rows.size(), shown, limit.toString(), slack < 0 ? "BROKEN" : state));
    }
    for (int i = 0; i < problem.task().linearConstraints().size(); i++) {
      rows.add(linear(problem.task().linearConstraints().get(i), i));
    }
    return rows;
  }

  /** Takes the least difference that the output's digits must show. */
  private Row output(String name, int index, double shown, String aim, String state) {
    Design.Output output = design.output(index);
    String formula = run.problem().formula(name).orElse("");
    if (output.error() > 0) {
      String estimate = ReadableNumber.withError(output.value(), output.error(), 2);
      return new Row(name, estimate, estimate, aim, formula, state);
    }
    String value = ReadableNumber.resolving(output.value(), shown);
    return new Row(name, value, Numbers.exact(output.value()), aim, formula, state);
  }

  /** An equality always holds the design, though no evaluation can show its price. */
  private Row linear(LinearConstraint linear, int index) {
    Map<String, Double> values = design.variables();
    double[] terms =
        linear.coefficients().entrySet().stream()
            .mapToDouble(term -> term.getValue() * values.getOrDefault(term.getKey(), 0.0))
            .toArray();
    double sum = Arrays.stream(terms).sum();
    boolean cancels = Math.abs(sum) < CANCELLED * Arrays.stream(terms).map(Math::abs).sum();
    boolean equality = linear.min() == linear.max();
    return new Row(
        LimitText.sum(linear),
        ReadableNumber.resolving(cancels ? 0 : sum, 0),
        Numbers.rounded(sum, SUM_DIGITS),
        equality
            ? "= " + Numbers.exact(linear.max())
            : Limit.between("", linear.min(), linear.max()).toString(),
        "",
        equality || isActive(Kind.LINEAR, index) ? "active" : "");
  }

  private boolean isActive(Kind kind, int index) {
    return prices.stream()
        .anyMatch(price -> price.boundary().kind() == kind && price.boundary().index() == index);
  }

  private double spread(int output) {
    double[] values =
        run.finished().stream()
            .filter(trial -> !trial.lacksOutputs())
            .mapToDouble(trial -> trial.output(output))
            .filter(Double::isFinite)
            .toArray();
    return Arrays.stream(values).max().orElse(0) - Arrays.stream(values).min().orElse(0);
  }

  private static String range(Variable variable) {
    String bounds =
        "from "
            + ReadableNumber.whole(variable.lower())
            + " to "
            + ReadableNumber.whole(variable.upper());
    return switch (variable.kind()) {
      case REAL, INTEGER -> bounds;
      case STEPPED ->
          bounds + " in steps of " + ReadableNumber.whole(variable.step().orElseThrow());
      case VALUES -> "one of " + variable.values().size() + " values " + bounds;
      case CHOICES -> "one of " + variable.choices().size() + " choices";
    };
  }

  private static String remark(Variable variable, double value) {
    if (variable.lower() == variable.upper()) {
      return "fixed";
    }
    boolean onBound = value == variable.lower() || value == variable.upper();
    return onBound && variable.kind() != Variable.Kind.CHOICES ? "on a bound" : "";
  }
}
