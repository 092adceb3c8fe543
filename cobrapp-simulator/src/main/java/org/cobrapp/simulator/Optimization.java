package org.cobrapp.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.internal.dispatch.SimulatorCheck;
import org.cobrapp.simulator.internal.dispatch.TrialSource;
import org.cobrapp.simulator.internal.folder.RunFiles;
import org.cobrapp.simulator.internal.folder.RunFolder;
import org.cobrapp.simulator.internal.folder.RunOptions;
import org.cobrapp.simulator.internal.sheet.ToldResults;
import org.cobrapp.simulator.internal.sheet.TrialTable;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.program.Simulator;
import org.cobrapp.task.InvalidInputException;

/**
 * A run in its folder. Each result is on disk before the next point is proposed, and opening the
 * folder again goes on from there. Only one process at a time can open a folder.
 *
 * <pre>{@code
 * try (Optimization run = Optimization.builder(problem, folder).budget(200).workers(4).open()) {
 *   System.out.print(run.optimize(simulator).text());
 * }
 * }</pre>
 */
public final class Optimization implements Closeable {
  private static final int MAX_WORKERS = 1_000;
  private static final int MAX_RETRIES = 100;

  private final RunFolder folder;
  private final RunListener listener;
  private final EvaluationLoop loop;

  private Optimization(Builder builder, RunFolder folder) {
    this.folder = folder;
    listener = builder.listener;
    loop =
        new EvaluationLoop(folder, builder.workers, builder.retries, builder.timeLimit, listener);
  }

  /** Returns a builder of the run in a folder, which is made if it is missing. */
  public static Builder builder(Problem problem, Path folder) {
    return new Builder(problem, folder);
  }

  /**
   * Evaluates points until the run ends, and keeps report.html up to date. Interrupting the thread
   * acts as {@link #stop}, and leaves its flag set.
   *
   * @throws org.cobrapp.simulator.program.CannotStartException if the simulator throws it
   */
  public Summary optimize(Simulator simulator) throws IOException {
    return loop.run(simulator);
  }

  /**
   * Makes {@link #optimize} end the evaluations that are going, and return. Any thread may call it.
   */
  public void stop() {
    loop.stop();
  }

  /**
   * Hands out new trials, fewer if the budget or the points run out.
   *
   * @return CSV with the trial, the variables and empty outputs
   */
  public String ask(int count) throws IOException {
    TrialSource source = new TrialSource(folder.run(), folder::withPolicy);
    List<TrialRecord> trials = new ArrayList<>();
    while (trials.size() < count && source.hasNext()) {
      trials.add(folder.handOut(source.next(), ""));
    }
    return new TrialTable(folder.run().problem()).form(trials);
  }

  /** Returns the trials that were handed out and have no result, in the form of {@link #ask}. */
  public String pending() {
    return new TrialTable(folder.run().problem()).form(folder.run().pending());
  }

  /**
   * Records the results in such a table, as CSV or .xlsx. Rows without outputs stay pending, rows
   * told before are passed over, and a row without a trial number is a point of the caller's own or
   * a replicate. The word {@code abandoned} in place of the outputs withdraws a trial.
   *
   * @return the number of new results
   * @throws InvalidInputException if any row is bad; nothing is recorded then
   */
  public int tell(Path file) throws IOException {
    List<TrialRecord> results = ToldResults.read(file, folder.run(), false, listener::warned);
    folder.finish(results);
    return results.size();
  }

  /** Returns the run so far. */
  public Summary summary() {
    return summary(RunStatus.of(folder.run()));
  }

  @Override
  public void close() throws IOException {
    try {
      summary(RunStatus.UNFINISHED).writeFront();
    } catch (IOException e) {
      listener.warned(String.valueOf(e.getMessage()));
    } finally {
      folder.close();
    }
  }

  private Summary summary(RunStatus status) {
    return new Summary(folder.files(), folder.run(), status);
  }

  /**
   * Collects a run's options. The algorithm, seed, policy, warm start and budget stay as stored
   * unless they are set.
   */
  public static final class Builder {
    private final Problem problem;
    private final RunFiles files;
    private Optional<Algorithm> algorithm = Optional.empty();
    private Optional<Long> seed = Optional.empty();
    private Optional<Integer> budget = Optional.empty();
    private Optional<Policy> policy = Optional.empty();
    private Optional<Integer> defaultBudget = Optional.empty();
    private Optional<Boolean> replicates = Optional.empty();
    private Optional<Double> stopWithin = Optional.empty();
    private Optional<Path> corrections = Optional.empty();
    private final List<Path> warmStarts = new ArrayList<>();
    private boolean amend;
    private int retries;
    private int workers = 1;
    private Duration timeLimit = Duration.ofSeconds(Long.MAX_VALUE);
    private RunListener listener = new RunListener() {};
    private boolean beginsAgain;

    private Builder(Problem problem, Path folder) {
      this.problem = problem;
      files = new RunFiles(folder);
    }

    /** Sets the algorithm; TR-COBRA++ by default. */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = Optional.of(algorithm);
      return this;
    }

    /** Sets the seed; 1 by default. */
    public Builder seed(long seed) {
      this.seed = Optional.of(seed);
      return this;
    }

    /**
     * Sets the number of evaluations, at most 100,000; 200 by default. A larger one extends a
     * stored run.
     */
    public Builder budget(int budget) {
      this.budget = Optional.of(within("budget", 1, budget, Sheet.MAX_ROWS));
      return this;
    }

    /**
     * Sets the budget as a problem file does: it yields to {@link #budget}, and lowers a stored
     * run's only if it differs from the last time.
     *
     * @since 0.2
     */
    public Builder defaultBudget(int budget) {
      defaultBudget = Optional.of(within("budget", 1, budget, Sheet.MAX_ROWS));
      return this;
    }

    /**
     * Ends the run when no more than this share of the objective is left to gain: 0.001 stands for
     * 0.1%. With 0, as in a new run, it spends its budget.
     *
     * @since 0.2
     */
    public Builder stopWithin(double share) {
      stopWithin = Optional.of(share);
      return this;
    }

    /** Sets a trained policy, of which the folder keeps a copy. */
    public Builder policy(Policy policy) {
      this.policy = Optional.of(policy);
      return this;
    }

    /**
     * Adds a run folder, or a table with the variables' and outputs' columns. It costs no budget.
     */
    public Builder warmStart(Path file) {
      warmStarts.add(file);
      return this;
    }

    /**
     * Sets whether a point may be evaluated again, to measure noise; not by default.
     *
     * @since 0.2
     */
    public Builder replicates(boolean allowed) {
      replicates = Optional.of(allowed);
      return this;
    }

    /**
     * Sets how often a failed evaluation is tried again, at no cost to the budget; 0 by default.
     *
     * @since 0.2
     */
    public Builder retries(int retries) {
      this.retries = within("number of retries", 0, retries, MAX_RETRIES);
      return this;
    }

    /**
     * Lets a stored run go on with another problem or settings. It keeps every evaluation, and the
     * listener hears what changed.
     *
     * @since 0.2
     */
    public Builder amend() {
      amend = true;
      return this;
    }

    /**
     * Has opening take a table as {@link #tell} does, but replace results that are stored. It may
     * be the run's own evaluations.csv, whose edits would otherwise keep the folder from opening.
     *
     * @since 0.2
     */
    public Builder correct(Path table) {
      corrections = Optional.of(table);
      return this;
    }

    /** Sets how many evaluations go at once, at most 1,000; 1 by default. */
    public Builder workers(int workers) {
      this.workers = within("number of workers", 1, workers, MAX_WORKERS);
      return this;
    }

    /**
     * Sets the time after which a call of {@link #optimize} begins no more evaluations. Those that
     * are going may finish.
     */
    public Builder timeLimit(Duration timeLimit) {
      this.timeLimit = timeLimit;
      return this;
    }

    /** Sets who hears of progress and warnings. */
    public Builder listener(RunListener listener) {
      this.listener = listener;
      return this;
    }

    /**
     * Has a run that ended as {@link RunStatus#ALWAYS_FAILING} begin again, as after its simulator
     * was mended. The failures are set aside.
     */
    public Builder retryIfAlwaysFailing() {
      beginsAgain = true;
      return this;
    }

    /**
     * Evaluates the run's next point once, without opening the run, and returns the scratch folder.
     * The run takes a success over, unless the simulator's fingerprint has changed by then.
     *
     * @throws IOException also for the simulator's failure, which costs no budget
     * @since 0.2
     */
    public Path check(Simulator simulator) throws IOException, InterruptedException {
      return SimulatorCheck.run(files, options(), simulator);
    }

    /**
     * Opens the folder.
     *
     * @throws InvalidInputException if it is in use, or its run has another problem or settings
     */
    public Optimization open() throws IOException {
      Predicate<RunRecord> hopeless =
          run -> beginsAgain && RunStatus.of(run) == RunStatus.ALWAYS_FAILING;
      return new Optimization(this, RunFolder.open(files, options(), hopeless, listener::warned));
    }

    private RunOptions options() {
      return new RunOptions(
          problem,
          algorithm,
          seed,
          policy,
          budget,
          defaultBudget,
          replicates,
          stopWithin,
          warmStarts,
          amend,
          corrections);
    }

    private static int within(String what, int least, int value, int most) {
      if (value < least || value > most) {
        throw new InvalidInputException(
            String.format(
                Locale.ROOT, "The %s is %d; it must be from %d to %,d", what, value, least, most));
      }
      return value;
    }
  }
}
