package org.cobrapp.io.internal.report;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.cobrapp.io.internal.write.Page;

/** Sets a table in plain text. */
final class TerminalTable {
  private static final int GAP = 2;
  private static final int PROSE_WIDTH = 100;
  private static final Pattern POWER_OF_TEN = Pattern.compile("×10([⁻⁰¹²³⁴-⁹]+)");

  private TerminalTable() {}

  static String of(Table table) {
    List<List<String>> lines =
        table.lines().stream()
            .map(line -> line.stream().map(TerminalTable::cell).toList())
            .toList();
    int[] widths =
        IntStream.range(0, table.header().size())
            .map(k -> GAP + lines.stream().mapToInt(l -> l.get(k).length()).max().orElseThrow())
            .toArray();
    String rule = "-".repeat(Arrays.stream(widths).sum() - GAP) + "\n";
    StringBuilder text = new StringBuilder(prose(table.caption())).append('\n');
    for (int i = 0; i < lines.size(); i++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = lines.get(i).get(column);
        line.append(cell).append(" ".repeat(widths[column] - cell.length()));
      }
      text.append(i == 1 || i == 1 + table.rows().size() ? rule : "")
          .append(line.toString().stripTrailing())
          .append('\n');
    }
    return text.append('\n').append(prose(table.note())).toString();
  }

  private static String prose(String text) {
    return WordUtils.wrap(ascii(text).replace("shaded", "starred"), PROSE_WIDTH, "\n", false)
        + "\n";
  }

  private static String cell(Object content) {
    Page.Cell cell = Page.Cell.of(content);
    return ascii(cell.text()) + (cell.marked() ? " *" : "");
  }

  /** Replaces the tables' own signs, which not every terminal shows. */
  private static String ascii(String text) {
    return POWER_OF_TEN
        .matcher(text)
        .replaceAll(power -> "e" + Normalizer.normalize(power.group(1), Normalizer.Form.NFKC))
        .replace("₁₀", "10")
        .replace("χ²", "chi-square")
        .replace("±", "+-")
        .replace('−', '-')
        .replaceAll("\\p{Cntrl}", " ");
  }
}
