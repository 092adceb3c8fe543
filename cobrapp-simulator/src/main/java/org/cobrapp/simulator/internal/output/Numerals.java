package org.cobrapp.simulator.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as C, Fortran, Python, R and MSVC print them. */
final class Numerals {
  private static final int LONGEST = 400;

  /** Fortran writes D for E, and leaves the letter out before an exponent of three digits. */
  private static final String DECIMAL =
      "(?<digits>[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++))"
          + "(?:[eEdD](?<exponent>[+-]?\\d++)|(?<=\\.\\d{1,40})(?<bare>[+-]\\d{3}))?+";

  private static final String NOT_FINITE =
      "(?i:[+-]?(?:(?<infinite>inf(?:inity)?|1\\.#inf0*)|nan(?:\\(\\w*\\))?|na|1\\.#(?:ind|qnan)0*))";

  private static final Pattern WORD = Pattern.compile(NOT_FINITE + "|" + DECIMAL);

  /**
   * The value after a label, perhaps as {@code "3.2"}, {@code [3.2]} or {@code np.float64(3.2)}. A
   * unit may follow, but no more digits as in 3,2 or 12:30. Fortran prints stars for a number that
   * is too wide.
   */
  private static final Pattern VALUE =
      Pattern.compile(
          "\\s*+(?:[\"']|\\[(?=[^,\\]]*+])\\s*+|np\\.\\w++\\()?(?:(?:%s|\\*{2,}|null|None)(?!\\p{L})|%s(?![.,:/x-]\\d))"
              .formatted(NOT_FINITE, DECIMAL));

  private Numerals() {}

  /** Returns the words of a line, which are parted by blanks. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) <= ' ') {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Returns whether a whole word is a number. The expression is kept for the rare forms. */
  static boolean isNumber(String word) {
    char first = word.charAt(0);
    if (word.length() > LONGEST || (first > '9' && !mayBeSpecial(word))) {
      return false;
    }
    return isPlain(word) || WORD.matcher(word).matches();
  }

  private static boolean mayBeSpecial(String word) {
    return word.regionMatches(true, 0, "inf", 0, 3) || word.regionMatches(true, 0, "na", 0, 2);
  }

  /** Recognizes 12, -1.5 and 1.5e-3, of which long logs are full. */
  private static boolean isPlain(String word) {
    int end = endOfInteger(word, 0);
    if (end > 0 && word.startsWith(".", end)) {
      end = endOfDigits(word, end + 1);
    }
    if (end > 0 && word.regionMatches(true, end, "e", 0, 1)) {
      end = endOfInteger(word, end + 1);
    }
    return end == word.length();
  }

  /** Returns −1 where there is none. */
  private static int endOfInteger(String word, int from) {
    int start = word.startsWith("-", from) || word.startsWith("+", from) ? from + 1 : from;
    int end = endOfDigits(word, start);
    return end > start ? end : -1;
  }

  private static int endOfDigits(String word, int from) {
    int end = from;
    while (end < word.length() && word.charAt(end) >= '0' && word.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Returns whether a word is what Fortran prints for a number that is too wide. */
  static boolean isOverflow(String word) {
    return word.startsWith("****") && word.chars().allMatch(c -> c == '*');
  }

  /** Returns the value that a text begins with, from a position on; NaN where it says "none". */
  static OptionalDouble valueAt(String text, int from) {
    Matcher value = VALUE.matcher(text).region(from, Math.min(text.length(), from + 2 * LONGEST));
    if (!value.lookingAt() || (value.hitEnd() && value.regionEnd() < text.length())) {
      return OptionalDouble.empty();
    }
    if (value.group("digits") != null) {
      String exponent =
          Objects.requireNonNullElse(
              value.group("exponent"), Objects.requireNonNullElse(value.group("bare"), "0"));
      return OptionalDouble.of(Double.parseDouble(value.group("digits") + "e" + exponent));
    }
    if (value.group("infinite") == null) {
      return OptionalDouble.of(Double.NaN);
    }
    return OptionalDouble.of((value.group().contains("-") ? -1 : 1) * Double.POSITIVE_INFINITY);
  }
}
