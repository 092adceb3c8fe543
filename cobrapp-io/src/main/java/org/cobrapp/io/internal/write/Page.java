package org.cobrapp.io.internal.write;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** A self-contained HTML page. Every text given to it stays text. */
public final class Page {
  private static final String STYLE =
      """
      body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; max-width: 84rem; margin: 2rem auto; padding: 0 1rem }
      h2 { margin-top: 2.2rem; border-bottom: 1px solid #ccc }
      p, summary { max-width: 48rem; overflow-wrap: anywhere }
      summary { cursor: pointer; margin: .6rem 0 }
      .scroll { overflow-x: auto; margin: 1rem 0 }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: .92rem }
      th, td { padding: .2rem .7rem; text-align: right; border-bottom: 1px solid #e4e4e4; white-space: nowrap }
      th { border-bottom: 1px solid #555 }
      .text { text-align: left; white-space: normal }
      td:first-child { white-space: nowrap }
      .marked { background: #e3eef7; font-weight: 600 }
      svg { max-width: 100%; height: auto; margin: .4rem 0 }
      """;

  /** A table's cell, which may be set off from the others. */
  public record Cell(String text, boolean marked) {
    /** Returns a cell itself, and anything else as a plain one. */
    public static Cell of(Object content) {
      return content instanceof Cell cell ? cell : new Cell(String.valueOf(content), false);
    }
  }

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Page(String title) {
    this.title = title;
    element("h1", title);
  }

  public Page heading(String text) {
    return element("h2", text);
  }

  public Page paragraph(String text) {
    return element("p", text);
  }

  /** Adds a drawing's own SVG. */
  public Page figure(String svg) {
    body.append(svg);
    return this;
  }

  /** Adds a part that is closed until the reader opens it. */
  public Page folded(String summary, Consumer<Page> content) {
    body.append("<details>");
    content.accept(element("summary", summary));
    body.append("</details>\n");
    return this;
  }

  /**
   * Adds a table of strings or cells.
   *
   * @param isText which columns hold words; the others are aligned as numbers
   */
  public Page table(List<String> header, List<? extends List<?>> rows, IntPredicate isText) {
    body.append("<div class=\"scroll\"><table>\n");
    row("th", header, isText);
    rows.forEach(row -> row("td", row, isText));
    body.append("</table></div>\n");
    return this;
  }

  public String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
        + escape(title)
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + body
        + "</body>\n</html>\n";
  }

  /** Returns text as it stands in HTML or SVG. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cntrl}", " ");
  }

  private void row(String tag, List<?> cells, IntPredicate isText) {
    body.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = Cell.of(cells.get(i));
      String style = ((isText.test(i) ? "text" : "") + (cell.marked() ? " marked" : "")).strip();
      body.append(
          "<%s%s>%s</%s>"
              .formatted(
                  tag,
                  style.isEmpty() ? "" : " class=\"" + style + "\"",
                  escape(cell.text()),
                  tag));
    }
    body.append("</tr>\n");
  }

  private Page element(String tag, String text) {
    body.append("<%s>%s</%s>\n".formatted(tag, escape(text), tag));
    return this;
  }
}
