package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Connecting a program: import, check, and the run that follows. */
@EnabledOnOs(OS.LINUX)
class CheckCommandTest {
  private static final String PARAMETERS =
      """
      DIMENSION 1
      BB_EXE "$sh box.sh"
      BB_OUTPUT_TYPE PB OBJ
      X0 ( 3 )
      LOWER_BOUND * 0
      UPPER_BOUND * 4
      MAX_BB_EVAL 3
      NM_SEARCH no
      """;

  @TempDir Path folder;

  @Test
  void showsWhichNumberWentWhereAndTheRunKeepsTheEvaluation() throws IOException {
    Path problem = imported("echo >>calls; echo a log; echo 0.5 $(cat \"$1\")");
    Call check = Call.of("check", problem);
    assertThat(check.code()).isEqualTo(Main.DONE);
    assertThat(check.out().replaceAll(" +", " "))
        .contains(
            "x1 3",
            "f 3 minimize standard output, line 2: 0.5 3",
            "c1 0.5 <= 0, broken standard output, line 2: 0.5 3");
    assertThat(Call.of("optimize", problem).out()).contains("3 of 3 evaluations");
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(3);
  }

  @Test
  void oneNumberTooManyIsShownWithBothCounts() throws IOException {
    Call check = Call.of("check", imported("echo 1 2 3"));
    assertThat(check.code()).isEqualTo(Main.NO_SIMULATOR);
    assertThat(check.err()).contains("3 numbers on line 1, but 2 are wanted");
  }

  @Test
  void anUnknownOutputIsAFailure() throws IOException {
    Call check = Call.of("check", imported("echo 1 nan"));
    assertThat(check.code()).isEqualTo(Main.NO_SIMULATOR);
    assertThat(check.err()).contains("f is NaN");
  }

  @Test
  void theRunRecordsTheValuesThatATemplateWrote() throws IOException {
    Files.writeString(folder.resolve("deck"), "cost = {{x:.1f}}\n");
    Path problem =
        Files.writeString(
            folder.resolve("p.toml"),
            """
            command = ["cat", "deck"]
            templates = ["deck"]
            budget = 8
            objective = { name = "cost" }
            variable = [{ name = "x", lower = 0.13, upper = 1.96 }]
            """);
    assertThat(Call.of("check", problem).code()).isEqualTo(Main.DONE);
    assertThat(Call.of("optimize", problem).code()).isEqualTo(Main.DONE);
    List<String> table = Files.readAllLines(folder.resolve("p-run/evaluations.csv"));
    int x = List.of(table.get(0).split(",")).indexOf("x");
    List<List<String>> rows = table.stream().skip(1).map(row -> List.of(row.split(","))).toList();
    assertThat(rows).allSatisfy(row -> assertThat(row.get(x)).isEqualTo(row.get(x + 1)));
    assertThat(rows).map(row -> row.get(x)).contains("0.2").doesNotHaveDuplicates();
  }

  private Path imported(String script) throws IOException {
    Files.writeString(folder.resolve("box.sh"), script);
    Call call = Call.of("import", Files.writeString(folder.resolve("param.txt"), PARAMETERS));
    assertThat(call.err()).contains("NM_SEARCH");
    return Files.writeString(folder.resolve("p.toml"), call.out());
  }
}
