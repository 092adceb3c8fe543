package org.cobrapp.simulator.internal.output;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the outputs that have no pattern, by their labels or as bare numbers. Where both are there,
 * those that end later count.
 */
final class ResultSearch {
  private static final int NAMES_SHOWN = 4;

  private final List<String> order;
  private final List<String> names;
  private final BareNumberSearch bare;
  private final LabelSearch labels;
  private final ClosingLines closing = new ClosingLines();

  ResultSearch(List<String> order) {
    this.order = order;
    names = order.stream().filter(name -> !name.equals(OutputScanner.SKIPPED)).toList();
    bare = new BareNumberSearch(order.size());
    labels = new LabelSearch(names);
  }

  void accept(Line line) {
    List<String> words = names.isEmpty() ? List.of() : Numerals.words(line.text());
    if (!words.isEmpty()) {
      bare.accept(line, words);
      labels.accept(line, words);
      closing.accept(line);
    }
  }

  ScanResult finish() {
    if (names.isEmpty()) {
      return new ScanResult(Map.of(), List.of(), Map.of());
    }
    Map<String, Reading> labelled = labels.readings();
    Map<String, Reading> ordered = ordered();
    boolean allLabelled = labelled.size() == names.size();
    if (allLabelled && (ordered.isEmpty() || end(labelled).number() > end(ordered).number())) {
      return byLabel(labelled, ordered);
    }
    return ordered.isEmpty()
        ? new ScanResult(Map.of(), List.of(absence(labelled)), Map.of())
        : byOrder(ordered, allLabelled ? labelled : Map.of());
  }

  private Map<String, Reading> ordered() {
    List<Reading> numbers = bare.readings();
    Map<String, Reading> ordered = new LinkedHashMap<>();
    for (int i = 0; i < numbers.size(); i++) {
      ordered.put(order.get(i), numbers.get(i));
    }
    ordered.remove(OutputScanner.SKIPPED);
    return ordered;
  }

  private ScanResult byLabel(Map<String, Reading> taken, Map<String, Reading> passedOver) {
    Map<String, String> doubts = disagreement(taken, passedOver);
    taken.forEach(
        (name, reading) ->
            Optional.ofNullable(labels.laterWithoutValue().get(name))
                .ifPresent(later -> doubt(doubts, reading.line(), later)));
    closing.alarmAfter(end(taken)).ifPresent(later -> doubt(doubts, end(taken), later));
    return new ScanResult(taken, List.of(), doubts);
  }

  private ScanResult byOrder(Map<String, Reading> taken, Map<String, Reading> passedOver) {
    Line line = end(taken);
    Optional<Line> surprise = closing.surpriseAfter(line);
    boolean tableRow = bare.endsTable() && !order.get(0).equals(OutputScanner.SKIPPED);
    if (tableRow && surprise.isPresent()) {
      String fault = "has no result, but %s after a table of iterations that ends with %s";
      return new ScanResult(Map.of(), List.of(fault.formatted(surprise.get(), line)), Map.of());
    }
    Map<String, String> doubts = disagreement(taken, passedOver);
    surprise.ifPresent(later -> doubt(doubts, line, later));
    if (tableRow) {
      doubts.put(
          "table",
          "has its result on %s, which looks like a row of a table of iterations; it ends with %s"
              .formatted(line, closing.last().orElseThrow()));
    }
    return new ScanResult(taken, List.of(), doubts);
  }

  /** Later lines that begin with the same word, or with a number, are one kind of doubt. */
  private static void doubt(Map<String, String> doubts, Line result, Line later) {
    doubts.put(
        "followed by " + later.excerpt().replaceAll("[-+.\\d]+| .*", ""),
        "has its result on %s, but goes on with %s; if that is a failure, the program should exit with a code other than 0"
            .formatted(result, later));
  }

  private static Map<String, String> disagreement(
      Map<String, Reading> taken, Map<String, Reading> passedOver) {
    Map<String, String> doubts = new LinkedHashMap<>();
    taken.forEach(
        (name, reading) -> {
          Reading other = passedOver.getOrDefault(name, reading);
          if (Double.compare(reading.value(), other.value()) != 0) {
            doubts.putIfAbsent(
                "disagreement",
                "gives two values of %s that disagree; the later, on %s, counts, and not %s"
                    .formatted(name, reading.line(), other.line()));
          }
        });
    return doubts;
  }

  private String absence(Map<String, Reading> labelled) {
    Optional<Line> last = closing.last();
    String ending = last.map(line -> "; it ends with " + line).orElse("");
    if (!labelled.isEmpty() || !labels.laterWithoutValue().isEmpty()) {
      List<String> missing = names.stream().filter(name -> !labelled.containsKey(name)).toList();
      Line withoutValue = labels.laterWithoutValue().get(missing.get(0));
      return "has no number labelled "
          + listed(missing)
          + (withoutValue == null ? ending : ", but " + withoutValue);
    }
    return "%s, but %s %s wanted (%s)%s"
        .formatted(
            last.isEmpty() ? "is empty" : "has " + bare.otherCount().orElse("no line of numbers"),
            order.size(),
            order.size() == 1 ? "is" : "are",
            listed(names),
            ending);
  }

  private static String listed(List<String> names) {
    return names.size() <= NAMES_SHOWN
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, NAMES_SHOWN - 1)) + ", ...";
  }

  private static Line end(Map<String, Reading> readings) {
    return Collections.max(
        readings.values().stream().map(Reading::line).toList(),
        Comparator.comparingLong(Line::number));
  }
}
