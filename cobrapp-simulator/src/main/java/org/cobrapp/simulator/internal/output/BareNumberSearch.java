package org.cobrapp.simulator.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a known count of numbers without labels: the whole text if it is just that many, otherwise
 * the last line that is.
 */
final class BareNumberSearch {
  /** A first column that counts 1, 2, 3 or 10, 20, 30 for this many lines is a table's. */
  private static final int TABLE_ROWS = 3;

  private final int count;

  /** The text's first lines, while they have nothing but numbers and not too many. */
  private final List<Line> opening = new ArrayList<>();

  private long total;
  private boolean hasWords;
  private @Nullable Line fitting;
  private @Nullable Line misfit;
  private long counter;
  private long stride;
  private long rows;

  BareNumberSearch(int count) {
    this.count = count;
  }

  void accept(Line line, List<String> words) {
    if (!isNumeric(words)) {
      hasWords = true;
      return;
    }
    total += words.size();
    if (total <= count) {
      opening.add(line);
    }
    if (words.size() == count) {
      fitting = line;
      countRow(words.get(0));
    } else {
      misfit = line;
    }
  }

  /** Returns the numbers; none if nothing fits. */
  List<Reading> readings() {
    List<Line> lines =
        !hasWords && total == count ? opening : Optional.ofNullable(fitting).stream().toList();
    List<Reading> readings = new ArrayList<>();
    for (Line line : lines) {
      for (String word : Numerals.words(line.text())) {
        readings.add(new Reading(Numerals.valueAt(word, 0).orElseThrow(), line));
      }
    }
    return readings;
  }

  /** Returns whether the first of the numbers goes on with a count of iterations. */
  boolean endsTable() {
    return rows >= TABLE_ROWS;
  }

  /** Says which other count of numbers was found, where nothing fits. */
  Optional<String> otherCount() {
    return Optional.ofNullable(misfit)
        .map(
            line ->
                hasWords || total == Numerals.words(line.text()).size()
                    ? numbers(Numerals.words(line.text()).size()) + " on line " + line.number()
                    : numbers(total));
  }

  private static String numbers(long count) {
    return count + (count == 1 ? " number" : " numbers");
  }

  /** Stars alone are a rule, and beside a number they are a number that was too wide. */
  private static boolean isNumeric(List<String> words) {
    boolean hasNumber = false;
    for (String word : words) {
      if (Numerals.isNumber(word)) {
        hasNumber = true;
      } else if (!Numerals.isOverflow(word)) {
        return false;
      }
    }
    return hasNumber;
  }

  private void countRow(String first) {
    if (first.length() > 9 || !first.chars().allMatch(Character::isDigit)) {
      rows = 0;
      return;
    }
    long number = Long.parseLong(first);
    if (rows == 0 || number <= counter) {
      rows = 1;
    } else {
      rows = number - counter == stride ? rows + 1 : 2;
    }
    stride = number - counter;
    counter = number;
  }
}
