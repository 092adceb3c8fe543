package org.cobrapp.simulator.internal.output;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Finds the last value of each name: {@code name = 3.2}, {@code name: 3.2}, Dakota's {@code 3.2
 * name}, or a member of a JSON object. Letter case counts only where the text has the name as it is
 * declared, since SPICE and Fortran change it.
 */
final class LabelSearch {
  private final List<String> names;

  /** Each way to spell a name, in lower case, with the names that it may stand for. */
  private final Map<String, List<String>> spellings;

  /** The longest first, so that "max stress" is not taken for "stress". */
  private final SortedSet<Integer> lengths = new TreeSet<>(Comparator.reverseOrder());

  private final Map<String, Labelled> latest = new HashMap<>();
  private final Map<String, Line> laterWithoutValue = new LinkedHashMap<>();

  /** The JSON objects begun so far, and how deep in the last of them the text is. */
  private long objects;

  private int depth;

  private record Labelled(Reading reading, boolean sameCase, long object, int depth) {
    /** Of one object's members, the outermost counts, wherever it stands. */
    boolean outranks(Labelled later) {
      if (sameCase != later.sameCase) {
        return sameCase;
      }
      return depth > 0 && object == later.object && depth < later.depth;
    }
  }

  LabelSearch(List<String> names) {
    this.names = names;
    spellings = new HashMap<>(names.stream().collect(Collectors.groupingBy(LabelSearch::folded)));
    spellings.putAll(names.stream().collect(Collectors.groupingBy(name -> folded(escaped(name)))));
    spellings.keySet().forEach(spelling -> lengths.add(spelling.length()));
  }

  void accept(Line line, List<String> words) {
    String text = line.text();
    if (text.startsWith("{")) {
      depth = 0; // an object that was never closed ends here
    }
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted) {
        quoted = c != '"';
        i += c == '\\' ? 1 : 0;
      } else if (c == '=' || c == ':') {
        takeAssignment(line, i);
      } else if (c == '{') {
        objects += depth++ == 0 ? 1 : 0;
      } else if (depth > 0) {
        depth -= c == '}' ? 1 : 0;
        quoted = c == '"';
      }
    }
    if (isValue(words.get(0)) && !Numerals.isNumber(words.get(words.size() - 1))) {
      takeTrailingNames(line, words);
    }
  }

  /** Returns the values that were found, in the names' order. */
  Map<String, Reading> readings() {
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (String name : names) {
      Labelled labelled = latest.get(name);
      if (labelled != null) {
        readings.put(name, labelled.reading());
      }
    }
    return readings;
  }

  /** Returns the lines on which a name stands without a number, after its last value. */
  Map<String, Line> laterWithoutValue() {
    return laterWithoutValue;
  }

  private void takeAssignment(Line line, int sign) {
    String text = line.text();
    int end = sign;
    while (end > 0 && text.charAt(end - 1) <= ' ') {
      end--;
    }
    if (end > 0 && (text.charAt(end - 1) == '"' || text.charAt(end - 1) == '\'')) {
      end--;
    }
    for (int length : lengths) {
      int start = end - length;
      if (start >= 0
          && (start == 0 || !continuesName(text.charAt(start - 1)))
          && take(text.substring(start, end), line, text, sign + 1)) {
        return;
      }
    }
  }

  /** Reads a line such as "3.2 mass" or "3.2 kg mass 950 stress". */
  private void takeTrailingNames(Line line, List<String> words) {
    int value = 0;
    for (int end = 1; end <= words.size(); end++) {
      if (end == words.size() || isValue(words.get(end))) {
        String label = String.join(" ", words.subList(value + 1, end));
        if (!take(label, line, words.get(value), 0)) {
          take(label.substring(label.indexOf(' ') + 1), line, words.get(value), 0);
        }
        value = end;
      }
    }
  }

  /** Records the value at a position of a text, and returns whether the label is a name. */
  private boolean take(String label, Line line, String text, int from) {
    List<String> meant = spellings.getOrDefault(folded(label), List.of());
    for (String name : meant) {
      boolean sameCase = label.equals(name) || label.equals(escaped(name));
      if (sameCase || meant.size() == 1) {
        OptionalDouble value = Numerals.valueAt(text, from);
        Labelled next =
            new Labelled(new Reading(value.orElse(Double.NaN), line), sameCase, objects, depth);
        Labelled earlier = latest.get(name);
        if (earlier != null && earlier.outranks(next)) {
          continue;
        }
        if (value.isPresent()) {
          latest.put(name, next);
          laterWithoutValue.remove(name);
        } else {
          laterWithoutValue.put(name, line);
        }
      }
    }
    return !meant.isEmpty();
  }

  private static boolean isValue(String word) {
    return Numerals.isNumber(word) || Numerals.isOverflow(word);
  }

  private static boolean continuesName(char c) {
    return Character.isLetterOrDigit(c) || "_.-/".indexOf(c) >= 0;
  }

  private static String folded(String label) {
    return label.toLowerCase(Locale.ROOT);
  }

  /** Returns a name as Python's JSON has it. */
  private static String escaped(String name) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c > '~') {
        escaped.append("\\u%04x".formatted((int) c));
      } else {
        escaped.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return escaped.toString();
  }
}
