package org.cobrapp.lab;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file as the study writes them: commas, line feeds, and text that no spreadsheet computes.
 */
final class Csv {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  private final StringBuilder content = new StringBuilder();

  Csv(String... header) {
    row((Object[]) header);
  }

  /** Adds a row, in which null is an empty cell. */
  void row(@Nullable Object... cells) {
    content.append(FORMAT.format(cells)).append('\n');
  }

  /** Returns a user's text, behind an apostrophe if a spreadsheet would take it for a formula. */
  static String text(String text) {
    return text.matches("(?s)[=+\\-@\t\r].*") ? "'" + text : text;
  }

  void write(Path file) throws IOException {
    StudyFolder.write(file, content.toString());
  }
}
