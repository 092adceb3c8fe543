package org.cobrapp.io.internal.read;

import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.DelimitedText.Line;
import org.cobrapp.task.InvalidInputException;

/**
 * The row that names a table's columns: the first that has the most of the wanted names, in any of
 * a file's tables and under any of the usual delimiters.
 */
record SheetHeader(DelimitedText table, char delimiter, Line line) {
  /** The header is sought within this many rows. */
  private static final int TITLE_ROWS = 30;

  private static final char[] DELIMITERS = {',', ';', '\t', '|', DelimitedText.BLANKS};

  /** A comment sign before a name, or a unit in brackets after it. */
  private static final Pattern DECORATION =
      Pattern.compile("^[%#] ?| ?(\\[[^\\[\\]]{0,40}]|\\([^()]{0,40}\\))$");

  static SheetHeader find(List<DelimitedText> tables, List<Column> columns) {
    Set<String> wanted =
        columns.stream().flatMap(column -> spellings(column).stream()).collect(Collectors.toSet());
    SheetHeader best = new SheetHeader(tables.get(0), ',', new Line(0, List.of()));
    long most = -1;
    for (DelimitedText table : tables) {
      for (char delimiter : DELIMITERS) {
        for (Line line : firstLines(table, delimiter)) {
          long matches =
              line.cells().stream()
                  .filter(cell -> wanted.contains(folded(cell)) || wanted.contains(bare(cell)))
                  .count();
          if (matches > most) {
            most = matches;
            best = new SheetHeader(table, delimiter, line);
          }
        }
      }
    }
    return best;
  }

  /**
   * Returns each column's position by its name. An exact name wins over one in other letter case,
   * so that columns may differ in case alone, and that wins over an alias or a name with a unit.
   */
  Map<String, Integer> positions(List<Column> columns) {
    Map<String, Integer> positions = new HashMap<>();
    locate(columns, column -> List.of(column.name()), cell -> cell, positions);
    locate(columns, column -> List.of(folded(column.name())), SheetHeader::folded, positions);
    locate(columns, SheetHeader::spellings, SheetHeader::folded, positions);
    locate(
        columns.stream().filter(column -> column.required() || column.numeric()).toList(),
        SheetHeader::spellings,
        SheetHeader::bare,
        positions);
    for (Column column : columns) {
      if (column.required() && !positions.containsKey(column.name())) {
        throw new InvalidInputException(
            "%s has no column '%s'; its header is: %s"
                .formatted(
                    table.name(), column.name(), Texts.shortened(String.join(", ", line.cells()))));
      }
    }
    return positions;
  }

  /** Matches the columns that have no position yet with the cells that have no column yet. */
  private void locate(
      List<Column> columns,
      Function<Column, List<String>> names,
      UnaryOperator<String> reading,
      Map<String, Integer> positions) {
    Set<Integer> taken = new HashSet<>(positions.values());
    Map<String, List<Integer>> free = new HashMap<>();
    for (int i = 0; i < line.cells().size(); i++) {
      if (!taken.contains(i)) {
        free.computeIfAbsent(reading.apply(line.cells().get(i)), key -> new ArrayList<>()).add(i);
      }
    }
    for (Column column : columns) {
      List<Integer> places =
          names.apply(column).stream()
              .filter(free::containsKey)
              .findFirst()
              .map(free::get)
              .orElse(List.of());
      if (places.isEmpty() || positions.containsKey(column.name())) {
        continue;
      }
      if (places.size() > 1 || !taken.add(places.get(0))) {
        throw new InvalidInputException(
            "%s has no single column for '%s'; give exactly one that name"
                .formatted(table.name(), column.name()));
      }
      positions.put(column.name(), places.get(0));
    }
  }

  private static List<Line> firstLines(DelimitedText table, char delimiter) {
    List<Line> lines = new ArrayList<>();
    try {
      table.lines(delimiter).limit(TITLE_ROWS).forEach(lines::add);
    } catch (UncheckedIOException e) {
      // Quotes that do not close under this delimiter are reported if it wins.
    }
    return lines;
  }

  private static List<String> spellings(Column column) {
    return Stream.concat(Stream.of(column.name()), column.aliases().stream())
        .map(SheetHeader::folded)
        .toList();
  }

  private static String bare(String cell) {
    return DECORATION.matcher(folded(cell)).replaceAll("");
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
