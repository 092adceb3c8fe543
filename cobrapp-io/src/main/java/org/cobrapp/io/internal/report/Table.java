package org.cobrapp.io.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Page;

/**
 * A table of strings or {@link Page.Cell}s.
 *
 * @param name the stem of its file, and its label in LaTeX
 * @param caption what it shows, in one sentence
 * @param textColumns how many columns, from the left, hold words
 * @param note how to read it; it stands below
 */
public record Table(
    String name,
    String caption,
    int textColumns,
    List<String> header,
    List<? extends List<?>> rows,
    List<? extends List<?>> footer,
    String note) {

  /** Returns this table under another name. */
  public Table named(String other) {
    return new Table(other, caption, textColumns, header, rows, footer, note);
  }

  /** Returns the table for a terminal, with ASCII signs and a star for each marked cell. */
  public String text() {
    return TerminalTable.of(this);
  }

  List<List<?>> body() {
    return Stream.<List<?>>concat(rows.stream(), footer.stream()).toList();
  }

  List<List<?>> lines() {
    return Stream.concat(Stream.of(header), body().stream()).toList();
  }

  /** Returns the columns of words, and the others from one index up to another. */
  Table columns(int from, int to) {
    return new Table(
        name,
        caption,
        textColumns,
        slice(header, from, to),
        rows.stream().map(row -> slice(row, from, to)).toList(),
        footer.stream().map(row -> slice(row, from, to)).toList(),
        note);
  }

  /** Returns the rows from one index up to another, with the footer if they are the last. */
  Table rows(int from, int to) {
    List<? extends List<?>> end = to == rows.size() ? footer : List.of();
    return new Table(name, caption, textColumns, header, rows.subList(from, to), end, note);
  }

  private <T> List<T> slice(List<T> line, int from, int to) {
    return Stream.concat(line.stream().limit(textColumns), line.subList(from, to).stream())
        .toList();
  }
}
