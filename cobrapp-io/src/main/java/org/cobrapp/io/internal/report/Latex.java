package org.cobrapp.io.internal.report;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.write.Page;

/** Sets tables and figures in LaTeX. */
final class Latex {
  /**
   * The characters of a table's line that fit across an upright A4 page, and across one on its
   * side.
   */
  private static final int PORTRAIT = 115;

  private static final int LANDSCAPE = 170;

  private Latex() {}

  /** A table that is too wide for a page goes on in a second one, with the first column again. */
  static String table(Table table) {
    List<Table> parts = table.split(LANDSCAPE);
    return "% Needs the packages booktabs, longtable, and xcolor with the option table.\n"
        + IntStream.range(0, parts.size())
            .mapToObj(
                k ->
                    (k == 0 ? "" : "\\addtocounter{table}{-1}\n") + longtable(parts.get(k), k == 0))
            .collect(Collectors.joining());
  }

  private static String longtable(Table table, boolean first) {
    return """
        {\\footnotesize\\setlength{\\tabcolsep}{4pt}\\setlength{\\LTcapwidth}{\\linewidth}
        \\begin{longtable}{%1$s}
        %2$s\\toprule
        %3$s\\midrule
        \\endfirsthead
        \\toprule
        %3$s\\midrule
        \\endhead
        \\bottomrule
        \\endfoot
        %4$s%5$s\\end{longtable}}
        """
        .formatted(
            IntStream.range(0, table.header().size())
                .mapToObj(k -> k < table.textColumns() ? "l" : "c")
                .collect(Collectors.joining()),
            first
                ? "\\caption{%s}\\label{tab:%s}\\\\\n"
                    .formatted(escape(table.caption()), table.name())
                : "",
            lines(List.of(table.header())),
            lines(table.rows()),
            table.footer().isEmpty() ? "" : "\\midrule\n" + lines(table.footer()));
  }

  static String figure(Figure figure) {
    return "% Needs the package tikz.\n" + figure.drawing().tikz(Latex::escape);
  }

  static String floating(Figure figure) {
    return "\\begin{figure}[!ht]\\centering\\begin{minipage}{16cm}\\input{%s}\\end{minipage}\n\\caption{%s}\\end{figure}\n"
        .formatted(figure.name(), escape(figure.caption()));
  }

  static String document(String body, int widestTable) {
    return """
        \\documentclass[a4paper]{article}
        \\usepackage[margin=15mm%s]{geometry}
        \\usepackage[table]{xcolor}
        \\usepackage{booktabs,longtable,tikz}
        \\pagestyle{empty}
        \\begin{document}
        %s\\end{document}
        """
        .formatted(widestTable > PORTRAIT ? ",landscape" : "", body);
  }

  /** Returns LaTeX that prints this text as it is. */
  static String escape(String text) {
    return text.codePoints()
        .mapToObj(Latex::character)
        .collect(Collectors.joining())
        .replace(" ± ", "\\,$\\pm$\\,")
        .replace("--", "-{}-{}");
  }

  private static String character(int c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(c);
      case '\\' -> "\\textbackslash{}";
      case '−' -> "$-$";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\texttt{\\char34}";
      case '`' -> "\\textasciigrave{}";
      case '[', '*' ->
          "{" + Character.toString(c) + "}"; // at a row's start they would belong to \\
      default ->
          Character.isISOControl(c)
              ? " "
              : isTypeset(c) ? Character.toString(c) : "{[U+%04X]}".formatted(c);
    };
  }

  /**
   * pdflatex stops at a character that its default fonts lack, so those are given by their code.
   */
  private static boolean isTypeset(int c) {
    String base = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    return base.matches("[ -~ßæÆøØœŒłŁµ°±×]|[A-Za-z][\u0300-\u0303\u0308\u030A\u030C\u0327]")
        && c < 0x180;
  }

  private static String lines(List<? extends List<?>> lines) {
    return lines.stream()
        .map(
            line ->
                line.stream()
                    .map(Page.Cell::of)
                    .map(
                        cell -> (cell.marked() ? "\\cellcolor{gray!25}" : "") + escape(cell.text()))
                    .collect(Collectors.joining(" & ", "", " \\\\\n")))
        .collect(Collectors.joining());
  }
}
