package org.cobrapp.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.internal.Manifest;
import org.cobrapp.simulator.internal.RunFolder;
import org.cobrapp.simulator.internal.RunRecord;
import org.cobrapp.simulator.internal.ToldResults;
import org.cobrapp.simulator.internal.TrialRecord;
import org.cobrapp.simulator.internal.TrialSheet;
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
  private static final int DEFAULT_BUDGET = 200;
  private static final int MAX_WORKERS = 1_000;

  private final Closeable claim;
  private final Path path;
  private final RunFolder folder;
  private final Optional<Policy> policy;
  private final int workers;
  private final Duration timeLimit;
  private final RunListener listener;
  private volatile boolean stopped;

  private Optimization(Builder options, Closeable claim) throws IOException {
    this.claim = claim;
    path = options.folder;
    workers = options.workers;
    timeLimit = options.timeLimit;
    listener = options.listener;
    Optional<RunRecord> stored = RunRecord.read(path);
    Optional<Manifest> before = stored.map(RunRecord::manifest);
    policy = options.policy.isPresent() ? options.policy : RunFolder.policy(path, stored);
    Manifest manifest =
        new Manifest(
            options.problem,
            options
                .algorithm
                .or(() -> before.map(Manifest::algorithm))
                .orElse(Algorithm.TR_COBRA_PLUS_PLUS),
            options.seed.or(() -> before.map(Manifest::seed)).orElse(1L),
            policy.map(Policy::checksum).orElse(""),
            options.budget.or(() -> before.map(Manifest::budget)).orElse(DEFAULT_BUDGET));
    List<TrialRecord> warmStart =
        options.warmStart.isPresent()
            ? new TrialSheet(options.problem).warmStart(options.warmStart.get(), listener::warned)
            : List.of();
    if (options.retries
        && stored.filter(old -> Summary.statusOf(old) == RunStatus.ALWAYS_FAILING).isPresent()) {
      listener.warned(
          "Every earlier evaluation failed, so the run begins again; they are kept in "
              + RunFolder.setAside(path));
      stored = RunRecord.read(path);
    }
    folder = new RunFolder(path, stored, manifest, warmStart, policy, listener::warned);
  }

  /** Returns a builder of the run in a folder, which is made if it is missing. */
  public static Builder builder(Problem problem, Path folder) {
    return new Builder(problem, folder);
  }

  /**
   * Evaluates points until the run ends, and writes report.html. Interrupting the thread acts as
   * {@link #stop}, and leaves its flag set.
   *
   * @throws org.cobrapp.simulator.program.CannotStartException if the simulator throws it
   */
  public Summary optimize(Simulator simulator) throws IOException {
    long began = System.nanoTime();
    RunRecord records = folder.records();
    boolean interrupted = false;
    try (Workers pool = new Workers(folder, simulator)) {
      try {
        new Dispatch(
                folder,
                records.optimizer(policy),
                () -> listener.progressed(new Summary(path, records, RunStatus.UNFINISHED)))
            .run(
                pool,
                workers,
                () -> Duration.ofNanos(System.nanoTime() - began).compareTo(timeLimit) < 0,
                () -> stopped);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    RunStatus status = Summary.statusOf(records);
    Summary summary =
        new Summary(
            path,
            records,
            status != RunStatus.UNFINISHED
                ? status
                : stopped || interrupted ? RunStatus.INTERRUPTED : RunStatus.TIME_LIMIT);
    try {
      summary.writeReport();
    } catch (IOException e) {
      listener.warned(String.valueOf(e.getMessage()));
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return summary;
  }

  /**
   * Makes {@link #optimize} end the evaluations that are going, and return. Any thread may call it.
   */
  public void stop() {
    stopped = true;
  }

  /**
   * Hands out new trials, fewer if the budget or the points run out.
   *
   * @return CSV with the trial, the variables and empty outputs
   */
  public String ask(int count) throws IOException {
    Optimizer optimizer = folder.records().optimizer(policy);
    folder.records().pending().forEach(entry -> optimizer.reserve(entry.point()));
    List<TrialRecord> trials = new ArrayList<>();
    while (trials.size() < count && optimizer.canAsk()) {
      trials.add(folder.handOut(optimizer.ask().point()));
    }
    return sheet().form(trials);
  }

  /** Returns the trials that were handed out and have no result, in the form of {@link #ask}. */
  public String pending() {
    return sheet().form(folder.records().pending());
  }

  /**
   * Records the results in such a CSV file. Rows without outputs stay pending, rows told before are
   * passed over, and a row without a trial number is a point of the caller's own.
   *
   * @return the number of new results
   * @throws InvalidInputException if any row is bad; nothing is recorded then
   */
  public int tell(Path file) throws IOException {
    List<TrialRecord> results = ToldResults.read(file, folder.records());
    folder.finish(results);
    return results.size();
  }

  /** Returns the run so far. */
  public Summary summary() {
    return new Summary(path, folder.records(), Summary.statusOf(folder.records()));
  }

  @Override
  public void close() throws IOException {
    try (claim) {
      folder.close();
    }
  }

  private TrialSheet sheet() {
    return new TrialSheet(folder.records().manifest().problem());
  }

  /**
   * Collects a run's options. The algorithm, seed, policy, warm start and budget stay as stored
   * unless they are set.
   */
  public static final class Builder {
    private final Problem problem;
    private final Path folder;
    private Optional<Algorithm> algorithm = Optional.empty();
    private Optional<Long> seed = Optional.empty();
    private Optional<Integer> budget = Optional.empty();
    private Optional<Policy> policy = Optional.empty();
    private Optional<Path> warmStart = Optional.empty();
    private int workers = 1;
    private Duration timeLimit = Duration.ofSeconds(Long.MAX_VALUE);
    private RunListener listener = new RunListener() {};
    private boolean retries;

    private Builder(Problem problem, Path folder) {
      this.problem = problem;
      this.folder = folder;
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
      this.budget = Optional.of(within("budget", budget, Sheet.MAX_ROWS));
      return this;
    }

    /** Sets a trained policy, of which the folder keeps a copy. */
    public Builder policy(Policy policy) {
      this.policy = Optional.of(policy);
      return this;
    }

    /** Sets a CSV file with the variables' and outputs' columns, whose rows cost no budget. */
    public Builder warmStart(Path file) {
      warmStart = Optional.of(file);
      return this;
    }

    /** Sets how many evaluations go at once, at most 1,000; 1 by default. */
    public Builder workers(int workers) {
      this.workers = within("number of workers", workers, MAX_WORKERS);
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
      retries = true;
      return this;
    }

    /**
     * Opens the folder.
     *
     * @throws InvalidInputException if it is in use, or its run has another problem or settings
     */
    public Optimization open() throws IOException {
      Closeable claim =
          Disk.claim(folder, listener::warned)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "The folder "
                              + folder
                              + " is in use by another run; wait for it, or choose another folder"));
      try {
        return new Optimization(this, claim);
      } catch (IOException | RuntimeException e) {
        claim.close();
        throw e;
      }
    }

    private static int within(String what, int value, int most) {
      if (value < 1 || value > most) {
        throw new InvalidInputException(
            String.format(
                Locale.ROOT, "The %s is %d; it must be from 1 to %,d", what, value, most));
      }
      return value;
    }
  }
}
