package org.cobrapp.simulator.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(60)
class ProcessTreeTest {
  @TempDir Path scratch;

  @Test
  void withoutProcAnOrphanOfAKilledRunIsStillEnded() throws Exception {
    Path noProc = scratch.resolve("no-proc");
    ProcessTree tree = new ProcessTree(scratch, noProc);
    String script =
        "sleep 999 & echo $! >child; until grep -qs \"^$! \" processes.txt; do sleep 0.05; done";
    Process parent = tree.start(new ProcessBuilder("sh", "-c", script).directory(scratch.toFile()));
    assertThat(tree.await(parent, Duration.ofSeconds(50))).isTrue();
    long pid = Long.parseLong(Files.readString(scratch.resolve("child")).strip());
    ProcessHandle orphan = ProcessHandle.of(pid).orElseThrow();
    assertThat(orphan.info().command()).isPresent();

    new ProcessTree(scratch, noProc).endStrays();

    assertThat(orphan.info().command()).isEmpty();
  }
}
