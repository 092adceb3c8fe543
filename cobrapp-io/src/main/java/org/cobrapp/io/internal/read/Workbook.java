package org.cobrapp.io.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cobrapp.io.internal.write.Csv;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.InvalidInputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Turns an .xlsx file's visible sheets into CSV text, in which each row keeps its number. */
final class Workbook {
  /** A small file may unpack to any size, so a CSV file's limit holds for that too. */
  private static final long MOST_BYTES = Sheet.MAX_MEGABYTES * 1_000_000L;

  /** The parts of a number format that are not codes: quoted, escaped or in brackets. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern DATE_CODE = Pattern.compile("[dyDY]|[mM]{3}");

  private final Path file;
  private long room = MOST_BYTES;

  private Workbook(Path file) {
    this.file = file;
  }

  static List<DelimitedText> sheets(Path file, byte[] bytes) {
    try {
      new Workbook(file).measure(bytes);
      return new Workbook(file).read(bytes);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) { // the library throws many kinds at a damaged file
      throw new InvalidInputException(
          file
              + " is damaged, has a password, or is not an .xlsx workbook; save it as .xlsx or CSV",
          e);
    }
  }

  /** Unpacks the file once to count its bytes, since the sizes that it states may be false. */
  private void measure(byte[] bytes) throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = 0; count >= 0; count = in.read(buffer)) {
            use(count);
          }
        }
      }
    }
  }

  private List<DelimitedText> read(byte[] bytes) throws IOException {
    List<DelimitedText> tables = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      for (var sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
          try (Stream<Row> rows = sheet.openStream()) {
            String name = file + ", sheet '" + Texts.shortened(sheet.getName()) + "'";
            tables.add(new DelimitedText(name, "row", text(rows.iterator())));
          }
        }
      }
    }
    if (tables.isEmpty()) {
      throw new InvalidInputException(file + " has no visible sheet");
    }
    return tables;
  }

  private String text(Iterator<Row> rows) {
    StringBuilder text = new StringBuilder();
    int lines = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      int empty = Math.max(0, row.getRowNum() - 1 - lines);
      use(empty);
      List<String> cells = row.stream().map(Workbook::text).toList();
      cells.forEach(cell -> use(cell.length() + 1));
      text.append("\n".repeat(empty)).append(Csv.line(cells));
      lines += empty + 1;
    }
    return text.toString();
  }

  /** Returns a cell's value; for a formula, the one that was last computed. */
  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof Number number)) {
      Object value = Objects.requireNonNullElse(cell.getValue(), "");
      return value.toString().replace('\n', ' ').replace('\r', ' ');
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (DATE_CODE.matcher(LITERAL.matcher(Texts.shortened(format)).replaceAll("")).find()) {
      return "a date"; // as a spreadsheet makes of a typed 1.5, and stores as a count of days
    }
    return Decimals.unambiguous(Numbers.exact(number.doubleValue()));
  }

  private void use(int bytes) {
    room -= bytes;
    if (room < 0) {
      throw new InvalidInputException(
          "%s has over %s MB once unpacked, which is the limit for such a file"
              .formatted(file, Sheet.MAX_MEGABYTES));
    }
  }
}
