package org.cobrapp.simulator.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cobrapp.io.internal.read.Durations;
import org.cobrapp.io.internal.read.Node;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.TomlFile;
import org.cobrapp.simulator.program.Program;
import org.cobrapp.simulator.program.Simulator;
import org.cobrapp.task.InvalidInputException;

/** A problem file: the problem, the command that simulates it, and the budget. Immutable. */
public final class ProblemFile {
  private static final List<String> KEYS =
      List.of("command", "budget", "timeout", "objective", "variable", "constraint", "linear");

  private final Path file;
  private final Problem problem;
  private final Optional<List<String>> command;
  private final Optional<Duration> timeout;
  private final Optional<Integer> budget;

  private ProblemFile(Path file, Node root) {
    this.file = file;
    problem = root.at(() -> new ProblemReader(root).read());
    command = root.find("command").map(ProblemFile::command);
    timeout =
        root.find("timeout")
            .map(
                node ->
                    node.at(
                        () ->
                            Durations.parse(
                                node.value() instanceof Number seconds
                                    ? seconds + "s"
                                    : node.text())));
    budget = root.find("budget").map(ProblemFile::budget);
  }

  /**
   * Reads a TOML file of at most 1 MB.
   *
   * @throws InvalidInputException with the line and the cure, if it is bad
   */
  public static ProblemFile read(Path file) throws IOException {
    return new ProblemFile(file, TomlFile.read(file).withKeys(KEYS));
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns the budget, if the file sets one. */
  public Optional<Integer> budget() {
    return budget;
  }

  /**
   * Returns the file's command, run in the file's folder.
   *
   * @throws InvalidInputException if the file has none
   */
  public Simulator simulator() {
    List<String> words =
        command.orElseThrow(
            () ->
                new InvalidInputException(
                    file
                        + " has no command; add a first line like: command = [\"python3\", \"simulate.py\"], or use ask and tell"));
    Program program =
        Program.of(words, file.toAbsolutePath().resolveSibling(""), problem.outputNames().size());
    return timeout.map(program::withTimeout).orElse(program);
  }

  private static List<String> command(Node node) {
    if (!(node.value() instanceof List) || node.items().isEmpty()) {
      throw node.mismatch(
          "a list of words, like [\"python3\", \"simulate.py\"], since no shell splits it");
    }
    return node.items().stream().map(Node::text).toList();
  }

  private static int budget(Node node) {
    if (node.whole() < 1 || node.whole() > Sheet.MAX_ROWS) {
      throw node.mismatch("from 1 to 100,000");
    }
    return (int) node.whole();
  }
}
