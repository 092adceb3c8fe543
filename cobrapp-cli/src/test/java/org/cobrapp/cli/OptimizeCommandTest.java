package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
@Timeout(180)
class OptimizeCommandTest {
  /** The least x² + y² with x + y ≥ 1 is 0.5. Each call is logged. */
  private static final String HALF_PLANE =
      "cat \"$1\" >>calls; awk '{ printf \"%.17g %.17g\\n\", $1 * $1 + $2 * $2, $1 + $2 }' \"$1\"";

  @TempDir Path folder;

  @Test
  void findsTheOptimumAndALargerBudgetExtends() throws IOException {
    Path problem = problem(HALF_PLANE);
    assertThat(Call.of("optimize", problem, "--budget", 4).out())
        .contains("The budget is spent: 4 of 4");
    Call call = Call.of("optimize", problem, "--json", "--workers", 2);
    assertThat(call.code()).isZero();
    JsonNode json = new ObjectMapper().readTree(call.out());
    assertThat(json.get("status").asText()).isEqualTo("budget_spent");
    assertThat(json.at("/variables/x").asDouble()).isCloseTo(0.5, within(0.03));
    assertThat(json.at("/recommended/variables")).isEqualTo(json.get("variables"));
    assertThat(json.at("/recommended/constraints")).isEqualTo(json.get("constraints"));
    assertThat(json.at("/noise/sum").asDouble(1)).isZero();
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(40).doesNotHaveDuplicates();
    assertThat(Call.of("report", folder.resolve("p-run")).out())
        .containsPattern("sum .* >= 1 +active");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"echo 1 0|3|BROKEN", "echo no licence >&2; false|4|no licence"})
  void theExitCodeSaysWhatWentWrong(String script, int code, String words) throws IOException {
    Call call = Call.of("optimize", problem(script), "--budget", 3);
    assertThat(call.code()).isEqualTo(code);
    assertThat(call.out()).contains(words);
  }

  @Test
  void realKillsLoseAndRepeatNothing() throws Exception {
    Call.of("optimize", problem(HALF_PLANE), "--out", folder.resolve("unbroken"));
    Files.delete(folder.resolve("calls"));
    for (int calls : List.of(1, 5, 14, 22, 31)) {
      Process process = Launch.start(folder, ":", "optimize", "p.toml");
      Launch.awaitLines(process, folder.resolve("calls"), calls);
      Thread.sleep(calls % 7);
      process.destroyForcibly().waitFor();
    }
    assertThat(Call.of("optimize", folder.resolve("p.toml")).code()).isZero();
    assertThat(rows("p-run")).isEqualTo(rows("unbroken"));
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .hasSizeBetween(40, 45); // a kill may cut one evaluation short
  }

  @Test
  void aSecondProcessIsRefusedAndCtrlCEndsTheChildren() throws Exception {
    Path problem =
        problem("test -f calls && { echo $$ >>pids; exec sleep 999; }; echo >calls; echo 7 1");
    Process process =
        Launch.start(folder, "set -- env --default-signal=INT \"$@\"", "optimize", "p.toml");
    Launch.awaitLines(process, folder.resolve("pids"), 1);
    Call.of("optimize", problem).assertRefused("in use");
    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    assertThat(process.waitFor()).isEqualTo(130);
    assertThat(folder.resolve("out.txt"))
        .content()
        .contains(
            "Interrupted: 1 of 40 evaluations, 0 failed, 1 pending", "The best design is trial 1");
    assertThat(ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pids")).strip())))
        .isEmpty();
  }

  @Test
  void aFileThatCannotGrowStopsTheRunBeforeAnEvaluation() throws Exception {
    Path problem = problem(HALF_PLANE);
    assertThat(Launch.start(folder, "ulimit -f 4", "optimize", "p.toml").waitFor()).isEqualTo(1);
    assertThat(folder.resolve("out.txt"))
        .content()
        .contains("Cannot write", "the same command goes on");
    assertThat(Call.of("optimize", problem).code()).isZero();
    assertThat(Files.readAllLines(folder.resolve("calls"))).hasSize(40).doesNotHaveDuplicates();
  }

  @Test
  void askAndTellTakeResultsInPiecesAndOnlyOnce() throws IOException {
    Path problem = problem("");
    List<String> form = Call.of("ask", problem, "--count", 3).out().lines().toList();
    assertThat(form).hasSize(4).startsWith("trial,x,y,objective,sum", "1,0,0,,");
    Path filled =
        Files.write(
            folder.resolve("filled.csv"),
            List.of(
                form.get(0),
                form.get(3).replace(",,", ",failed,"),
                form.get(2),
                "1,0,0,4,2",
                ",1,1,3,2"));
    assertThat(Call.of("tell", problem, filled).err()).contains("New results: 3");
    assertThat(Call.of("tell", problem, filled).err()).contains("New results: 0");
    assertThat(Call.of("ask", problem, "--pending").out().lines())
        .containsExactly(form.get(0), form.get(2));
    Files.write(filled, List.of(form.get(0), form.get(2).replace(",,", ",1,1"), "9,0,1,4,2"));
    Call.of("tell", problem, filled).assertRefused("line 3", "never asked");
    assertThat(Call.of("report", folder.resolve("p-run")).out())
        .contains("3 of 40 evaluations, 1 failed, 1 pending", "trial 4");
  }

  @Test
  void anOutageExitsWithItsErrorAndTheSameCommandGoesOn() throws IOException {
    Path problem =
        problem("test -f calls -a ! -f up && { echo no licence >&2; exit 1; }; " + HALF_PLANE);
    Call down = Call.of("optimize", problem, "--budget", 5);
    assertThat(down.code()).isEqualTo(4);
    assertThat(down.err()).contains("stopped working: exit code 1: no licence");
    assertThat(down.out()).contains("1 of 5 evaluations, 0 failed");

    Files.createFile(folder.resolve("up"));

    assertThat(Call.of("optimize", problem, "--budget", 5).out())
        .contains("5 of 5 evaluations, 0 failed");
  }

  @Test
  void theFirstUnreadableEvaluationIsShownAtOnceAndOnlyOnce() throws IOException {
    String err = Call.of("optimize", problem("echo 1 2 3"), "--budget", 2).err();

    assertThat(err)
        .containsOnlyOnce("ended well")
        .containsSubsequence("Trial 1 ended well", "1 2 3", "optimize: 1 of 2");
  }

  @Test
  void aRunKeepsItsFlagsAndTakesCorrectionsAndAmendments() throws IOException {
    Path problem = problem("");
    Path told =
        Files.writeString(folder.resolve("told.csv"), "trial,x,y,objective,sum\n1,0,0,40,2");
    Call.of("ask", problem, "--budget", 50, "--replicates");
    assertThat(Call.of("tell", problem, told).out()).contains("1 of 50");
    assertThat(folder.resolve("p-run/run.json")).content().contains("\"replicates\" : true");

    Files.writeString(told, "trial,x,y,objective,sum\n1,0,0,4,2");
    Call.of("tell", problem, told).assertRefused("--correct");
    assertThat(Call.of("tell", "--correct", problem, told).err()).contains("was 40, and is now 4");

    Files.writeString(problem, Files.readString(problem).replace("min = 1", "min = 3"));
    Call.of("ask", problem).assertRefused("--amend");
    assertThat(Call.of("ask", problem, "--amend", "--no-replicates", "--budget", 1).err())
        .contains("is now 'sum >= 3'", "no more trials: the budget of 1");
    assertThat(folder.resolve("p-run/run.json")).content().contains("\"replicates\" : false");
  }

  @Test
  void outOfMemoryIsOneLineThatNamesTheCure() throws Exception {
    problem("");
    Files.writeString(folder.resolve("old.csv"), "x,y,objective,sum" + " ".repeat(20_000_000));

    Process process =
        Launch.start(
            folder, "set -- \"$1\" -Xmx16m \"${@:2}\"", "ask", "p.toml", "--warm-start", "old.csv");

    assertThat(process.waitFor()).isOne();
    assertThat(Files.readAllLines(folder.resolve("out.txt")))
        .singleElement()
        .asString()
        .contains("JAVA_OPTS=-Xmx");
  }

  private Path problem(String script) throws IOException {
    Files.writeString(folder.resolve("simulate.sh"), script);
    return Files.writeString(
        folder.resolve("p.toml"),
        """
        command = ["sh", "simulate.sh"]
        budget = 40
        variable = [{name = "x", lower = -2, upper = 2}, {name = "y", lower = -2, upper = 2}]
        constraint = [{name = "sum", min = 1}]
        """);
  }

  private List<String> rows(String run) throws IOException {
    return Files.readAllLines(folder.resolve(run).resolve("evaluations.csv")).stream()
        .map(row -> row.replaceFirst(",[\\d.]+,$", ""))
        .toList();
  }
}
