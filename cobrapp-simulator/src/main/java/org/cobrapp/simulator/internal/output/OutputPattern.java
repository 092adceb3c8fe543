package org.cobrapp.simulator.internal.output;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.InvalidInputException;

/** A user's regular expression, which takes time in proportion to the text. Immutable. */
public final class OutputPattern {
  /** Characters, with counted repeats written out. RE2/J itself would build any size. */
  private static final int LARGEST = 1_000;

  /** A piece of a pattern: an escape, a class, a counted repeat or a single character. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(?s)\\\\Q.*?\\\\E|\\\\[xpP]\\{\\w*\\}|\\\\.|\\[\\^?\\]?(?:\\[:\\^?\\w+:\\]|\\\\.|[^\\]])*\\]"
              + "|\\{(?:\\d+,)?(\\d{1,9}),?\\}|.");

  /** RE2/J never finishes folding the case of U+1C80 to U+1C88, also within a range. */
  private static final Pattern IGNORING_CASE = Pattern.compile("\\(\\?[a-zA-Z]*i");

  private static final Pattern HIGH_CHARACTER =
      Pattern.compile("[^\\x00-\\x{1c7f}]|\\\\x\\{\\w{4}");

  private final Pattern pattern;

  /** All matches in one pass. Searching again after each match could take quadratic time. */
  private final Pattern repeated;

  /**
   * Compiles a pattern, in which ^ and $ stand for the ends of a line.
   *
   * @throws InvalidInputException if it is bad, or has no group
   */
  public OutputPattern(String text) {
    String subject = "The pattern '" + Texts.shortened(text) + "'";
    if (text.length() > LARGEST || size(text) > LARGEST) {
      throw new InvalidInputException(
          subject + " has over 1,000 characters once its repeats are written out; use * or +");
    }
    if (IGNORING_CASE.matcher(text).find() && HIGH_CHARACTER.matcher(text).find()) {
      throw new InvalidInputException(
          subject + " ignores letter case and has a character from U+1C80 on; leave out (?i)");
    }
    try {
      pattern = Pattern.compile(text, Pattern.MULTILINE);
      repeated = Pattern.compile("(?:(?s:.*?)(" + text + "))+", Pattern.MULTILINE);
    } catch (PatternSyntaxException e) {
      throw new InvalidInputException(
          "%s is not valid (%s); the syntax is RE2's, without look-around or back-references"
              .formatted(subject, e.getDescription()),
          e);
    }
    if (pattern.groupCount() == 0) {
      throw new InvalidInputException(
          subject + " has no group; put parentheses around the number, as in 'stress\\s+(\\S+)'");
    }
  }

  /** Where a group begins in a text, and what it holds. */
  record Group(int start, String text) {}

  boolean occursIn(String text) {
    return pattern.matcher(text).find();
  }

  /** Returns the first group that takes part in the last match. */
  Optional<Group> lastGroup(String text) {
    Matcher all = repeated.matcher(text);
    Matcher last = pattern.matcher(text);
    if (all.lookingAt() && last.find(all.start(1))) {
      for (int group = 1; group <= last.groupCount(); group++) {
        if (last.start(group) >= 0) {
          return Optional.of(new Group(last.start(group), last.group(group)));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return pattern.pattern();
  }

  private static double size(String text) {
    Deque<Double> openings = new ArrayDeque<>();
    double size = 0;
    double operand = 0;
    Matcher piece = PIECE.matcher(text);
    while (piece.find()) {
      if (piece.group(1) != null) {
        int times = Math.max(1, Integer.parseInt(piece.group(1)));
        size += operand * (times - 1);
        operand *= times;
      } else if (piece.group().equals("(")) {
        openings.push(size);
      } else if (piece.group().equals(")") && !openings.isEmpty()) {
        operand = ++size - openings.pop();
      } else {
        operand = piece.group().startsWith("\\Q") ? piece.group().length() : 1;
        size += operand;
      }
    }
    return size;
  }
}
