package org.cobrapp.lab.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.write.Numbers;

/** Writes values that span decades as a journal does, with three significant digits. */
public final class ScientificNotation {
  private static final int DIGITS = 3;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private ScientificNotation() {}

  /** Returns such as 20.0 or 2.00×10³. */
  public static String of(double value) {
    return mantissa(value, value) + power(value);
  }

  /** Returns such as 20.0 ± 14.1 or (2.00 ± 1.41)×10³: the deviation has the mean's decimals. */
  public static String of(double mean, double deviation) {
    String both = mantissa(mean, mean) + " ± " + mantissa(deviation, mean);
    return power(mean).isEmpty() ? both : "(" + both + ")" + power(mean);
  }

  private static String mantissa(double value, double model) {
    int shift = shift(model);
    return Numbers.fixed(
        BigDecimal.valueOf(value).movePointLeft(shift).doubleValue(),
        DIGITS - 1 - exponent(model) + shift);
  }

  private static String power(double value) {
    int shift = shift(value);
    return shift == 0
        ? ""
        : Integer.toString(shift)
            .chars()
            .mapToObj(c -> c == '-' ? "⁻" : SUPERSCRIPTS.substring(c - '0', c - '0' + 1))
            .collect(Collectors.joining("", "×10", ""));
  }

  /** Values from 0.1 to 999 need no power of ten. */
  private static int shift(double value) {
    int exponent = exponent(value);
    return exponent >= -1 && exponent < DIGITS ? 0 : exponent;
  }

  private static int exponent(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(DIGITS));
    return value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
  }
}
