package org.cobrapp.task;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** The points that a task allows, by all that is known before an evaluation. */
@SuppressWarnings("serial") // its collections are the JDK's, which are serializable
final class Domain implements Serializable {
  private static final long serialVersionUID = 1;

  /** The digits of a sum in a message, which leave out its rounding. */
  private static final MathContext SHOWN = new MathContext(13);

  private final List<Variable> variables;
  private final List<LinearConstraint> linears;
  private final List<FormulaConstraint> formulas;
  private final Map<String, Integer> positions = new HashMap<>();

  Domain(
      List<Variable> variables, List<LinearConstraint> linears, List<FormulaConstraint> formulas) {
    this.variables = variables;
    this.linears = linears;
    this.formulas = formulas;
    variables.forEach(variable -> positions.put(variable.name(), positions.size()));
    if (variables.isEmpty()) {
      throw new InvalidInputException(
          "The task has no variable; add one with real(name, lower, upper)");
    }
    for (LinearConstraint linear : linears) {
      linear.coefficients().keySet().forEach(name -> requireNumber(linear, name));
    }
  }

  /**
   * Returns why a point is not allowed.
   *
   * @param tolerant whether the linear constraints' tolerances count
   */
  Optional<String> objection(double[] point, boolean tolerant) {
    if (point.length != variables.size()) {
      return Optional.of(
          "has %s values, but the task has %s variables".formatted(point.length, variables.size()));
    }
    for (int i = 0; i < point.length; i++) {
      Optional<String> objection = objection(variables.get(i), point[i]);
      if (objection.isPresent()) {
        return objection;
      }
    }
    for (LinearConstraint linear : linears) {
      OptionalDouble sum =
          linear.miss(name -> point[position(name)], tolerant ? linear.tolerance() : 0);
      if (sum.isPresent()) {
        return Optional.of(
            "breaks the linear constraint " + linear + ": the sum is " + shown(sum.getAsDouble()));
      }
    }
    for (FormulaConstraint formula : formulas) {
      if (!formula.holds(point)) {
        return Optional.of(
            "breaks the constraint "
                + formula
                + ": its formula gives "
                + formula.formula().at(point.clone()));
      }
    }
    return Optional.empty();
  }

  /** Refuses what is no point at all, however wide the bounds were. */
  void requireMeaningful(double[] point) {
    if (point.length != variables.size()) {
      throw new InvalidInputException("The point " + objection(point, true).orElseThrow());
    }
    for (int i = 0; i < point.length; i++) {
      Variable variable = variables.get(i);
      Optional<String> objection = objection(variable, point[i]);
      if (objection.isPresent()
          && (!Double.isFinite(point[i]) || variable.kind() == Variable.Kind.CHOICES)) {
        throw new InvalidInputException("The point " + objection.get());
      }
    }
  }

  /** Returns a copy of a point in which 0.30000000000000004 is the step 0.3. */
  double[] tidied(double[] point) {
    double[] tidied = new double[point.length];
    Arrays.setAll(tidied, i -> variables.get(i).tidied(point[i]));
    return tidied;
  }

  private static Optional<String> objection(Variable variable, double value) {
    if (!Double.isNaN(value) && variable.nearest(value) == variable.tidied(value)) {
      return Optional.empty();
    }
    String why;
    if (variable.kind() == Variable.Kind.CHOICES) {
      why = "which is not the position, from 0, of one of its choices " + variable.choices();
    } else if (!(variable.lower() <= value && value <= variable.upper())) {
      why = "outside its bounds [%s, %s]".formatted(variable.lower(), variable.upper());
    } else if (variable.isInteger()) {
      why = "which is not a whole number";
    } else {
      why = "which is not one of its values; the nearest is " + variable.nearest(value);
    }
    return Optional.of("has '" + variable.name() + "' = " + value + ", " + why);
  }

  private static double shown(double sum) {
    return Double.isFinite(sum) ? new BigDecimal(sum, SHOWN).doubleValue() : sum;
  }

  private int position(String name) {
    return Objects.requireNonNull(positions.get(name));
  }

  private void requireNumber(LinearConstraint linear, String name) {
    if (!positions.containsKey(name)) {
      throw new InvalidInputException(
          "The linear constraint %s names '%s', which is not a variable".formatted(linear, name));
    }
    if (variables.get(position(name)).kind() == Variable.Kind.CHOICES) {
      throw new InvalidInputException(
          "The linear constraint %s names '%s', whose choices are not numbers; use a formula"
              .formatted(linear, name));
    }
  }
}
