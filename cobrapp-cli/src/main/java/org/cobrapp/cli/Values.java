package org.cobrapp.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cobrapp.task.InvalidInputException;

/** Reads the values of flags, keys and input lines. Each refusal says what would be right. */
final class Values {
  private static final Pattern RANGE = Pattern.compile("(\\d+)\\s*-\\s*(\\d+)");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final int LONGEST_LIST = 10_000;

  private Values() {}

  /** Returns a file's name without its ending. */
  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  static long whole(String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "'" + text + "' is not a whole number of at most 18 digits", e);
    }
  }

  static int positive(String text) {
    long value = whole(text);
    if (value < 1 || value > Integer.MAX_VALUE) {
      throw new InvalidInputException(
          value + " is out of range; it must be from 1 to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  static double decimal(String text) {
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is not a finite number; write numbers like -1.5 or 2e-3, separated by spaces");
    }
    return value;
  }

  static List<String> words(String text) {
    List<String> words =
        Arrays.stream(text.split(",", -1))
            .map(String::strip)
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.isEmpty()) {
      throw new InvalidInputException("the list is empty");
    }
    return words;
  }

  /** Reads a list like {@code 1-12,31}, in which a name stands for its set. Repeats count once. */
  static List<Integer> numbers(String text, Map<String, List<Integer>> named) {
    Set<Integer> numbers = new LinkedHashSet<>();
    for (String word : words(text)) {
      Matcher range = RANGE.matcher(word);
      List<Integer> set = named.get(word.toLowerCase(Locale.ROOT));
      if (set != null) {
        numbers.addAll(set);
      } else if (range.matches() && positive(range.group(1)) <= positive(range.group(2))) {
        IntStream.rangeClosed(positive(range.group(1)), positive(range.group(2)))
            .limit(LONGEST_LIST + 1)
            .forEach(numbers::add);
      } else if (word.matches("-?\\d+")) {
        numbers.add(positive(word));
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

  static boolean truth(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new InvalidInputException("'" + text + "' is neither true nor false");
    }
    return text.equals("true");
  }

  /** Reads an enum's constant, which users write in small letters and with hyphens. */
  static <T extends Enum<T>> T constant(String text, T[] constants) {
    List<String> names =
        Arrays.stream(constants)
            .map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException("'" + text + "' is not one of " + String.join(", ", names));
    }
    return constants[index];
  }
}
