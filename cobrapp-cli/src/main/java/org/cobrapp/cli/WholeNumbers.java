package org.cobrapp.cli;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cobrapp.task.InvalidInputException;

/** Reads whole numbers, and lists of them with ranges. */
final class WholeNumbers {
  private static final Pattern RANGE = Pattern.compile("(\\d+)\\s*-\\s*(\\d+)");
  private static final int LONGEST_LIST = 10_000;

  private WholeNumbers() {}

  static long whole(String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "'" + text + "' is not a whole number of at most 18 digits", e);
    }
  }

  static int count(String text) {
    long value = whole(text);
    if (value < 1 || value > Integer.MAX_VALUE) {
      throw new InvalidInputException(
          value + " is out of range; it must be from 1 to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Reads a list like {@code 1-12,31}, in which a name stands for its set. Repeats count once. */
  static List<Integer> list(String text, Map<String, List<Integer>> named) {
    Set<Integer> numbers = new LinkedHashSet<>();
    for (String word : CommaList.words(text)) {
      Matcher range = RANGE.matcher(word);
      List<Integer> set = named.get(word.toLowerCase(Locale.ROOT));
      if (set != null) {
        numbers.addAll(set);
      } else if (range.matches() && count(range.group(1)) <= count(range.group(2))) {
        IntStream.rangeClosed(count(range.group(1)), count(range.group(2)))
            .limit(LONGEST_LIST + 1)
            .forEach(numbers::add);
      } else if (word.matches("-?\\d+")) {
        numbers.add(count(word));
      } else {
        throw new InvalidInputException(
            "'%s' is neither a number nor a rising range like 1-12%s"
                .formatted(word, named.isEmpty() ? "" : " nor one of " + named.keySet()));
      }
      if (numbers.size() > LONGEST_LIST) {
        throw new InvalidInputException(
            "the list has over " + LONGEST_LIST + " numbers, which is the limit");
      }
    }
    return List.copyOf(numbers);
  }
}
