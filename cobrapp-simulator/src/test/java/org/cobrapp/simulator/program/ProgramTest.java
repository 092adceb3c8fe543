package org.cobrapp.simulator.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
@Timeout(120)
class ProgramTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo 1000 -2",
        "echo 1000; echo -2",
        "echo 1 2; echo 1.0D+03 -2.; echo done in 3 s",
        "printf '1e3\\t-.2E1\\r\\n1 2 3\\r\\n'",
        "cat; printf '1000 -2'",
        "cat \"$1\"",
        "test -d \"$COBRAPP_SCRATCH\" && echo 1000 -2"
      })
  void findsTheOutputs(String script) throws Exception {
    assertThat(run(shell(script))).containsExactly(1000, -2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo 1 2; echo no licence >&2; exit 3|exit code 3: no licence",
        "echo 1 2 3|standard output has 3 numbers on line 1, but 2 are wanted (output 1, output 2); it ends with line 1 \"1 2 3\"",
        "kill -SEGV $$|exit code 139"
      })
  void aFailureQuotesTheProgram(String script, String reason) {
    assertThatThrownBy(() -> run(shell(script))).hasMessage(reason);
  }

  @Test
  void aLastLineOfNanIsNotPassedOver() throws Exception {
    assertThat(run(shell("echo 1 2; echo -nan Infinity")))
        .containsExactly(Double.NaN, Double.POSITIVE_INFINITY);
  }

  @Test
  void aChattyProgramIsDrainedAndItsLogCapped() throws Exception {
    assertThat(
            run(
                shell(
                    "yes iteration | head -c 50000000; head -c 50000000 /dev/zero >&2; echo; echo 1 2")))
        .containsExactly(1, 2);
    assertThat(Files.readString(folder.resolve("stdout.txt")))
        .hasSizeLessThan(70_000)
        .startsWith("iteration")
        .endsWith("1 2\n");
    assertThat(Files.size(folder.resolve("stderr.txt"))).isLessThan(70_000);
  }

  @Test
  void aTimeOutEndsChildrenThatAreDeafOrOrphaned() throws Exception {
    Program program =
        shell("trap '' TERM; (setsid sleep 999 & echo $! >pids); sleep 999 & echo $! >>pids; wait")
            .withTimeout(Duration.ofSeconds(1));
    assertThatThrownBy(() -> run(program)).hasMessage("timed out after 1s");
    assertThat(Files.readAllLines(folder.resolve("pids"))).hasSize(2);
    for (String pid : Files.readAllLines(folder.resolve("pids"))) {
      while (ProcessHandle.of(Long.parseLong(pid))
          .flatMap(process -> process.info().command())
          .isPresent()) {
        Thread.sleep(20);
      }
    }
  }

  @Test
  void argumentsMeetNoShell() throws Exception {
    run(
        Program.of(
            List.of("sh", "-c", "printf %s \"$0\" >seen; echo 1 2", "$(x) & <b>"), folder, 2));
    assertThat(folder.resolve("seen")).hasContent("$(x) & <b>");
  }

  @Test
  void aMissingProgramCannotStart() {
    assertThatThrownBy(() -> run(Program.of(List.of("./absent"), folder, 2)))
        .isInstanceOf(CannotStartException.class)
        .hasMessageContaining("./absent");
  }

  private Program shell(String script) {
    return Program.of(List.of("sh", "-c", script, "simulator"), folder, 2);
  }

  private double[] run(Program program) throws Exception {
    return program.simulate(new double[] {1000, -2}, folder);
  }
}
