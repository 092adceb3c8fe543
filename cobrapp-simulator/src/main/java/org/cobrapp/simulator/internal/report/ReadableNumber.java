package org.cobrapp.simulator.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.cobrapp.simulator.internal.trial.ShownValue;
import org.cobrapp.task.Variable;

/** Writes numbers in as many digits as matter. Small and large ones get an engineer's exponent. */
public final class ReadableNumber {
  /** The digits of an output, and the fewest of a variable. */
  static final int USUAL_DIGITS = 4;

  private static final int FEWEST_DIGITS = 3;
  private static final int MOST_DIGITS = 17;

  /** A variable is shown to this share of its range, at least. */
  private static final double RESOLVED = 1e-3;

  private ReadableNumber() {}

  /** Returns so many significant digits, such as {@code 61.0e-9}; a dash for NaN. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : "–";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return text(rounded.setScale(rounded.scale() + digits - rounded.precision()));
  }

  /** Returns at most so many significant digits, without zeros at the end. */
  public static String upTo(double value, int digits) {
    return Double.isFinite(value)
        ? text(BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros())
        : of(value, digits);
  }

  /** Returns every digit. */
  public static String whole(double value) {
    return upTo(value, MOST_DIGITS);
  }

  /** Returns an output in the usual digits, or in more if they show a difference of this size. */
  public static String resolving(double value, double difference) {
    return shortest(value, Math.max(USUAL_DIGITS, digitsToShow(value, difference)));
  }

  /**
   * Returns a choice's name, a discrete value whole, and a real one to a thousandth of its range.
   */
  public static String of(Variable variable, double value) {
    if (Double.isNaN(value)) {
      return of(value, 1);
    }
    if (variable.kind() == Variable.Kind.CHOICES || variable.isInteger()) {
      return ShownValue.text(variable, value);
    }
    if (variable.isDiscrete() || value == variable.lower() || value == variable.upper()) {
      return whole(value);
    }
    int digits = digitsToShow(value, RESOLVED * (variable.upper() - variable.lower()));
    return of(value, Math.max(FEWEST_DIGITS, digits));
  }

  /** Returns an estimate with the decimals that so many digits of its standard error have. */
  public static String withError(double value, double error, int digits) {
    if (!(error > 0 && Double.isFinite(error) && Double.isFinite(value))) {
      return whole(value);
    }
    BigDecimal doubt = new BigDecimal(error, new MathContext(digits));
    return text(BigDecimal.valueOf(value).setScale(doubt.scale(), RoundingMode.HALF_EVEN))
        + " ± "
        + text(doubt);
  }

  /** Returns a share as a percentage of two digits. */
  public static String percent(double share) {
    return upTo(100 * share, 2) + "%";
  }

  /** A value that is short already gets no zeros. */
  private static String shortest(double value, int digits) {
    boolean isShort =
        Double.isFinite(value)
            && BigDecimal.valueOf(value).stripTrailingZeros().precision() <= digits;
    return isShort ? upTo(value, digits) : of(value, digits);
  }

  private static int digitsToShow(double value, double difference) {
    double digits =
        1 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(difference));
    return difference > 0 ? (int) Math.min(MOST_DIGITS, digits) : 0;
  }

  private static String text(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    if (value.signum() == 0 || (exponent >= -3 && exponent < 6)) {
      return value.toPlainString();
    }
    int power = Math.floorDiv(exponent, 3) * 3;
    return value.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
  }
}
