package org.cobrapp.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.task.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The workbooks are put together from ECMA-376's parts, so that no writer's habits hide a fault.
 */
class WorkbookTest {
  private static final String HEADER = row(3, text("A3", "width"), text("C3", "mass"));

  @TempDir Path folder;

  @Test
  void readsTheSheetThatHasTheColumnsWithItsFormulasValues() throws IOException {
    String rows =
        row(4, number("A4", "0.33300000000000002"), "<c r='C4'><f>A4*2</f><v>6.66E-1</v></c>")
            + row(6, text("A6", "0,5"), number("C6", "1.234"));

    assertThat(cells(workbook(HEADER + rows))).containsExactly("0.333", "0.666", "0.5", "1.234");
  }

  @Test
  void aDateOrAnErrorIsNoNumber() {
    String date = row(7, "<c r='A7' s='1'><v>45413</v></c>", number("C7", "1"));
    String error = row(4, number("A4", "1"), "<c r='C4' t='e'><f>1/0</f><v>#DIV/0!</v></c>");

    assertThatThrownBy(() -> cells(workbook(HEADER + date)))
        .hasMessageContaining("sheet 'Trials', row 7: 'width' is 'a date'");
    assertThatThrownBy(() -> cells(workbook(HEADER + error))).hasMessageContaining("#DIV/0!");
  }

  @Test
  void aSmallFileThatUnpacksPastTheLimitIsRefused() throws IOException {
    byte[] blanks = workbook(HEADER + " ".repeat(100_000_000));
    byte[] farRow = workbook(HEADER + row(2_000_000_000, number("A2000000000", "1")));

    assertThat(blanks.length).isLessThan(200_000);
    assertThatThrownBy(() -> cells(blanks)).hasMessageContaining("100 MB once unpacked");
    assertThatThrownBy(() -> cells(farRow)).isInstanceOf(InvalidInputException.class);
  }

  @Property(seed = "1", tries = 200)
  void aDamagedWorkbookGivesTextOrAClearError(
      @ForAll @IntRange(min = 4, max = 5_000) int place, @ForAll byte value) throws IOException {
    byte[] bytes = workbook(HEADER + row(4, number("A4", "1"), number("C4", "2")));
    bytes[place % bytes.length] = value;
    try {
      assertThat(Workbook.sheets(Path.of("old.xlsx"), bytes)).isNotEmpty();
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("old.xlsx");
    }
  }

  private List<String> cells(byte[] workbook) throws IOException {
    Path file = Files.write(folder.resolve("old.xlsx"), workbook);
    List<String> cells = new ArrayList<>();
    for (Sheet.Row row : Sheet.read(file, List.of("width", "mass"), List.of()).rows()) {
      cells.add(row.number("width").toString());
      cells.add(row.number("mass").toString());
    }
    return cells;
  }

  private static String row(int number, String... cells) {
    return "<row r='" + number + "'>" + String.join("", cells) + "</row>";
  }

  private static String text(String cell, String text) {
    return "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>".formatted(cell, text);
  }

  private static String number(String cell, String digits) {
    return "<c r='%s'><v>%s</v></c>".formatted(cell, digits);
  }

  /** Returns a workbook with a sheet of notes, and then one with these rows. Style 1 is a date. */
  private static byte[] workbook(String rows) throws IOException {
    String schemas = "http://schemas.openxmlformats.org/";
    String kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String sheet = "<worksheet><sheetData>%s</sheetData></worksheet>";
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>
        <Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"""
            .formatted(kind, kind));
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns:r='%sofficeDocument/2006/relationships'><sheets>
        <sheet name='Notes' sheetId='1' r:id='a'/><sheet name='Trials' sheetId='2' r:id='b'/>
        </sheets></workbook>"""
            .formatted(schemas));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships><Relationship Id='a' Target='worksheets/a.xml'/>
        <Relationship Id='b' Target='worksheets/b.xml'/></Relationships>""");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>");
    parts.put("xl/worksheets/a.xml", sheet.formatted(row(1, text("A1", "mass"))));
    parts.put("xl/worksheets/b.xml", sheet.formatted(rows));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
