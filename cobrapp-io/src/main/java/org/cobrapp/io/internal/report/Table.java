package org.cobrapp.io.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.cobrapp.io.internal.write.Page;

/**
 * A table of strings or {@link Page.Cell}s.
 *
 * @param name the stem of its file, and its label in LaTeX
 * @param textColumns how many columns, from the left, hold words
 */
public record Table(
    String name,
    String caption,
    int textColumns,
    List<String> header,
    List<? extends List<?>> rows,
    List<? extends List<?>> footer) {
  private static final int GAP = 2;
  private static final int CAPTION_WIDTH = 100;

  /** Makes a table without a footer, in which only the first column holds words. */
  public Table(String name, String caption, List<String> header, List<? extends List<?>> rows) {
    this(name, caption, 1, header, rows, List.of());
  }

  /** Returns this table under another name. */
  public Table named(String other) {
    return new Table(other, caption, textColumns, header, rows, footer);
  }

  /** Returns the table for a terminal, with ASCII signs and a star for each marked cell. */
  public String text() {
    List<List<String>> lines =
        lines().map(line -> line.stream().map(Table::plain).toList()).toList();
    int[] widths = widths();
    String rule = "-".repeat(width() - GAP) + "\n";
    StringBuilder text =
        new StringBuilder(
                WordUtils.wrap(
                    plain(caption).replace("shaded", "starred"), CAPTION_WIDTH, "\n", false))
            .append("\n\n");
    for (int i = 0; i < lines.size(); i++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = lines.get(i).get(column);
        line.append(cell).append(" ".repeat(widths[column] - cell.length()));
      }
      text.append(i == 1 || i == 1 + rows.size() ? rule : "")
          .append(line.toString().stripTrailing())
          .append('\n');
    }
    return text.toString();
  }

  List<List<?>> body() {
    return Stream.<List<?>>concat(rows.stream(), footer.stream()).toList();
  }

  /** Returns the characters in a line. */
  int width() {
    return Arrays.stream(widths()).sum();
  }

  /**
   * Returns tables of at most about this width, each with the first column and some of the others.
   */
  List<Table> split(int most) {
    int[] widths = widths();
    List<Table> parts = new ArrayList<>();
    int from = 1;
    int used = widths[0];
    for (int column = 1; column < widths.length; column++) {
      if (column > from && used + widths[column] > most) {
        parts.add(columns(from, column));
        from = column;
        used = widths[0];
      }
      used += widths[column];
    }
    parts.add(columns(from, widths.length));
    return parts;
  }

  private Table columns(int from, int to) {
    return new Table(
        name,
        caption,
        from == 1 ? textColumns : 1,
        slice(header, from, to),
        rows.stream().map(row -> slice(row, from, to)).toList(),
        footer.stream().map(row -> slice(row, from, to)).toList());
  }

  private static <T> List<T> slice(List<T> line, int from, int to) {
    return Stream.concat(Stream.of(line.get(0)), line.subList(from, to).stream()).toList();
  }

  private Stream<List<?>> lines() {
    return Stream.concat(Stream.of(header), body().stream());
  }

  private int[] widths() {
    return IntStream.range(0, header.size())
        .map(
            column ->
                GAP
                    + lines()
                        .mapToInt(line -> plain(line.get(column)).length())
                        .max()
                        .orElseThrow())
        .toArray();
  }

  private static String plain(Object content) {
    Page.Cell cell = Page.Cell.of(content);
    return cell.text().replace("±", "+-").replace('−', '-').replaceAll("\\p{Cntrl}", " ")
        + (cell.marked() ? " *" : "");
  }
}
