package org.cobrapp.io.internal.report;

import static org.cobrapp.io.internal.report.LatexText.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.plot.TextWidth;
import org.cobrapp.io.internal.write.Page;

/**
 * Sets a table as floats that fit a paper in one column or two. A table that is somewhat too wide
 * is scaled down. A wider one is parted by columns, and a long one by rows.
 */
final class LatexTable {
  /**
   * The room that a float has.
   *
   * @param width in points
   * @param lines of a table, besides its caption and note
   */
  private record Room(double width, int lines) {}

  /** The least of the common classes: the page of llncs; acmart's page and column for SIGs. */
  private static final Room SMALL_PAGE = new Room(347, 40);

  private static final Room LARGE_PAGE = new Room(506, 50);
  private static final double COLUMN = 241;

  private static final double FONT = 8;
  private static final double COLUMN_GAP = 6;

  /** Publishers ask for letters of at least 6 pt. */
  private static final double LEAST_SCALE = 6 / FONT;

  /** LaTeX fails when it holds back some 50 floats, so a page break lets them out before that. */
  private static final int FLOATS_HELD = 12;

  private LatexTable() {}

  static String of(Table table) {
    String small = floats(table, SMALL_PAGE);
    String large = floats(table, LARGE_PAGE);
    return "% Needs the packages booktabs, graphicx and xcolor.\n"
        + (small.equals(large)
            ? small
            : "% The first layout is for a small page, the second for a large one.\n"
                + "\\ifdim\\textwidth<480pt\n%s\\else\n%s\\fi\n".formatted(small, large));
  }

  private static String floats(Table table, Room room) {
    List<List<Table>> floats = new ArrayList<>();
    int free = 0;
    for (Table part : byColumns(table, room.width())) {
      for (Table block : byRows(part, room.lines())) {
        int lines = block.lines().size();
        if (lines > free) {
          floats.add(new ArrayList<>());
          free = room.lines();
        }
        floats.get(floats.size() - 1).add(block);
        free -= lines + 2; // the rules and the gap between two blocks
      }
    }
    String kind = fits(table, COLUMN) ? "table" : "table*";
    return IntStream.range(0, floats.size())
        .mapToObj(
            k ->
                (k > 0 && k % FLOATS_HELD == 0 ? "\\clearpage\n" : "")
                    + floating(kind, floats.get(k), k == 0))
        .collect(Collectors.joining());
  }

  /** Returns the fewest parts of equally many columns that fit a width, or else single columns. */
  private static List<Table> byColumns(Table table, double width) {
    int first = table.textColumns();
    int count = table.header().size() - first;
    List<Table> parts = List.of(table);
    while (parts.size() < count && !parts.stream().allMatch(part -> fits(part, width))) {
      int n = parts.size() + 1;
      parts =
          IntStream.range(0, n)
              .mapToObj(
                  k -> table.columns(first + share(count, k, n), first + share(count, k + 1, n)))
              .toList();
    }
    return parts;
  }

  private static List<Table> byRows(Table table, int lines) {
    int count = table.rows().size();
    int n = Math.max(1, share(count, 1, lines - 1 - table.footer().size()));
    return IntStream.range(0, n)
        .mapToObj(k -> table.rows(share(count, k, n), share(count, k + 1, n)))
        .toList();
  }

  /** Returns k n-ths of a count, rounded up. */
  private static int share(int count, int k, int n) {
    return (int) Math.ceil((double) count * k / n);
  }

  private static boolean fits(Table table, double room) {
    List<List<?>> lines = table.lines();
    double width = 0;
    for (int k = 0; k < table.header().size(); k++) {
      double widest = 0;
      for (List<?> line : lines) {
        widest = Math.max(widest, TextWidth.of(Page.Cell.of(line.get(k)).text(), FONT));
      }
      width += widest + COLUMN_GAP;
    }
    return width * LEAST_SCALE <= room;
  }

  /** Without colortbl a shaded cell is a box, and without graphicx nothing is scaled. */
  private static String floating(String kind, List<Table> blocks, boolean first) {
    Table table = blocks.get(0);
    return """
        \\begin{%1$s}[!htp]
        %2$s
        \\centering\\fontsize{8}{9.5}\\selectfont\\setlength{\\tabcolsep}{3pt}
        \\providecommand{\\cellcolor}[2]{\\fboxsep=1pt\\colorbox{#1}{#2}\\kern-1pt}\\providecommand{\\resizebox}[3]{#3}
        \\sbox2{\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{\\begin{tabular}[b]{@{}l@{}}
        %3$s\\end{tabular}}}\\usebox2
        %4$s\\end{%1$s}
        """
        .formatted(
            kind,
            first
                ? "\\caption{%s}\\label{tab:%s}".formatted(escape(table.caption()), table.name())
                : "{\\centering\\footnotesize\\tablename~\\ref{tab:%s}, continued\\par\\smallskip}"
                    .formatted(table.name()),
            blocks.stream()
                .map(LatexTable::tabular)
                .collect(Collectors.joining("\\\\\\noalign{\\medskip}\n")),
            first
                ? "\\par\\smallskip\\parbox{\\ifdim\\wd2<230pt 230pt\\else\\wd2\\fi}{\\fontsize{7}{8.5}\\selectfont %s}\n"
                    .formatted(escape(table.note()))
                : "");
  }

  private static String tabular(Table table) {
    return """
        \\begin{tabular}{%s}
        \\toprule
        %s\\midrule
        %s%s\\bottomrule
        \\end{tabular}%%
        """
        .formatted(
            "l".repeat(table.textColumns())
                + "r".repeat(table.header().size() - table.textColumns()),
            lines(List.of(table.header())),
            lines(table.rows()),
            table.footer().isEmpty() ? "" : "\\midrule\n" + lines(table.footer()));
  }

  private static String lines(List<? extends List<?>> lines) {
    return lines.stream()
        .map(line -> line.stream().map(LatexTable::cell).collect(Collectors.joining(" & ")))
        .map(line -> line + " \\\\\n")
        .collect(Collectors.joining());
  }

  private static String cell(Object content) {
    Page.Cell cell = Page.Cell.of(content);
    String text = escape(cell.text());
    return cell.marked() ? "\\cellcolor{gray!25}{" + text + "}" : text;
  }
}
