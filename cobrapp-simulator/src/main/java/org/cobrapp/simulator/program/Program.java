package org.cobrapp.simulator.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.read.Durations;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.task.InvalidInputException;

/**
 * A program as a simulator, over NOMAD's protocol: its last argument is a file with the point, and
 * it prints the outputs. The variable {@code COBRAPP_SCRATCH} names its scratch folder, which keeps
 * the beginning and the end of what it printed. Immutable.
 */
public final class Program implements Simulator {
  /** How long output may go on after the program has ended, from a child that it left behind. */
  private static final Duration LINGER = Duration.ofSeconds(2);

  /**
   * Ctrl-C reaches the program first. Waiting for the interruption keeps its death from being
   * recorded as a failure.
   */
  private static final Duration SIGNAL_DELAY = Duration.ofMillis(150);

  private final List<String> command;
  private final Path folder;
  private final int outputs;
  private final Duration timeout;

  private Program(List<String> command, Path folder, int outputs, Duration timeout) {
    if (command.isEmpty() || outputs < 1 || timeout.isNegative() || timeout.isZero()) {
      throw new InvalidInputException(
          "A program needs a command, an output and a positive time-out, not %s, %s and %s"
              .formatted(command, outputs, timeout));
    }
    this.command = List.copyOf(command);
    this.folder = folder.toAbsolutePath();
    this.outputs = outputs;
    this.timeout = timeout;
  }

  /**
   * Returns a command that runs in a folder, never through a shell, and prints this many numbers.
   */
  public static Program of(List<String> command, Path folder, int outputs) {
    return new Program(command, folder, outputs, Duration.ofMillis(Long.MAX_VALUE));
  }

  /**
   * Returns this program with a limit on one evaluation, after which all its processes are ended.
   */
  public Program withTimeout(Duration timeout) {
    return new Program(command, folder, outputs, timeout);
  }

  @Override
  public double[] simulate(double[] point, Path scratch) throws IOException, InterruptedException {
    ProcessTree tree = new ProcessTree(scratch);
    Process process = start(point, scratch, tree);
    Answer answer = new Answer(outputs);
    Capture out =
        new Capture(process.getInputStream(), scratch.resolve("stdout.txt"), answer::accept);
    Capture err = new Capture(process.getErrorStream(), scratch.resolve("stderr.txt"), b -> {});
    boolean ended = false;
    try {
      ended = process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      if (!ended) {
        tree.end(process);
      }
      out.finish(LINGER);
      err.finish(LINGER);
    }
    Optional<double[]> values = answer.values();
    if (ended && process.exitValue() == 0 && values.isPresent()) {
      return values.get();
    }
    Thread.sleep(SIGNAL_DELAY.toMillis());
    String reason =
        !ended
            ? "timed out after " + Durations.text(timeout)
            : process.exitValue() != 0
                ? "exit code " + process.exitValue()
                : "printed no line of " + outputs + (outputs == 1 ? " number" : " numbers");
    throw new IOException(
        reason + err.lastWords().or(out::lastWords).map(words -> ": " + words).orElse(""));
  }

  private Process start(double[] point, Path scratch, ProcessTree tree) throws IOException {
    try {
      Path input = scratch.toAbsolutePath().resolve("point.txt");
      if (Files.exists(input)) { // a killed run may have left this evaluation going
        tree.endStrays();
      }
      Files.writeString(
          input,
          Arrays.stream(point).mapToObj(Numbers::exact).collect(Collectors.joining(" ", "", "\n")));
      List<String> words = new ArrayList<>(command);
      Path local = folder.resolve(words.get(0));
      if (Files.isRegularFile(local)) {
        words.set(0, local.toString());
      }
      words.add(input.toString());
      Process process = tree.start(new ProcessBuilder(words).directory(folder.toFile()));
      process.getOutputStream().close();
      return process;
    } catch (IOException | InvalidPathException e) {
      Throwable root = e.getCause() == null ? e : e.getCause();
      throw new CannotStartException(
          "Cannot start '%s' in %s (%s); see that it exists and is executable"
              .formatted(command.get(0), folder, root.getMessage()),
          e);
    }
  }
}
