package org.cobrapp.io.internal.read;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table as text, which is split anew on each pass so that its cells are never all in memory.
 *
 * @param name the file, for messages
 * @param lineWord what its user calls a line
 */
record DelimitedText(String name, String lineWord, String text) {
  /** Parts cells by any number of blanks, as Dakota and Fortran programs align them. */
  static final char BLANKS = ' ';

  /**
   * A row's cells, without empty ones at the end.
   *
   * @param number the line on which it ends, from 1
   */
  record Line(long number, List<String> cells) {}

  /** The stream throws an {@link UncheckedIOException} at a quote that is never closed. */
  Stream<Line> lines(char delimiter) {
    try {
      CSVParser parser =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(delimiter)
              .setTrailingData(true)
              .setIgnoreSurroundingSpaces(true)
              .get()
              .parse(new StringReader(text));
      return parser.stream()
          .map(record -> new Line(parser.getCurrentLineNumber(), cells(record, delimiter)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String place(Line line) {
    return name + ", " + lineWord + " " + line.number();
  }

  /** Drops the apostrophe that marks a cell as text. */
  private static List<String> cells(CSVRecord record, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (String raw : record) {
      String cell = raw.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "").strip();
      if (delimiter != BLANKS || !cell.isEmpty()) {
        cells.add(cell.startsWith("'") ? cell.substring(1) : cell);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
