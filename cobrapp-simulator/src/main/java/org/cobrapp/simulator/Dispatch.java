package org.cobrapp.simulator;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.cobrapp.Optimizer;
import org.cobrapp.simulator.internal.RunFolder;
import org.cobrapp.simulator.internal.TrialRecord;

/**
 * Keeps workers busy: first with the trials that an earlier process left pending, then with the
 * optimizer's.
 */
final class Dispatch {
  /** How soon a stop is noticed. */
  private static final Duration POLL = Duration.ofMillis(20);

  private final RunFolder folder;
  private final Optimizer optimizer;
  private final Deque<TrialRecord> resumed;
  private final Runnable progress;
  private int told;
  private int started;

  Dispatch(RunFolder folder, Optimizer optimizer, Runnable progress) {
    this.folder = folder;
    this.optimizer = optimizer;
    this.progress = progress;
    resumed = new ArrayDeque<>(folder.records().pending());
    told = folder.records().finished().size();
    started = told;
    resumed.forEach(entry -> optimizer.reserve(entry.point()));
  }

  /**
   * Runs until nothing is left to do. After a fault, the evaluations that are going still end and
   * are stored.
   *
   * @param open whether more evaluations may begin
   * @param stopped whether those that are going must be ended too
   */
  void run(Workers workers, int count, BooleanSupplier open, BooleanSupplier stopped)
      throws IOException, InterruptedException {
    folder.reserve();
    progress.run();
    try {
      while (!stopped.getAsBoolean()) {
        if (workers.busy() < count && open.getAsBoolean() && hasTrial()) {
          workers.start(
              resumed.isEmpty() ? folder.handOut(optimizer.ask().point()) : resumed.remove());
          started++;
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

  /**
   * Tells the optimizer the latest results, in the journal's order, and returns whether a trial is
   * due.
   */
  private boolean hasTrial() {
    List<TrialRecord> finished = folder.records().finished();
    for (; told < finished.size(); told++) {
      optimizer.tell(
          finished.get(told).point(),
          finished.get(told).evaluation(folder.records().manifest().problem()).outcome());
    }
    return resumed.isEmpty() ? optimizer.canAsk() : started < folder.records().manifest().budget();
  }
}
