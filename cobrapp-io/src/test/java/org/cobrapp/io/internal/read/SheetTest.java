package org.cobrapp.io.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cobrapp.io.internal.write.Csv;
import org.cobrapp.task.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
  private static final List<String> COLUMNS = List.of("Länge", "mass");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Länge,mass\n0.5,1234.5\n",
        "\uFEFFLänge,mass\r\n0.5,1234.5\r\n",
        "Länge;mass\n0,5;1.234,5\n",
        "Trials\n\nMASS\tlänge\n1234.5\t5E-01\n\t\n",
        "sep=;\nLänge;mass;;\r0,5;1234,5;;\r",
        "\"Länge\",\"mass\"\n\"0.5\",\"1,234.5\"",
        "%eval_id interface     Länge      mass \n1    NO_ID      0.5    1234.5 \n",
        "# Länge [mm],mass (kg)\n0.5,1234.5\n",
        "mass (old),Länge,mass\n7,0.5,1234.5\n",
        " Länge , mass ,remark\n 0.5 , 1.2345D+03 ,x\n"
      })
  void readsWhatSpreadsheetsSave(String text) throws IOException {
    for (String charset :
        text.startsWith("\uFEFF")
            ? List.of("UTF-8", "UTF-16LE")
            : List.of("UTF-8", "UTF-16", "windows-1252")) {
      List<Sheet.Row> rows = read(folder, text.getBytes(charset));
      assertThat(rows).hasSize(1);
      assertThat(COLUMNS.stream().map(name -> rows.get(0).number(name).doubleValue()))
          .containsExactly(0.5, 1234.5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Länge;mass/1.234;2|may be decimal",
        "Länge,mass/0,5,1,5|semicolons",
        "Länge,weight/1,2|no column 'mass'",
        "Länge,mass,mass/1,2,3|no single column",
        "Länge,mass/1,2/3 cm,4|line 3: 'Länge' is '3 cm'",
        "Länge,mass (g),mass (kg)/1,2,3|no single column",
        "id Länge mass/1 2|none may be empty",
        "Länge,mass/1,\"2|quote"
      })
  void namesWhatIsAmbiguous(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> numbers(folder, text.replace('/', '\n')))
        .withMessageContaining(cause);
  }

  @Test
  void refusesWhatIsPastItsLimits() throws IOException {
    assertThat(numbers(folder, "Länge,mass\n" + "1,2\n".repeat(100_000))).hasSize(200_000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> numbers(folder, "Länge,mass\n" + "1,2\n".repeat(100_001)))
        .withMessageContaining("100,000 rows");
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(100_000_001);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sheet.read(huge, COLUMNS, List.of()))
        .withMessageContaining("100 MB");
  }

  @Property(seed = "1", tries = 300)
  void whatIsWrittenIsReadExactly(@ForAll long bits, @ForAll double plain) throws IOException {
    double any =
        Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) + 0.0 : 1;
    assertThat(inNewFolder(Csv.line(COLUMNS) + Csv.line(List.of(any, plain + 0.0))))
        .containsExactly(any, plain + 0.0);
  }

  @Property(seed = "1", tries = 500)
  void anyTextGivesNumbersOrAClearError(@ForAll("cells") String body) throws IOException {
    try {
      assertThat(inNewFolder("Länge,mass\n" + body)).allMatch(Double::isFinite);
    } catch (IllegalArgumentException e) {
      assertThat(e).isInstanceOf(InvalidInputException.class).hasMessageContaining("sheet.csv");
    }
  }

  @Provide
  Arbitrary<String> cells() {
    return Arbitraries.of(
            "1", "23", "999", ",", ",", ".", ";", "\n", "\r", "\"", "'", "e", "-", " ", "\0", "NaN",
            "\uFFFD")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  private static List<Double> inNewFolder(String text) throws IOException {
    Path scratch = Files.createTempDirectory("sheet");
    try {
      return numbers(scratch, text);
    } finally {
      Files.delete(scratch.resolve("sheet.csv"));
      Files.delete(scratch);
    }
  }

  private static List<Double> numbers(Path folder, String text) throws IOException {
    return read(folder, text.getBytes(StandardCharsets.UTF_8)).stream()
        .flatMap(row -> COLUMNS.stream().map(name -> row.number(name).doubleValue()))
        .toList();
  }

  private static List<Sheet.Row> read(Path folder, byte[] bytes) throws IOException {
    List<Sheet.Row> rows = new ArrayList<>();
    Sheet.read(Files.write(folder.resolve("sheet.csv"), bytes), COLUMNS, List.of())
        .rows()
        .forEach(rows::add);
    return rows;
  }
}
