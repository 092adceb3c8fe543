package org.cobrapp.simulator.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.io.internal.read.Percentages;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.TomlFile;
import org.cobrapp.simulator.program.Simulator;
import org.cobrapp.task.InvalidInputException;

/**
 * A problem file: the problem, the program that simulates it, and the run's settings. Immutable.
 */
public final class ProblemFile {
  private static final int MOST_RETRIES = 100;

  private final Path file;
  private final Problem problem;
  private final ProgramReader program;
  private final Optional<Integer> budget;
  private final int retries;
  private final Optional<Double> stopWithin;
  private final Optional<Boolean> replicates;

  private ProblemFile(Path file, DocumentNode root) {
    this.file = file;
    root.withKeys(
        Stream.concat(ProblemReader.SETTINGS.stream(), ProblemReader.TABLES.stream()).toList());
    problem = ProblemTables.read(root);
    program = new ProgramReader(root, problem);
    budget = root.find("budget").map(node -> count(node, 1, Sheet.MAX_ROWS, "from 1 to 100,000"));
    retries =
        root.find("retries").map(node -> count(node, 0, MOST_RETRIES, "from 0 to 100")).orElse(0);
    stopWithin = root.find("stop_within").map(ProblemFile::share);
    replicates = root.find("replicates").map(ProblemFile::truth);
  }

  /**
   * Reads a TOML file of at most 1 MB.
   *
   * @throws InvalidInputException with the line and the cure, if it is bad
   */
  public static ProblemFile read(Path file) throws IOException {
    return new ProblemFile(file, TomlFile.read(file));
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
   * Returns how often a failed evaluation is tried again at the same point; 0 by default.
   *
   * @since 0.2
   */
  public int retries() {
    return retries;
  }

  /**
   * Returns the share of the objective, such as 0.001, that is not worth more evaluations.
   *
   * @since 0.2
   */
  public Optional<Double> stopWithin() {
    return stopWithin;
  }

  /**
   * Returns whether the optimizer may evaluate a point again, to average out noise, if the file
   * says.
   *
   * @since 0.2
   */
  public Optional<Boolean> replicates() {
    return replicates;
  }

  /**
   * Returns the file's command, with its templates. Where every output has a formula, it needs
   * none.
   *
   * @throws InvalidInputException if the file has none, or a placeholder or the outputs' order is
   *     bad
   */
  public Simulator simulator() {
    Optional<? extends Simulator> simulator =
        program.program(file.toAbsolutePath().resolveSibling(""));
    if (simulator.isPresent()) {
      return simulator.get();
    }
    if (problem.simulatedNames().isEmpty()) {
      return (point, scratch) -> new double[0];
    }
    throw new InvalidInputException(
        file
            + " has no command; add a first line like: command = [\"python3\", \"simulate.py\"], or use ask and tell");
  }

  private static int count(DocumentNode node, int least, int most, String range) {
    if (node.whole() < least || node.whole() > most) {
      throw node.mismatch(range);
    }
    return (int) node.whole();
  }

  private static double share(DocumentNode node) {
    return Percentages.find(String.valueOf(node.value()))
        .orElseThrow(
            () -> node.mismatch("a percentage above 0 and below 100, in quotes, like \"0.1%\""));
  }

  private static boolean truth(DocumentNode node) {
    if (node.value() instanceof Boolean truth) {
      return truth;
    }
    throw node.mismatch("true or false, without quotes");
  }
}
