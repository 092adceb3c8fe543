package org.cobrapp.simulator.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * The processes of one evaluation. Those whose parent is gone are known, on Linux, by the variable
 * that they inherit.
 */
final class ProcessTree {
  private static final String VARIABLE = "COBRAPP_SCRATCH";

  /** The time to tidy up when asked to end, as srun needs to cancel its job. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private static final long POLL_MILLIS = 20;

  private final String scratch;

  ProcessTree(Path scratch) {
    this.scratch = scratch.toAbsolutePath().normalize().toString();
  }

  Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put(VARIABLE, scratch);
    return builder.start();
  }

  void end(Process process) {
    end(Stream.of(process.toHandle()));
  }

  void endStrays() {
    end(Stream.empty());
  }

  private void end(Stream<ProcessHandle> roots) {
    List<ProcessHandle> asked = family(roots);
    asked.forEach(ProcessHandle::destroy);
    long deadline = System.nanoTime() + GRACE.toNanos();
    try {
      while (asked.stream().anyMatch(ProcessTree::isRunning) && System.nanoTime() - deadline < 0) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    family(asked.stream()).forEach(ProcessHandle::destroyForcibly);
    family(Stream.empty())
        .forEach(ProcessHandle::destroyForcibly); // those that were born meanwhile
  }

  private List<ProcessHandle> family(Stream<ProcessHandle> roots) {
    return Stream.concat(roots, ProcessHandle.allProcesses().filter(this::isMarked))
        .flatMap(root -> Stream.concat(Stream.of(root), root.descendants()))
        .distinct()
        .toList();
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      String environment =
          new String(
              Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "environ")),
              StandardCharsets.UTF_8);
      return ("\0" + environment).contains("\0" + VARIABLE + "=" + scratch + "\0")
          && !process.equals(ProcessHandle.current());
    } catch (IOException e) {
      return false; // another user's process, or not Linux
    }
  }

  /** A process that has ended counts as alive until it is reaped, but has no command. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }
}
