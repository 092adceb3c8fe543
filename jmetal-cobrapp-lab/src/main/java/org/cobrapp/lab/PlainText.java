package org.cobrapp.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Lays a table out for a terminal, in ASCII so that every terminal shows it. */
final class PlainText {
  private PlainText() {}

  static String table(Table table) {
    List<List<String>> body =
        table.body(name -> name.replaceAll("\\p{Cntrl}", " "), cell -> cell(table, cell));
    List<List<String>> lines = Stream.concat(body.stream(), table.footer().stream()).toList();
    int[] widths = new int[body.get(0).size()];
    Arrays.setAll(
        widths,
        column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow());
    String rule = "-".repeat(Arrays.stream(widths).sum() + 2 * (widths.length - 1)) + "\n";
    StringBuilder text = new StringBuilder(table.caption()).append("\n\n");
    for (int i = 0; i < lines.size(); i++) {
      text.append(i == 1 || i == body.size() ? rule : "").append(aligned(lines.get(i), widths));
    }
    text.append("\n* best in its row")
        .append(table.hasCrashes() ? "; a crashed run counts as no gain" : "");
    return text.append('\n').toString();
  }

  private static String cell(Table table, Table.Cell cell) {
    return table.format(cell.mean())
        + (cell.deviation().isPresent()
            ? " +- " + table.format(cell.deviation().getAsDouble())
            : "")
        + (cell.best() ? " *" : "  ")
        + (cell.crashes() > 0 ? " (" + cell.crashes() + " crashed)" : "");
  }

  private static String aligned(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      line.append(cells.get(column))
          .append(" ".repeat(widths[column] - cells.get(column).length() + 2));
    }
    return line.toString().stripTrailing() + "\n";
  }
}
