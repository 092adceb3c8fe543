package org.cobrapp.simulator.internal.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds each pattern's last match, in windows that overlap so that a match may span lines. */
final class PatternSearch {
  /** The characters that a match may span and still be found, wherever it stands. */
  private static final int OVERLAP = 16_000;

  private static final int WINDOW = 8 * OVERLAP;

  private final Map<String, OutputPattern> patterns;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, Window> lastMatching = new HashMap<>();
  private long firstLine = 1;

  private record Window(String text, long firstLine) {
    Line lineAt(int position) {
      int start = text.lastIndexOf('\n', position - 1) + 1;
      long before = text.substring(0, start).chars().filter(c -> c == '\n').count();
      int end = text.indexOf('\n', start);
      return new Line(firstLine + before, text.substring(start, end < 0 ? start : end));
    }
  }

  PatternSearch(Map<String, OutputPattern> patterns) {
    this.patterns = patterns;
  }

  void accept(Line line) {
    if (patterns.isEmpty()) {
      return;
    }
    text.append(line.text()).append('\n');
    if (text.length() > WINDOW) {
      search();
      int kept = text.lastIndexOf("\n", text.length() - OVERLAP) + 1;
      if (text.length() - kept > WINDOW / 2) { // a long line is not searched again and again
        kept = text.indexOf("\n", kept) + 1;
      }
      text.delete(0, kept);
      firstLine = line.number() + 1 - text.toString().lines().count();
    }
  }

  /** Ends the text, and adds each output to the readings or its fault to the faults. */
  void finish(Map<String, Reading> readings, List<String> faults) {
    search();
    patterns.forEach(
        (name, pattern) -> {
          Window window = lastMatching.getOrDefault(name, new Window("", 1));
          Optional<OutputPattern.Group> group = pattern.lastGroup(window.text());
          if (group.isEmpty()) {
            faults.add("has no match of the pattern for %s, '%s'".formatted(name, pattern));
            return;
          }
          Line line = window.lineAt(group.get().start());
          OptionalDouble value = Numerals.valueAt(group.get().text(), 0);
          if (value.isPresent()) {
            readings.put(name, new Reading(value.getAsDouble(), line));
          } else {
            faults.add(
                "has \"%s\" where the pattern for %s wants a number, on %s"
                    .formatted(new Line(0, group.get().text()).excerpt(), name, line));
          }
        });
  }

  /** Only the last window with a match is searched to its end. */
  private void search() {
    Window window = new Window(text.toString(), firstLine);
    patterns.forEach(
        (name, pattern) -> {
          if (pattern.occursIn(window.text())) {
            lastMatching.put(name, window);
          }
        });
  }
}
