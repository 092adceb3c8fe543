package org.cobrapp.simulator.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;

/**
 * How a placeholder writes its value, in the notation of Python and printf: {@code .4f}, {@code
 * 12.5e}, {@code .6g}, {@code 04d} or {@code <8}.
 *
 * @param type f, e, g, E or G; s for all the digits, or a choice's text
 */
record ValueFormat(String flags, int width, int precision, char type) {
  static final ValueFormat EXACT = new ValueFormat("", 0, 0, 's');

  private static final Pattern SYNTAX =
      Pattern.compile("([<>]?\\+?0?)([1-9]\\d?)?(?:(?:\\.(\\d\\d?))?([feEgG])|([ds]?))");
  private static final int DEFAULT_PRECISION = 6;

  static ValueFormat parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new InvalidInputException(
          "'%s' is not a format; write one like .4f, 12.5e, .6g or d".formatted(text));
    }
    int width = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
    if (parts.group(4) == null) {
      return new ValueFormat(parts.group(1), width, 0, parts.group(5).equals("d") ? 'f' : 's');
    }
    int precision = parts.group(3) == null ? DEFAULT_PRECISION : Integer.parseInt(parts.group(3));
    return new ValueFormat(parts.group(1), width, precision, parts.group(4).charAt(0));
  }

  boolean rounds() {
    return type != 's';
  }

  /** Returns a value with only the digits that this format writes. */
  BigDecimal round(BigDecimal value, RoundingMode mode) {
    return switch (type) {
      case 's' -> value;
      case 'f' -> value.setScale(precision, mode);
      case 'e', 'E' -> value.round(new MathContext(precision + 1, mode));
      default -> value.round(new MathContext(Math.max(1, precision), mode));
    };
  }

  String text(Variable variable, double value) {
    if (variable.kind() == Variable.Kind.CHOICES) {
      return padded(variable.choice(value), !flags.contains(">"));
    }
    String sign = flags.contains("+") ? "+" : "";
    String digits = digits(Math.abs(value));
    if (value < 0 && round(BigDecimal.valueOf(value), RoundingMode.HALF_EVEN).signum() < 0) {
      sign = "-";
    }
    int zeros = flags.contains("0") ? width - sign.length() - digits.length() : 0;
    return padded(sign + "0".repeat(Math.max(0, zeros)) + digits, flags.contains("<"));
  }

  private String digits(double size) {
    BigDecimal rounded = round(BigDecimal.valueOf(size), RoundingMode.HALF_EVEN);
    BigDecimal shortest = rounded.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    return switch (type) {
      case 's' -> Numbers.exact(size);
      case 'f' -> rounded.toPlainString();
      case 'e', 'E' -> scientific(shortest, precision, exponent);
      default ->
          exponent >= -4 && exponent < Math.max(1, precision)
              ? shortest.toPlainString()
              : scientific(shortest, shortest.precision() - 1, exponent);
    };
  }

  private String scientific(BigDecimal value, int decimals, int exponent) {
    return value.movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        + (Character.isUpperCase(type) ? "E" : "e")
        + String.format(Locale.ROOT, "%+03d", exponent);
  }

  private String padded(String text, boolean left) {
    String blanks = " ".repeat(Math.max(0, width - text.length()));
    return left ? text + blanks : blanks + text;
  }
}
