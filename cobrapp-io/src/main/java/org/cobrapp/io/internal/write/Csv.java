package org.cobrapp.io.internal.write;

import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV in which no text can pass for a formula. */
public final class Csv {
  private static final CSVFormat FORMAT = CSVFormat.DEFAULT;

  private Csv() {}

  /**
   * Returns a line. Doubles are written exactly; text that a spreadsheet would compute gets an
   * apostrophe.
   */
  public static String line(List<?> cells) {
    return FORMAT.format(cells.stream().map(Csv::cell).toArray()) + "\n";
  }

  private static Object cell(Object value) {
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    if (value instanceof String text
        && !text.isEmpty()
        && "=+-@\t\r'".indexOf(text.charAt(0)) >= 0
        && !text.matches("[-+.\\deE ]*")) {
      return "'" + text;
    }
    return value;
  }
}
