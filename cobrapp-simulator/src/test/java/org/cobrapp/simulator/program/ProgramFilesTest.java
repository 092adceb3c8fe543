package org.cobrapp.simulator.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that a program gets and those that it writes. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProgramFilesTest {
  private static final Task TASK =
      Task.builder()
          .real("a", 0.004, 1)
          .real("b", 0, 1)
          .choices("m", "steel", "$(touch x) \"y\"")
          .linear(LinearConstraint.atMost(Map.of("a", 1, "b", 1), 0.995))
          .build();
  private static final double[] POINT = {0.25, 0.5, 1};
  private static final Output IN_FILE = Output.named("f").inFile("out.txt");

  @TempDir Path folder;
  private Path scratch;

  @BeforeEach
  void makeScratch() throws IOException {
    scratch = Files.createDirectory(folder.resolve("trial"));
  }

  @Test
  void aChoiceIsQuotedInThePointFileAndIsOneArgument() throws Exception {
    List<String> command = List.of("sh", "-c", "printf %s \"$0\" >seen; echo 1", "{{m}}");
    Program.of(command, folder, TASK, List.of(Output.named("f"))).run(POINT, scratch);
    assertThat(folder.resolve("seen")).hasContent("$(touch x) \"y\"");
    assertThat(folder.resolve("x")).doesNotExist();
    assertThat(scratch.resolve("point.txt")).hasContent("0.25 0.5 \"$(touch x) \\\"y\\\"\"");
  }

  @Test
  void withTemplatesItRunsInItsOwnFolderAndStillFindsItsScript() throws Exception {
    Files.createDirectory(folder.resolve("in"));
    Files.writeString(folder.resolve("in/deck"), "{{m}}\npeak {{a:.3f}}\n");
    Files.writeString(folder.resolve("out.txt"), "peak 9\n");
    Files.writeString(folder.resolve("solve.sh"), "cp \"$1\" \"$2\"; echo 7 $#");
    Simulation simulation =
        Program.of(
                List.of("sh", "solve.sh", "./in/deck", "out.txt"),
                folder,
                TASK,
                List.of(IN_FILE.matching("peak (\\S+)"), Output.named("arguments")))
            .withTemplates(List.of("in/deck"))
            .withOrder(List.of("_", "arguments"))
            .run(POINT, scratch);
    assertThat(simulation.outputs()).containsExactly(0.25, 2);
    assertThat(simulation.sources().get(0))
        .isEqualTo(new Simulation.Source("f", "out.txt, line 2", "peak 0.250"));
    assertThat(simulation.warnings()).singleElement().asString().contains("never sees b");
    assertThat(folder.resolve("out.txt")).hasContent("peak 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "x-UTF-16LE-BOM"})
  void aTemplateKeepsItsOtherBytes(String name) throws Exception {
    Charset charset = Charset.forName(name);
    Files.writeString(folder.resolve("deck"), "** Länge\r\n{{a}}\t\r\n", charset);
    shell("echo 1", Output.named("f")).withTemplates(List.of("deck")).run(POINT, scratch);
    assertThat(scratch.resolve("deck"))
        .hasBinaryContent("** Länge\r\n0.25\t\r\n".getBytes(charset));
  }

  @Test
  void aRoundedPointMeetsTheBoundsAndTheKnownConstraints() {
    Program program = shell("echo {{a:.2f}} {{b:.2f}}", Output.named("f"));
    assertThat(program.asWritten(new double[] {0.123, 0.456, 0}, x -> true))
        .containsExactly(0.12, 0.46, 0);
    assertThat(program.asWritten(new double[] {0.004, 0.5, 0}, x -> false))
        .containsExactly(0.01, 0.5, 0);
    assertThat(program.asWritten(new double[] {0.497, 0.498, 0}, x -> true))
        .isIn(
            new double[] {0.49, 0.5, 0}, new double[] {0.5, 0.49, 0}, new double[] {0.49, 0.49, 0});
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.txt", "\"$COBRAPP_SCRATCH/out.txt\""})
  void aFileFromAnEarlierEvaluationIsNotRead(String target) throws Exception {
    assertThat(shell("echo 5 >" + target, IN_FILE).simulate(POINT, scratch)).containsExactly(5);
    assertThatThrownBy(() -> shell("echo 3", IN_FILE, Output.named("g")).run(POINT, scratch))
        .hasMessage("the program did not write the file out.txt")
        .isInstanceOfSatisfying(
            UnreadableOutputException.class,
            e -> assertThat(e.outputs()).containsExactly(Double.NaN, 3));
  }

  @Test
  void workersThatShareAFileAreStopped() throws Exception {
    Program program =
        shell(
            "echo >>begun; until [ $(wc -l <begun) = 2 ]; do sleep 0.02; done; echo 1 >out.txt",
            IN_FILE);
    Path other = Files.createDirectory(folder.resolve("other"));
    FutureTask<Simulation> second = new FutureTask<>(() -> program.run(POINT, other));
    new Thread(second).start();
    assertThatThrownBy(() -> program.run(POINT, scratch))
        .isInstanceOf(CannotStartException.class)
        .hasMessageContaining("COBRAPP_SCRATCH");
    assertThatThrownBy(second::get).hasCauseInstanceOf(CannotStartException.class);
  }

  @Test
  void theFingerprintFollowsTheScriptAndTheOutputs() throws IOException {
    Files.writeString(folder.resolve("solve.sh"), "echo 1 2");
    List<Output> outputs = List.of(Output.named("f"), Output.named("g"));
    Program program = Program.of(List.of("sh", "solve.sh"), folder, TASK, outputs);
    String before = program.fingerprint();
    assertThat(Program.of(List.of("sh", "solve.sh"), folder, TASK, outputs).fingerprint())
        .isEqualTo(before)
        .isNotEqualTo(program.withOrder(List.of("g", "f")).fingerprint());
    Files.writeString(folder.resolve("solve.sh"), "echo 2 1");
    assertThat(program.fingerprint()).isNotEqualTo(before);
  }

  private Program shell(String script, Output... outputs) {
    return Program.of(List.of("sh", "-c", script), folder, TASK, List.of(outputs));
  }
}
