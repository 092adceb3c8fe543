package org.cobrapp.simulator.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The processes of one evaluation. Those whose parent is gone are known, on Linux, by the variable
 * that they inherit. Elsewhere they are noted while the program runs, in a file that outlasts a
 * kill.
 */
final class ProcessTree {
  private static final String VARIABLE = "COBRAPP_SCRATCH";

  /** The time to tidy up when asked to end, as srun needs to cancel its job. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private static final long POLL_MILLIS = 20;

  /** A child that is left behind sooner than this after its birth may escape being noted. */
  private static final long NOTE_MILLIS = 250;

  private final String scratch;
  private final Path proc;
  private final Path notes;
  private final Set<String> noted = new HashSet<>();

  ProcessTree(Path scratch) {
    this(scratch, Path.of("/proc"));
  }

  /** Takes the folder in which the system shows its processes, if it has one. */
  ProcessTree(Path scratch, Path proc) {
    this.scratch = scratch.toAbsolutePath().normalize().toString();
    this.proc = proc;
    notes = scratch.resolve("processes.txt");
  }

  Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put(VARIABLE, scratch);
    return builder.start();
  }

  /** Waits for the program, and returns whether it ended in time. */
  boolean await(Process process, Duration timeout) throws InterruptedException {
    if (Files.exists(proc.resolve("self/environ"))) {
      return process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
    }
    long began = System.nanoTime();
    for (long left = timeout.toMillis();
        left > 0;
        left = timeout.toMillis() - Duration.ofNanos(System.nanoTime() - began).toMillis()) {
      note(process.toHandle());
      if (process.waitFor(Math.min(left, NOTE_MILLIS), TimeUnit.MILLISECONDS)) {
        return true;
      }
    }
    return false;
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
    Set<String> known = readNotes();
    Stream<ProcessHandle> strays =
        ProcessHandle.allProcesses()
            .filter(
                one ->
                    isMarked(one)
                        || (!known.isEmpty() && identity(one).filter(known::contains).isPresent()));
    return Stream.concat(roots, strays)
        .flatMap(root -> Stream.concat(Stream.of(root), root.descendants()))
        .distinct()
        .toList();
  }

  private void note(ProcessHandle root) {
    List<String> alive =
        Stream.concat(Stream.of(root), root.descendants())
            .flatMap(one -> identity(one).stream())
            .toList();
    if (noted.addAll(alive)) {
      try {
        Files.write(notes, noted);
      } catch (IOException e) {
        // They are still ended at a time-out, though not after a kill.
      }
    }
  }

  private Set<String> readNotes() {
    Set<String> known = new HashSet<>(noted);
    try {
      known.addAll(Files.readAllLines(notes));
    } catch (IOException e) {
      // None were written.
    }
    return known;
  }

  /** The time of its start tells a process from a later one with the same number. */
  private static Optional<String> identity(ProcessHandle process) {
    return process.info().startInstant().map(start -> process.pid() + " " + start);
  }

  private boolean isMarked(ProcessHandle process) {
    try {
      String environment =
          new String(
              Files.readAllBytes(proc.resolve(process.pid() + "/environ")), StandardCharsets.UTF_8);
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
