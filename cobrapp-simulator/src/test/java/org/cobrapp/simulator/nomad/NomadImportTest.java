package org.cobrapp.simulator.nomad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.simulator.RandomText;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.problem.ProblemFile;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NomadImportTest {
  private static final String PARAMETERS =
      """
      # a pump
      dimension 5
      BB_EXE '$sh pump.sh $>> $log.txt'  # its model
      BB_OUTPUT_TYPE CNT_EVAL PB extra_o OBJ EB-R
      BB_INPUT_TYPE (R I B R R)
      X0 ( 1 2 0 0.5 7 )
      LOWER_BOUND * -1.3
      LOWER_BOUND 0 0
      UPPER_BOUND ( - 4.5 - 2 9 )
      GRANULARITY 3 0.25
      FIXED_VARIABLE 4
      MAX_BB_EVAL 80
      SEED 3
      NM_SEARCH no
      """;

  @TempDir Path folder;

  @Test
  void carriesOverTheVariablesAndNamesTheRest() throws IOException {
    ProblemFile file = imported(folder, PARAMETERS);
    assertThat(file.problem().task().variables())
        .map(Variable::toString)
        .containsExactly(
            "x1 in [0.0, 11.0]",
            "integer x2 in [-1.0, 4.0]",
            "integer x3 in [0.0, 1.0]",
            "x4 in [-1.25, 2.0] in steps of 0.25",
            "x5 in [7.0, 7.0]");
    assertThat(file.problem().task().start().orElseThrow()).containsExactly(1, 2, 0, 0.5, 7);
    assertThat(file.budget()).contains(80);
    assertThat(String.join("\n", NomadImport.read(folder.resolve("param.txt")).notes()))
        .contains("upper bound of x1", "CNT_EVAL", "EB", "$>>", "--seed 3", "NM_SEARCH");
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @CsvSource({"yes, ''", "no, '>\"$1.output\"; echo a log'"})
  void theObjectiveNeedNotComeFirst(String redirection, String target) throws Exception {
    Files.writeString(folder.resolve("pump.sh"), "echo 1 -2 99 3.5 -4 " + target);
    ProblemFile file = imported(folder, PARAMETERS + "BB_REDIRECTION " + redirection);
    Path scratch = Files.createDirectory(folder.resolve("trial"));
    assertThat(file.simulator().simulate(new double[] {1, 2, 0, 0.5, 7}, scratch))
        .containsExactly(3.5, -2, -4);
  }

  @Test
  void findsFilesThatAreNamedFromAFolderAbove() throws IOException {
    Files.writeString(folder.resolve("x0.txt"), "08\n2\n3 4\n");
    Files.writeString(folder.resolve("bb.exe"), "");
    Path below = Files.createDirectory(folder.resolve("nomad"));
    Problem problem =
        imported(below, "DIMENSION 2\nBB_EXE ./bb.exe\nBB_OUTPUT_TYPE OBJ OBJ\nx0 ./x0.txt")
            .problem();
    assertThat(problem.outputNames()).containsExactly("f1", "f2");
    assertThat(problem.task().start().orElseThrow()).containsExactly(8, 2);
    assertThat(Files.readString(below.resolve("problem.toml")))
        .contains("command = [\"../bb.exe\"]", "Only the first point");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dimension 5|''|has no DIMENSION",
        "dimension 5|dimension 5000|line 2: DIMENSION has '5000'",
        "dimension 5|dimension 4|has 5 values, but DIMENSION is 4",
        "OBJ|PB|has no OBJ",
        "extra_o|MAX|line 4: BB_OUTPUT_TYPE has 'MAX'",
        "I B|I C|under choices",
        "-1.3|-1,3|line 7: LOWER_BOUND has '-1,3'",
        "3 0.25|5 0.25|within the variables 0-4",
        "SEED 3|DIMENSION 5|given twice"
      })
  void aMistakeGetsItsLine(String right, String wrong, String fault) {
    assertThatThrownBy(() -> imported(folder, PARAMETERS.replace(right, wrong)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("param.txt", fault);
  }

  @Property(seed = "1", tries = 500)
  void anyEditGivesAProblemFileThatOpensOrAClearError(@ForAll long seed) throws IOException {
    Path own = Files.createTempDirectory("nomad");
    String text =
        RandomText.edited(
            new SplittableRandom(seed),
            PARAMETERS,
            " ",
            "\n",
            "(",
            ")",
            "*",
            "-",
            "\"",
            "'",
            "$",
            "e999",
            "1e-300",
            "99999999999",
            "0-9",
            "nan",
            "\\",
            "\0",
            "#",
            "{{",
            ".",
            "/");
    try {
      assertThat(imported(own, text).problem().variableNames()).startsWith("x1");
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith(own.resolve("param.txt").toString());
    } finally {
      Files.deleteIfExists(own.resolve("problem.toml"));
      Files.delete(own.resolve("param.txt"));
      Files.delete(own);
    }
  }

  private static ProblemFile imported(Path folder, String parameters) throws IOException {
    Path file = Files.writeString(folder.resolve("param.txt"), parameters);
    return ProblemFile.read(
        Files.writeString(folder.resolve("problem.toml"), NomadImport.read(file).problemFile()));
  }
}
