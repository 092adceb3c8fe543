package org.cobrapp.io.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.DelimitedText.Line;
import org.cobrapp.task.InvalidInputException;

/** The rows of a table, however a spreadsheet or another tool saved it: as text or as .xlsx. */
public final class Sheet {
  public static final int MAX_ROWS = 100_000;
  static final int MAX_MEGABYTES = 100;

  /** How an .xlsx file begins, and one with a password or of the older .xls kind. */
  private static final List<String> WORKBOOK_SIGNATURES = List.of("504b0304", "d0cf11e0");

  private final SheetHeader header;
  private final Map<String, Integer> positions;
  private final Decimals decimals;

  /**
   * Reads a file.
   *
   * @param numbers the columns of numbers, which must be there
   * @param texts columns that may be there
   */
  public static Sheet read(Path file, List<String> numbers, List<String> texts) throws IOException {
    return read(
        file,
        Stream.concat(numbers.stream().map(Column::ofNumbers), texts.stream().map(Column::ofText))
            .toList());
  }

  /** Reads a file; of a workbook, the sheet that has the most of these columns. */
  public static Sheet read(Path file, List<Column> columns) throws IOException {
    return new Sheet(SheetHeader.find(tables(file), columns), columns);
  }

  private Sheet(SheetHeader header, List<Column> columns) {
    this.header = header;
    positions = header.positions(columns);
    decimals = new Decimals(header.delimiter());
    List<String> numeric = columns.stream().filter(Column::numeric).map(Column::name).toList();
    int count = 0;
    try {
      for (Row row : rows()) {
        requireWidth(row);
        if (++count > MAX_ROWS) {
          throw new InvalidInputException(
              header.table().name() + " has over 100,000 rows, which is the limit");
        }
        numeric.forEach(name -> decimals.observe(row.text(name)));
      }
    } catch (UncheckedIOException e) {
      throw new InvalidInputException(
          header.table().name()
              + " has a quote that is never closed: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  /** Returns the rows under the header, but for empty ones and repeats of the header. */
  public Iterable<Row> rows() {
    return () ->
        header
            .table()
            .lines(header.delimiter())
            .filter(line -> line.number() > header.line().number())
            .filter(line -> !line.cells().isEmpty() && !line.cells().equals(header.line().cells()))
            .map(Row::new)
            .iterator();
  }

  /** A row under the header. */
  public final class Row {
    private final Line line;

    private Row(Line line) {
      this.line = line;
    }

    /** Returns whether the table has a column. */
    public boolean has(String column) {
      return positions.containsKey(column);
    }

    /** Returns a cell; it is empty if the column is missing. */
    public String text(String column) {
      int index = positions.getOrDefault(column, Integer.MAX_VALUE);
      return index < line.cells().size() ? line.cells().get(index) : "";
    }

    /** Returns a cell's number, with the digits that it shows. */
    public BigDecimal number(String column) {
      try {
        return decimals.parse(text(column));
      } catch (InvalidInputException e) {
        throw refusal(
            "'%s' is '%s', %s".formatted(column, Texts.shortened(text(column)), e.getMessage()));
      }
    }

    /** Returns a cell's number, or nothing where {@link #number} would refuse it. */
    public Optional<BigDecimal> findNumber(String column) {
      try {
        return Optional.of(decimals.parse(text(column)));
      } catch (InvalidInputException e) {
        return Optional.empty();
      }
    }

    public String place() {
      return header.table().place(line);
    }

    public InvalidInputException refusal(String reason) {
      return new InvalidInputException(place() + ": " + reason);
    }
  }

  private static List<DelimitedText> tables(Path file) throws IOException {
    byte[] bytes = Texts.bytes(file, MAX_MEGABYTES);
    String signature = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
    if (WORKBOOK_SIGNATURES.contains(signature)) {
      return Workbook.sheets(file, bytes);
    }
    String text = Texts.decode(bytes);
    if (text.indexOf('\uFFFD') >= 0 && Texts.charset(bytes).equals(StandardCharsets.UTF_8)) {
      // A wrong guess at the code page cannot pass unseen, since the names would not match.
      text = Texts.decode(bytes, Charset.forName("windows-1252"));
    }
    return List.of(new DelimitedText(file.toString(), "line", text));
  }

  /** Between blanks, a missing cell would move the later ones into the wrong columns. */
  private void requireWidth(Row row) {
    int cells = row.line.cells().size();
    int width = header.line().cells().size();
    boolean blanks = header.delimiter() == DelimitedText.BLANKS;
    if (blanks ? cells != width : cells > width) {
      throw row.refusal(
          "it has %s cells, but the header has %s; %s"
              .formatted(
                  cells,
                  width,
                  blanks
                      ? "where blanks separate the cells, none may be empty or hold a blank"
                      : "with decimal commas, separate cells by semicolons"));
    }
  }
}
