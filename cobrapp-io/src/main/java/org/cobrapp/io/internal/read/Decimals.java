package org.cobrapp.io.internal.read;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.cobrapp.task.InvalidInputException;

/**
 * Reads a sheet's numbers. Cells like 0,5 or 1,234.5 show which mark is decimal, and so what 1,234
 * means.
 */
final class Decimals {
  /** Longer than any double needs, and short enough to be parsed quickly. */
  private static final int LONGEST = 400;

  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?([1-9]\\d{0,2}([, ']\\d{3})+|\\d*)(\\.\\d*)?([eEdD][+-]?\\d{1,4})?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?([1-9]\\d{0,2}([. ']\\d{3})+|\\d*)(,\\d*)?([eEdD][+-]?\\d{1,4})?");

  private final char delimiter;
  private boolean sawPoint;
  private boolean sawComma;

  Decimals(char delimiter) {
    this.delimiter = delimiter;
  }

  /** Returns a number with a decimal point, written so that the point cannot part thousands. */
  static String unambiguous(String number) {
    return EITHER.matcher(number).matches() ? number + "e0" : number;
  }

  void observe(String cell) {
    if (cell.length() <= LONGEST && (!sawPoint || cell.indexOf(',') >= 0)) {
      boolean point = WITH_POINT.matcher(signed(cell)).matches();
      boolean comma = WITH_COMMA.matcher(signed(cell)).matches();
      sawPoint |= point && !comma;
      sawComma |= comma && !point;
    }
  }

  /** A refusal's message goes on from "the cell is ...,". */
  BigDecimal parse(String cell) {
    String text = signed(cell);
    boolean point = text.length() <= LONGEST && WITH_POINT.matcher(text).matches();
    if (EITHER.matcher(text).matches()) {
      boolean usual = text.contains(delimiter == ';' ? "," : ".");
      if (sawPoint == sawComma && (sawPoint || !usual)) {
        throw new InvalidInputException(
            "whose mark may be decimal or part thousands; write it like 1234 or 1.2340");
      }
      point = sawPoint || (!sawComma && delimiter != ';');
    } else if (!point && !(text.length() <= LONGEST && WITH_COMMA.matcher(text).matches())) {
      throw notANumber();
    }
    try {
      String plain = point ? text.replace(",", "") : text.replace(".", "").replace(',', '.');
      BigDecimal number =
          new BigDecimal(
              plain.replace(" ", "").replace("'", "").replace('d', 'e').replace('D', 'e'));
      if (number.precision() - number.scale() > 300 && Double.isInfinite(number.doubleValue())) {
        throw new InvalidInputException("which is too large for a double");
      }
      return number;
    } catch (NumberFormatException e) {
      throw notANumber();
    }
  }

  private static String signed(String cell) {
    return cell.replace('\u2212', '-');
  }

  private static InvalidInputException notANumber() {
    return new InvalidInputException("but a number like -1.5 or 2e-3 is needed");
  }
}
