package org.cobrapp.simulator.program;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the outputs in what a program prints, a byte at a time and in bounded memory: the whole
 * output if it is just that many numbers, otherwise the last line that is.
 */
final class Answer {
  private static final int LONGEST_NUMBER = 400;

  /** Fortran writes D for E, and leaves the letter out before an exponent of three digits. */
  private static final Pattern DECIMAL =
      Pattern.compile(
          "([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdD]([+-]?\\d+)|(?<=\\.\\d{1,40})([+-]\\d{3}))?");

  /** As C, Fortran, Python, R and MSVC spell them. */
  private static final Pattern NOT_FINITE =
      Pattern.compile(
          "(?i)[+-]?(?:(inf|infinity|1\\.#inf0*)|nan(\\(\\w*\\))?|na|1\\.#(ind|qnan)0*)");

  private final int count;
  private final StringBuilder word = new StringBuilder();
  private final Numerals line = new Numerals();
  private final Numerals whole = new Numerals();
  private Optional<double[]> lastLine = Optional.empty();

  Answer(int count) {
    this.count = count;
  }

  void accept(int character) {
    if (character == '\n' || character == '\r') {
      endWord();
      lastLine = line.complete().or(() -> lastLine);
      line.size = 0;
    } else if (character == ' ' || character == '\t') {
      endWord();
    } else if (word.length() <= LONGEST_NUMBER) {
      word.append((char) (character & 0xff));
    }
  }

  /** Ends the output. */
  Optional<double[]> values() {
    accept('\n');
    return whole.complete().or(() -> lastLine);
  }

  private void endWord() {
    if (word.length() > 0 && line.size <= count) {
      OptionalDouble number =
          number(word.toString().replace("\u00ef\u00bb\u00bf", "")); // a byte-order mark
      line.add(number);
      whole.add(number);
    }
    word.setLength(0);
  }

  private static OptionalDouble number(String word) {
    Matcher decimal = DECIMAL.matcher(word);
    if (word.length() <= LONGEST_NUMBER && decimal.matches()) {
      String exponent =
          decimal.group(2) != null
              ? decimal.group(2)
              : Objects.requireNonNullElse(decimal.group(3), "0");
      return OptionalDouble.of(Double.parseDouble(decimal.group(1) + "e" + exponent));
    }
    Matcher special = NOT_FINITE.matcher(word);
    if (!special.matches()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        special.group(1) == null
            ? Double.NaN
            : word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  /** Words so far. The size passes the count once they can no longer be the answer. */
  private final class Numerals {
    private double[] values = {};
    private int size;

    void add(OptionalDouble number) {
      values = values.length == count ? values : new double[count];
      if (number.isPresent() && size < count) {
        values[size++] = number.getAsDouble();
      } else {
        size = count + 1;
      }
    }

    Optional<double[]> complete() {
      return size == count ? Optional.of(values.clone()) : Optional.empty();
    }
  }
}
