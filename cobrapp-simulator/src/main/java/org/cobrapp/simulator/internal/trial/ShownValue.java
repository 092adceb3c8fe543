package org.cobrapp.simulator.internal.trial;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.Variable;

/** Converts between a point's coordinates and what users see: a choice's name, or a number. */
public final class ShownValue {
  private ShownValue() {}

  /** Returns a String, a Long or a Double; an empty String for NaN. */
  public static Object of(Variable variable, double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    if (variable.kind() == Variable.Kind.CHOICES) {
      return variable.choice(value);
    }
    return variable.isInteger() && value == (double) (long) value ? (Object) (long) value : value;
  }

  public static String text(Variable variable, double value) {
    Object shown = of(variable, value);
    return shown instanceof Double number ? Numbers.exact(number) : shown.toString();
  }

  /** Returns the coordinate of a {@link #text}; NaN if the variable has no such value. */
  public static double coordinate(Variable variable, String text) {
    if (variable.kind() != Variable.Kind.CHOICES) {
      return number(text);
    }
    return choice(variable, text::equals)
        .or(() -> choice(variable, name -> composed(name).equalsIgnoreCase(composed(text))))
        .or(() -> choice(variable, name -> number(name) == number(text)))
        .orElse(Double.NaN);
  }

  /** A spreadsheet changes the choice true into TRUE, and 1.0 into 1; only one may match. */
  private static Optional<Double> choice(Variable variable, Predicate<String> matches) {
    List<String> found = variable.choices().stream().filter(matches).toList();
    return found.size() == 1
        ? Optional.of((double) variable.choices().indexOf(found.get(0)))
        : Optional.empty();
  }

  /** macOS may save ü as u and an accent. */
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
  }

  private static double number(String text) {
    return text.matches("[+-]?\\d{1,400}([.,]\\d{0,400})?([eE][+-]?\\d{1,3})?")
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }
}
