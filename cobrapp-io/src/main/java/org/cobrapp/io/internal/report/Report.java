package org.cobrapp.io.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.io.internal.write.Page;

/**
 * A page and a LaTeX document with the same content. Each table and figure also gets a file of its
 * own.
 */
public final class Report {
  private static final String DOCUMENT =
      """
      \\documentclass[a4paper]{article}
      \\usepackage[margin=15mm]{geometry}
      \\usepackage[table]{xcolor}
      \\usepackage{booktabs,graphicx,tikz}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\belowcaptionskip}{4pt}
      \\pagestyle{empty}
      \\begin{document}
      %s\\end{document}
      """;

  private final Page page;
  private final StringBuilder latex = new StringBuilder();
  private final Map<String, String> files = new LinkedHashMap<>();
  private int headings;

  public Report(String title) {
    page = new Page(title);
    latex
        .append("{\\noindent\\LARGE\\bfseries ")
        .append(LatexText.escape(title))
        .append("\\par}\\bigskip\n");
  }

  public Report heading(String text) {
    page.heading(text);
    latex
        .append(headings++ == 0 ? "" : "\\clearpage\n")
        .append("\\section*{")
        .append(LatexText.escape(text))
        .append("}\n");
    return this;
  }

  public Report paragraph(String text) {
    page.paragraph(text);
    latex.append(LatexText.escape(text)).append("\\par\\medskip\n");
    return this;
  }

  public Report table(Table table) {
    page.paragraph(table.caption())
        .table(table.header(), table.body(), column -> column < table.textColumns())
        .paragraph(table.note());
    files.put("latex/" + table.name() + ".tex", LatexTable.of(table));
    latex.append("\\input{").append(table.name()).append("}\n");
    return this;
  }

  public Report figure(Figure figure) {
    page.paragraph(figure.caption()).figure(save(figure, Drawing.WIDE));
    files.put("latex/figure-" + figure.name() + ".tex", LatexFigure.floating(figure));
    latex.append("\\input{figure-").append(figure.name()).append("}\n");
    return this;
  }

  /** Adds details that the page keeps closed until the reader opens them. */
  public Report folded(String summary, Consumer<Report> content) {
    page.folded(summary, inner -> content.accept(this));
    return this;
  }

  /** Adds one of many small figures, which has its files but no place in the document. */
  public Report thumbnail(Figure figure) {
    page.figure(save(figure, Drawing.NARROW));
    return this;
  }

  /** Adds a part of names and long texts, to the page alone. */
  public Report facts(String heading, List<? extends List<?>> rows) {
    page.heading(heading).table(List.of("Setting", "Value"), rows, column -> true);
    return this;
  }

  /** Writes report.html, plots/ and latex/, in which the document has this name. */
  public void write(Path folder, String document) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Disk.write(folder.resolve(file.getKey()), file.getValue());
    }
    Disk.write(folder.resolve("latex/" + document + ".tex"), DOCUMENT.formatted(latex));
    Disk.write(folder.resolve("report.html"), page.html());
  }

  private String save(Figure figure, int width) {
    String svg = figure.drawing().apply(width).svg();
    files.put("plots/" + figure.name() + ".svg", svg);
    files.put("latex/" + figure.name() + ".tex", LatexFigure.picture(figure));
    return svg;
  }
}
