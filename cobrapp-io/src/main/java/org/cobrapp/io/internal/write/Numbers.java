package org.cobrapp.io.internal.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers with a point, in any locale. */
public final class Numbers {
  private Numbers() {}

  /**
   * Returns text that reads back exactly. It avoids exponents, since spreadsheets cut such numbers
   * to three digits.
   */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? text(new BigDecimal(Double.toString(value)), 1e-9, 1e16)
        : Double.toString(value);
  }

  /** Returns the value for readers, with at most this many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(new BigDecimal(value, new MathContext(digits)), 1e-4, 1e7)
        : Double.toString(value);
  }

  private static String text(BigDecimal value, double least, double most) {
    BigDecimal stripped = value.stripTrailingZeros();
    double size = Math.abs(value.doubleValue());
    if (size == 0 || (size >= least && size < most)) {
      return stripped.toPlainString();
    }
    int exponent = stripped.precision() - stripped.scale() - 1;
    return stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns the value for a table, with this many decimals and a true minus sign. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString()
        .replace('-', '−');
  }
}
