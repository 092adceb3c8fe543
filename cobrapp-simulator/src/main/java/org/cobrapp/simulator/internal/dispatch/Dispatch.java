package org.cobrapp.simulator.internal.dispatch;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cobrapp.simulator.internal.folder.CheckedEvaluation;
import org.cobrapp.simulator.internal.folder.RunFolder;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.program.Simulator;

/**
 * Keeps workers busy: first with the trials that an earlier process left pending, then with the
 * optimizer's. It stops at an outage.
 */
public final class Dispatch implements AutoCloseable {
  /** How soon a stop is noticed. */
  private static final Duration POLL = Duration.ofMillis(20);

  private final RunFolder folder;
  private final RunRecord run;
  private final TrialSource source;
  private final Deque<TrialRecord> resumed;
  private final Workers workers;
  private final long began = System.nanoTime();

  /** The trial that repeats a point; no other begins until it has ended. */
  private int repeat;

  /**
   * Prepares a run. It takes over a check's evaluation, and abandons the pending trials that an
   * amendment has ruled out.
   */
  public Dispatch(RunFolder folder, Simulator simulator, int retries, Consumer<String> warnings)
      throws IOException {
    this.folder = folder;
    run = folder.run();
    withdrawOutage(folder); // of a process that was killed before it could
    new CheckedEvaluation(folder.files()).handOver(folder, simulator.fingerprint(), warnings);
    folder.finish(
        run.pending().stream()
            .filter(trial -> !run.allows(trial))
            .map(trial -> trial.abandoned("the amended problem does not allow it"))
            .toList());
    source =
        new TrialSource(run, builder -> folder.withPolicy(builder).rounding(simulator::asWritten));
    resumed =
        run.pending().stream()
            .limit(Math.max(0, run.budget() - run.finished().size()))
            .collect(Collectors.toCollection(ArrayDeque::new));
    workers = new Workers(folder, new TrialEvaluator(run.problem(), simulator, retries, warnings));
  }

  /** Withdraws the failures of an outage, and returns whether there is one. */
  public static boolean withdrawOutage(RunFolder folder) throws IOException {
    FailureStreak streak = FailureStreak.of(folder.run());
    if (streak.isOutage()) {
      folder.finish(
          streak.failures().stream().map(t -> t.abandoned("outage: " + t.note())).toList());
    }
    return streak.isOutage();
  }

  /**
   * Runs until nothing is left to do. After a fault, the evaluations that are going still end and
   * are stored.
   *
   * @param count how many evaluations go at once
   * @param timeLimit after which none begins
   * @param stopped whether those that are going must be ended too
   */
  public void run(int count, Duration timeLimit, BooleanSupplier stopped, Runnable progress)
      throws IOException, InterruptedException {
    folder.reserve();
    progress.run();
    try {
      while (!stopped.getAsBoolean()) {
        boolean inTime = Duration.ofNanos(System.nanoTime() - began).compareTo(timeLimit) < 0;
        Optional<TrialRecord> trial = workers.busy() < count && inTime ? next() : Optional.empty();
        if (trial.isPresent()) {
          workers.start(trial.get());
        } else if (workers.busy() == 0) {
          return;
        } else if (workers.await(POLL)) {
          progress.run();
        }
      }
    } catch (IOException | RuntimeException fault) {
      while (workers.busy() > 0 && !stopped.getAsBoolean()) {
        try {
          workers.await(POLL);
        } catch (IOException another) {
          fault.addSuppressed(another);
        }
      }
      throw fault;
    }
  }

  /** Ends the evaluations that are going. Their trials stay pending. */
  @Override
  public void close() {
    workers.close();
  }

  private Optional<TrialRecord> next() throws IOException {
    if (!resumed.isEmpty()) {
      return Optional.of(resumed.remove());
    }
    if (run.pending().stream().anyMatch(trial -> trial.trial() == repeat) || !source.hasNext()) {
      return Optional.empty();
    }
    FailureStreak streak = FailureStreak.of(run);
    if (streak.isOutage()) {
      return Optional.empty();
    }
    Optional<TrialRecord> working = streak.toRepeat(source.unused());
    if (working.isEmpty()) {
      return Optional.of(folder.handOut(source.next(), ""));
    }
    source.reserve(working.get().point());
    TrialRecord trial =
        folder.handOut(
            working.get().point(),
            "repeats trial " + working.get().trial() + " to rule out an outage");
    repeat = trial.trial();
    return Optional.of(trial);
  }
}
