package org.cobrapp.simulator.program;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.read.Durations;
import org.cobrapp.simulator.internal.input.Invocation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;

/**
 * A program as a simulator. Unless it has {@linkplain #withTemplates templates}, it speaks NOMAD's
 * protocol: its last argument is a file with the point, and it prints the outputs. The variable
 * {@code COBRAPP_SCRATCH} names its scratch folder, which keeps the beginning and the end of what
 * it printed. Its settings are immutable.
 */
public final class Program implements Simulator {
  /** How long output may go on after the program has ended, from a child that it left behind. */
  private static final Duration LINGER = Duration.ofSeconds(2);

  /**
   * Ctrl-C reaches the program first. Waiting for the interruption keeps its death from being
   * recorded as a failure.
   */
  private static final Duration SIGNAL_DELAY = Duration.ofMillis(150);

  private static final Duration FOREVER = Duration.ofMillis(Long.MAX_VALUE);

  private final Invocation invocation;
  private final OutputLayout layout;
  private final Duration timeout;

  /** These tell whether an evaluation had the program's folder to itself. */
  private final AtomicLong begun = new AtomicLong();

  private final AtomicLong ended = new AtomicLong();

  private Program(Invocation invocation, OutputLayout layout, Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new InvalidInputException("The time-out is " + timeout + "; it must be positive");
    }
    this.invocation = invocation;
    this.layout = layout;
    this.timeout = timeout;
  }

  /**
   * Returns a command that runs in a folder, never through a shell, and prints this many numbers.
   */
  public static Program of(List<String> command, Path folder, int outputs) {
    if (outputs < 1) {
      throw new InvalidInputException("The program has " + outputs + " outputs; it needs one");
    }
    List<Output> numbered =
        IntStream.rangeClosed(1, outputs).mapToObj(i -> Output.named("output " + i)).toList();
    return new Program(
        Invocation.of(command, folder, Optional.empty()), OutputLayout.of(numbered), FOREVER);
  }

  /**
   * Returns a command for a task's points. Its words may hold placeholders such as {@code
   * {{width}}} and {@code {{width:.4f}}}, and it gets a choice as its text.
   *
   * @param outputs in the order in which {@link #simulate} returns them
   * @throws InvalidInputException if a placeholder is bad
   * @since 0.2
   */
  public static Program of(List<String> command, Path folder, Task task, List<Output> outputs) {
    return new Program(
        Invocation.of(command, folder, Optional.of(task)), OutputLayout.of(outputs), FOREVER);
  }

  /**
   * Returns this program with a limit on one evaluation, after which all its processes are ended.
   */
  public Program withTimeout(Duration timeout) {
    return new Program(invocation, layout, timeout);
  }

  /**
   * Returns this program with files of its folder that are filled in and written to each
   * evaluation's folder. It then runs there, and gets no point file. A word of the command that
   * names a file in the program's folder still finds it.
   *
   * @throws InvalidInputException if a template is missing, or has a bad placeholder
   * @since 0.2
   */
  public Program withTemplates(List<String> files) throws IOException {
    return new Program(invocation.withTemplates(files), layout, timeout);
  }

  /**
   * Returns this program with the order in which it prints bare numbers.
   *
   * @param names the outputs' names, and "_" for each number to skip
   * @since 0.2
   */
  public Program withOrder(List<String> names) {
    return new Program(invocation, layout.withOrder(names), timeout);
  }

  @Override
  public double[] asWritten(double[] point, Predicate<double[]> isNew) {
    return invocation.asWritten(point, isNew);
  }

  /** Returns a hash of the settings, the templates and the files that the command names. */
  @Override
  public String fingerprint() {
    String settings = invocation.description() + layout;
    return UUID.nameUUIDFromBytes(settings.getBytes(StandardCharsets.UTF_8)).toString();
  }

  @Override
  public double[] simulate(double[] point, Path scratch) throws IOException, InterruptedException {
    return run(point, scratch).outputs();
  }

  /**
   * {@inheritDoc}
   *
   * @throws UnreadableOutputException if the program ends well, but an output is missing
   */
  @Override
  public Simulation run(double[] point, Path scratch) throws IOException, InterruptedException {
    long endedBefore = ended.get();
    begun.incrementAndGet();
    try {
      ProcessTree tree = new ProcessTree(scratch);
      if (Files.exists(scratch.resolve(Invocation.POINT_FILE))) {
        tree.endStrays(); // a killed run may have left this evaluation going
      }
      OutputCollector outputs =
          new OutputCollector(layout, scratch, invocation.workingFolder(scratch));
      Optional<String> complaint = await(start(point, scratch, tree), scratch, tree, outputs);
      warnOfInputs(point, outputs);
      return collect(outputs, complaint, endedBefore);
    } finally {
      ended.incrementAndGet();
    }
  }

  private Process start(double[] point, Path scratch, ProcessTree tree) throws IOException {
    try {
      Process process = tree.start(invocation.prepare(point, scratch, layout.files()));
      process.getOutputStream().close();
      return process;
    } catch (IOException e) {
      Throwable root = e.getCause() == null ? e : e.getCause();
      throw new CannotStartException(
          "Cannot start %s (%s); see that it exists and is executable"
              .formatted(invocation, root.getMessage()),
          e);
    }
  }

  /** Waits for the program to end well, and returns its last words on standard error. */
  private Optional<String> await(
      Process process, Path scratch, ProcessTree tree, OutputCollector outputs)
      throws IOException, InterruptedException {
    StreamCapture out =
        new StreamCapture(
            process.getInputStream(),
            scratch.resolve("stdout.txt"),
            outputs.standardOutput()::accept);
    StreamCapture err =
        new StreamCapture(
            process.getErrorStream(), scratch.resolve("stderr.txt"), (bytes, length) -> {});
    boolean inTime = false;
    try {
      inTime = tree.await(process, timeout);
    } finally {
      if (!inTime) {
        tree.end(process);
      }
      out.finish(LINGER);
      err.finish(LINGER);
    }
    if (inTime && process.exitValue() == 0) {
      return err.lastWords();
    }
    Thread.sleep(SIGNAL_DELAY.toMillis());
    String reason =
        inTime ? "exit code " + process.exitValue() : "timed out after " + Durations.text(timeout);
    throw new IOException(
        reason + err.lastWords().or(out::lastWords).map(words -> ": " + words).orElse(""));
  }

  private Simulation collect(OutputCollector outputs, Optional<String> complaint, long endedBefore)
      throws IOException, InterruptedException {
    try {
      return outputs.finish(complaint.map(words -> "; standard error: " + words).orElse(""));
    } catch (UnreadableOutputException e) {
      Thread.sleep(SIGNAL_DELAY.toMillis());
      throw e;
    } finally {
      requireOwnFiles(outputs, endedBefore);
    }
  }

  private void requireOwnFiles(OutputCollector outputs, long endedBefore) throws IOException {
    Optional<Path> shared = outputs.sharedFile();
    if (shared.isPresent() && begun.get() - endedBefore > 1) {
      throw new CannotStartException(
          "Several evaluations write %s at once; use one worker, or write it into the folder that COBRAPP_SCRATCH names"
              .formatted(shared.get()));
    }
  }

  private void warnOfInputs(double[] point, OutputCollector outputs) {
    List<String> unwritten = invocation.unwritten();
    if (!unwritten.isEmpty()) {
      outputs.warn(
          "unwritten",
          "the program never sees %s, since no template or word of the command has {{%s}}"
              .formatted(String.join(", ", unwritten), unwritten.get(0)));
    }
    invocation
        .roundingFault(point)
        .ifPresent(
            fault ->
                outputs.warn(
                    "rounding",
                    "the point as it is written " + fault + "; give the formats more digits"));
  }
}
