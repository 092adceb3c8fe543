package org.cobrapp.io.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cobrapp.task.InvalidInputException;

/**
 * The rows of a CSV file, however a spreadsheet saved it. The header is the first row that has the
 * most of the wanted names, under any of the usual delimiters.
 */
public final class Sheet {
  public static final int MAX_ROWS = 100_000;
  private static final int MAX_MEGABYTES = 100;

  /** The header is sought within this many rows. */
  private static final int TITLE_ROWS = 30;

  private record Header(char delimiter, int row, List<String> cells, long matches) {}

  private final Path file;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Decimals decimals;

  /**
   * Reads a file.
   *
   * @param numbers the columns of numbers, which must be there
   * @param texts columns that may be there
   */
  public static Sheet read(Path file, List<String> numbers, List<String> texts) throws IOException {
    byte[] bytes = Texts.bytes(file, MAX_MEGABYTES);
    if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
      throw new InvalidInputException(file + " is a workbook or an archive; save it as CSV");
    }
    String text = Texts.decode(bytes);
    boolean legacy =
        text.indexOf('\uFFFD') >= 0 && Texts.charset(bytes).equals(StandardCharsets.UTF_8);
    // A wrong guess at the code page cannot pass unseen, since the names would not match.
    return new Sheet(
        file, legacy ? Texts.decode(bytes, Charset.forName("windows-1252")) : text, numbers, texts);
  }

  private Sheet(Path file, String text, List<String> numbers, List<String> texts)
      throws IOException {
    this.file = file;
    List<String> names = Stream.concat(numbers.stream(), texts.stream()).toList();
    Header header = header(text, names.stream().map(Sheet::folded).collect(Collectors.toSet()));
    locate(names, header.cells());
    numbers.forEach(name -> require(name, header.cells()));
    decimals = new Decimals(header.delimiter());
    try (CSVParser parser = parser(text, header.delimiter())) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record);
        if (record.getRecordNumber() > header.row()
            && !cells.isEmpty()
            && !cells.equals(header.cells())) {
          add(new Row(parser.getCurrentLineNumber(), cells), header.cells().size(), numbers);
        }
      }
    } catch (UncheckedIOException e) {
      throw new InvalidInputException(
          file
              + " has a quote that is never closed: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  public List<Row> rows() {
    return rows;
  }

  public boolean has(String column) {
    return columns.containsKey(column);
  }

  /** A row under the header. */
  public final class Row {
    private final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      this.line = line;
      this.cells = cells;
    }

    /** Returns a cell; it is empty if the column is missing. */
    public String text(String column) {
      int index = columns.getOrDefault(column, Integer.MAX_VALUE);
      return index < cells.size() ? cells.get(index) : "";
    }

    /** Returns a cell's number, with the digits that it shows. */
    public BigDecimal number(String column) {
      try {
        return decimals.parse(text(column));
      } catch (IllegalArgumentException e) {
        throw refusal(
            "'%s' is '%s', %s".formatted(column, Texts.shortened(text(column)), e.getMessage()));
      }
    }

    public String place() {
      return file + ", line " + line;
    }

    public InvalidInputException refusal(String reason) {
      return new InvalidInputException(place() + ": " + reason);
    }
  }

  private void add(Row row, int width, List<String> numbers) {
    if (row.cells.size() > width) {
      throw row.refusal(
          "it has %s cells, but the header has %s; with decimal commas, separate cells by semicolons"
              .formatted(row.cells.size(), width));
    }
    if (rows.size() == MAX_ROWS) {
      throw new InvalidInputException(file + " has over 100,000 rows, which is the limit");
    }
    rows.add(row);
    numbers.forEach(name -> decimals.observe(row.text(name)));
  }

  /** An exact name wins, so that columns may differ in letter case alone. */
  private void locate(List<String> names, List<String> header) {
    Set<String> exact = Set.copyOf(names);
    Map<String, List<Integer>> found = new HashMap<>();
    for (int i = 0; i < header.size(); i++) {
      String cell = header.get(i);
      found
          .computeIfAbsent(
              exact.contains(cell) ? "=" + cell : "~" + folded(cell), key -> new ArrayList<>())
          .add(i);
    }
    for (String name : names) {
      List<Integer> places =
          found.getOrDefault("=" + name, found.getOrDefault("~" + folded(name), List.of()));
      if (places.size() > 1 || (places.size() == 1 && columns.containsValue(places.get(0)))) {
        throw new InvalidInputException(
            "%s has no single column for '%s'; give exactly one that name".formatted(file, name));
      }
      places.forEach(place -> columns.put(name, place));
    }
  }

  private void require(String name, List<String> header) {
    if (!has(name)) {
      throw new InvalidInputException(
          "%s has no column '%s'; its header is: %s"
              .formatted(file, name, Texts.shortened(String.join(", ", header))));
    }
  }

  private static Header header(String text, Set<String> wanted) throws IOException {
    Header best = new Header(',', 0, List.of(), -1);
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      try (CSVParser parser = parser(text, delimiter)) {
        Iterator<CSVRecord> records = parser.iterator();
        for (int row = 1; row <= TITLE_ROWS && records.hasNext(); row++) {
          List<String> cells = cells(records.next());
          long matches = cells.stream().map(Sheet::folded).filter(wanted::contains).count();
          best = matches > best.matches() ? new Header(delimiter, row, cells, matches) : best;
        }
      } catch (UncheckedIOException e) {
        // Quotes that do not close under this delimiter are reported if it wins.
      }
    }
    return best;
  }

  private static CSVParser parser(String text, char delimiter) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setTrailingData(true)
            .setIgnoreSurroundingSpaces(true)
            .get());
  }

  /**
   * Returns the cells without the apostrophe that marks text, and without empty ones at the end.
   */
  private static List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>();
    for (String raw : record) {
      String cell = raw.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "").strip();
      cells.add(cell.startsWith("'") ? cell.substring(1) : cell);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
