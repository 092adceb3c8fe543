package org.cobrapp.simulator.nomad;

import java.util.List;
import java.util.Locale;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.InvalidInputException;

/**
 * One line of a parameter file.
 *
 * @param name in upper case
 * @param values without their quotes; each bracket is a value of its own
 */
record Parameter(String name, List<String> values, String place) {
  String single() {
    if (values.size() != 1) {
      throw refusal("has %s values; it needs one".formatted(values.size()));
    }
    return values.get(0);
  }

  /** Returns a whole number from 1 on. One that is too large for an int is the largest int. */
  int count() {
    if (!single().matches("\\+?0*[1-9]\\d*(\\.0*)?|[1-9](\\.0*)?[eE]\\+?\\d+")) {
      throw mismatch(single(), "a whole number from 1 on");
    }
    return (int) Double.parseDouble(single());
  }

  boolean truth() {
    return switch (single().toUpperCase(Locale.ROOT)) {
      case "Y", "YES", "T", "TRUE", "1" -> true;
      case "N", "NO", "F", "FALSE", "0" -> false;
      default -> throw mismatch(single(), "yes or no");
    };
  }

  /** Returns one of its values as a number; NaN for the dash that leaves it undefined. */
  double number(String value) {
    if (value.matches("(?i)-|[+-]?(nan|inf(inity)?)")) {
      return Double.NaN;
    }
    if (value.length() > 400 || !value.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?")) {
      throw mismatch(value, "a number like 0.5, or -");
    }
    return Double.parseDouble(value);
  }

  InvalidInputException mismatch(String value, String wanted) {
    return refusal("has '%s'; it must be %s".formatted(Texts.shortened(value), wanted));
  }

  InvalidInputException refusal(String fault) {
    return new InvalidInputException(place + ": " + name + " " + fault);
  }
}
