package org.cobrapp.simulator.problem;

import java.util.List;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.task.Variable;

/** Reads one variable of a problem file. */
final class VariableReader {
  static final List<String> KEYS =
      List.of(
          "name", "lower", "upper", "start", "type", "scale", "step", "values", "choices", "was");

  private VariableReader() {}

  static Variable read(DocumentNode table) {
    Variable variable = domain(table.get("name").text(), table);
    return table
        .find("scale")
        .map(scale -> scale.choice("linear", "log").equals("log"))
        .map(log -> log ? variable.onLogScale() : variable.onLinearScale())
        .orElse(variable);
  }

  /** Returns a value as a point holds it, which is its position for a choice. */
  static double value(Variable variable, DocumentNode value) {
    if (variable.choices().isEmpty()) {
      return variable.isInteger() ? (double) value.whole() : value.number();
    }
    if (!variable.choices().contains(value.text())) {
      throw value.mismatch("one of " + String.join(", ", variable.choices()));
    }
    return variable.choices().indexOf(value.text());
  }

  /** Returns a value that the variable can take. */
  static double start(Variable variable, DocumentNode start) {
    double value = value(variable, start);
    if (!(variable.lower() <= value && value <= variable.upper())) {
      throw start.mismatch(
          "within the bounds of '%s', [%s, %s]"
              .formatted(variable.name(), variable.lower(), variable.upper()));
    }
    if (variable.nearest(value) != value) {
      throw start.mismatch(
          "one of the values of '%s', such as %s"
              .formatted(variable.name(), variable.nearest(value)));
    }
    return value;
  }

  private static Variable domain(String name, DocumentNode table) {
    if (table.find("choices").isPresent()) {
      ProblemReader.forbid(table, "choices", "lower", "upper", "step", "values", "type", "scale");
      return Variable.ofChoices(
          name, table.items("choices").stream().map(VariableReader::choice).toList());
    }
    boolean whole =
        table
            .find("type")
            .filter(type -> type.choice("real", "integer").equals("integer"))
            .isPresent();
    if (table.find("values").isPresent()) {
      ProblemReader.forbid(table, "values", "lower", "upper", "step");
      return Variable.ofValues(
          name, table.items("values").stream().mapToDouble(item -> listed(item, whole)).toArray());
    }
    DocumentNode lower = table.get("lower");
    DocumentNode upper = table.get("upper");
    if (table.find("step").isPresent()) {
      return Variable.stepped(
          name, number(lower, whole), upper.number(), number(table.get("step"), whole));
    }
    Variable range = Variable.real(name, lower.number(), upper.number());
    return whole ? Variable.integer(name, lower.whole(), upper.whole()) : range;
  }

  private static double listed(DocumentNode item, boolean whole) {
    if (item.value() instanceof String) {
      throw item.mismatch("a number without quotes; names go under choices");
    }
    return number(item, whole);
  }

  private static double number(DocumentNode node, boolean whole) {
    return whole ? (double) node.whole() : node.number();
  }

  private static String choice(DocumentNode item) {
    if (item.value() instanceof Number) {
      throw item.mismatch("text in quotes; numbers that have an order go under values");
    }
    return item.text();
  }
}
