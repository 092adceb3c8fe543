package org.cobrapp.simulator.internal.output;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The last lines of a text, which tell whether the numbers before them are a result. */
final class ClosingLines {
  private static final int KEPT = 10;

  private static final Pattern FAREWELL =
      Pattern.compile(
          "(?i)^\\W*$|\\b(done|finished|completed?|converged|success\\w*|normal\\w*|ok|end|(good)?bye|elapsed|time|took)\\b");

  /** "No errors" and "0 failed" are none. */
  private static final Pattern ALARM =
      Pattern.compile(
          "(?i)(?<!\\b(no|0|without) )\\b(diverg|fail|abort|fatal|singular|not converge|no convergence|errors?\\b(?!\\s*[=:]\\s*[-+.\\d]))|^\\*{3,20}$");

  private final Deque<Line> lines = new ArrayDeque<>();

  void accept(Line line) {
    if (lines.size() == KEPT) {
      lines.removeFirst();
    }
    lines.addLast(line);
  }

  Optional<Line> last() {
    return Optional.ofNullable(lines.peekLast());
  }

  /** Returns a later line that speaks of a failure. */
  Optional<Line> alarmAfter(Line result) {
    return after(result).filter(line -> ALARM.matcher(line.excerpt()).find()).findFirst();
  }

  /** Returns a later line that may stand in the place of the result, as "done" does not. */
  Optional<Line> surpriseAfter(Line result) {
    return alarmAfter(result)
        .or(
            () ->
                after(result).filter(line -> !FAREWELL.matcher(line.excerpt()).find()).findFirst());
  }

  private Stream<Line> after(Line result) {
    return lines.stream().filter(line -> line.number() > result.number());
  }
}
