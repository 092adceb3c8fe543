package org.cobrapp.simulator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.ShownValue;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Variable;

/** A design as the rows of two tables, which the terminal and the report share. */
record DesignRows(RunRecord run, Design design) {
  private static final int LONGEST_SUM = 40;

  /** Returns rows of name, value, allowed values and remark. */
  List<List<String>> variables() {
    List<List<String>> rows = new ArrayList<>();
    for (Variable variable : run.problem().task().variables()) {
      double value = design.record().point()[rows.size()];
      rows.add(
          List.of(
              variable.name(),
              ShownValue.text(variable, value),
              range(variable),
              remark(variable, value)));
    }
    return rows;
  }

  /** Returns rows of name, value, aim and state. */
  List<List<String>> outputs() {
    Problem problem = run.problem();
    List<List<String>> rows = new ArrayList<>();
    for (Objective objective : problem.objectives()) {
      String aim = objective.isMaximized() ? "maximized" : "minimized";
      rows.add(List.of(objective.name(), text(design.output(rows.size())), aim, ""));
    }
    ActiveLimits active = new ActiveLimits(run, design);
    for (Limit limit : problem.limits()) {
      Design.Output output = design.output(rows.size());
      String state = active.isActive(limit, rows.size()) ? "active" : "";
      rows.add(
          List.of(
              limit.name(),
              text(output),
              limit.toString(),
              limit.slack(output.value()) < 0 ? "BROKEN" : state));
    }
    for (LinearConstraint linear : problem.task().linearConstraints()) {
      rows.add(
          List.of(
              sum(linear),
              Numbers.rounded(active.sum(linear), 12),
              linear.min() == linear.max()
                  ? "= " + Numbers.exact(linear.max())
                  : Limit.between("", linear.min(), linear.max()).toString(),
              active.isActive(linear) ? "active" : ""));
    }
    return rows;
  }

  /** An estimate has the decimals that two digits of its error have. */
  private static String text(Design.Output output) {
    if (output.error() == 0
        || !Double.isFinite(output.error())
        || !Double.isFinite(output.value())) {
      return Numbers.exact(output.value());
    }
    BigDecimal error = new BigDecimal(output.error(), new MathContext(2));
    BigDecimal value =
        BigDecimal.valueOf(output.value()).setScale(error.scale(), RoundingMode.HALF_EVEN);
    return Numbers.rounded(value.doubleValue(), value.precision())
        + " ± "
        + Numbers.rounded(output.error(), 2);
  }

  private static String range(Variable variable) {
    String bounds =
        "from " + Numbers.exact(variable.lower()) + " to " + Numbers.exact(variable.upper());
    return switch (variable.kind()) {
      case REAL, INTEGER -> bounds;
      case STEPPED -> bounds + " in steps of " + Numbers.exact(variable.step().orElseThrow());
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

  private static String sum(LinearConstraint linear) {
    String sum =
        linear.coefficients().entrySet().stream()
            .map(
                term ->
                    (term.getValue() == 1 ? "" : Numbers.exact(term.getValue()) + " ")
                        + term.getKey())
            .collect(Collectors.joining(" + "))
            .replace("+ -", "- ");
    return sum.length() > LONGEST_SUM ? sum.substring(0, LONGEST_SUM - 3) + "..." : sum;
  }
}
