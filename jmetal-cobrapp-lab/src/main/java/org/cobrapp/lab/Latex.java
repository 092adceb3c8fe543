package org.cobrapp.lab;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;

/** Sets tables in LaTeX, with booktabs, longtable and xcolor. */
final class Latex {
  /** What fits across an upright A4 page. */
  private static final int PORTRAIT_COLUMNS = 4;

  private Latex() {}

  static String table(Table table) {
    List<List<String>> body = table.body(Latex::escape, cell -> cell(table, cell));
    return """
        %% Needs the packages booktabs, longtable, and xcolor with the option table.
        {\\footnotesize\\setlength{\\tabcolsep}{4pt}\\setlength{\\LTcapwidth}{\\linewidth}
        \\begin{longtable}{l*{%1$s}{c}}
        \\caption{%2$s The best of each row is shaded.%3$s}\\label{tab:scores-%4$s}\\\\
        \\toprule
        %5$s\\midrule
        \\endfirsthead
        \\toprule
        %5$s\\midrule
        \\endhead
        \\bottomrule
        \\endfoot
        %6$s\\midrule
        %7$s\\end{longtable}}
        """
        .formatted(
            table.columns().size(),
            table.caption(),
            table.hasCrashes() ? " A crashed run counts as no gain." : "",
            table.budget(),
            lines(body.subList(0, 1)),
            lines(body.subList(1, body.size())),
            lines(table.footer()).replace("log10", "$\\log_{10}$"));
  }

  static String document(List<String> inputs, int columns) {
    return """
        \\documentclass[a4paper]{article}
        \\usepackage[margin=15mm%s]{geometry}
        \\usepackage[table]{xcolor}
        \\usepackage{booktabs,longtable}
        \\pagestyle{empty}
        \\begin{document}
        %s\\end{document}
        """
        .formatted(
            columns > PORTRAIT_COLUMNS ? ",landscape" : "",
            inputs.stream()
                .map(name -> "\\input{" + name + "}\n")
                .collect(Collectors.joining("\\clearpage\n")));
  }

  /** Returns LaTeX that prints this text as it is. */
  static String escape(String text) {
    return text.codePoints().mapToObj(Latex::character).collect(Collectors.joining());
  }

  private static String character(int c) {
    return switch (c) {
      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(c);
      case '\\' -> "\\textbackslash{}";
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

  private static String cell(Table table, Table.Cell cell) {
    return (cell.best() ? "\\cellcolor{gray!25}" : "")
        + number(table.format(cell.mean()))
        + (cell.deviation().isPresent()
            ? "\\,$\\pm$\\," + number(table.format(cell.deviation().getAsDouble()))
            : "")
        + (cell.crashes() > 0 ? " (" + cell.crashes() + " crashed)" : "");
  }

  private static String number(String plain) {
    return plain.replace("-", "$-$");
  }

  private static String lines(List<List<String>> lines) {
    return lines.stream()
        .map(cells -> String.join(" & ", cells) + " \\\\\n")
        .collect(Collectors.joining());
  }
}
