package org.cobrapp.simulator.internal.dispatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.cobrapp.simulator.internal.folder.RunFolder;
import org.cobrapp.simulator.internal.trial.TrialRecord;

/** Threads that evaluate trials. Each stores its own result, without waiting for the optimizer. */
final class Workers implements AutoCloseable {
  /** How long ended simulators get to tidy up. */
  private static final long FAREWELL_SECONDS = 20;

  private final RunFolder folder;
  private final TrialEvaluator evaluator;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** For each trial that has ended, the fault that kept its result from being stored, if any. */
  private final BlockingQueue<Optional<Throwable>> endings = new LinkedBlockingQueue<>();

  private int busy;

  Workers(RunFolder folder, TrialEvaluator evaluator) {
    this.folder = folder;
    this.evaluator = evaluator;
  }

  int busy() {
    return busy;
  }

  void start(TrialRecord trial) throws IOException {
    Path scratch = Files.createDirectories(folder.files().scratch(trial.trial()));
    busy++;
    threads.execute(
        () -> {
          try {
            folder.finish(List.of(evaluator.evaluate(trial, scratch, threads::isShutdown)));
            endings.add(Optional.empty());
          } catch (IOException | InterruptedException | RuntimeException | Error e) {
            endings.add(Optional.of(e));
          }
        });
  }

  /** Waits a moment for a trial to end, and returns whether one did. */
  boolean await(Duration patience) throws IOException, InterruptedException {
    Optional<Throwable> fault = endings.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
    if (fault == null) {
      return false;
    }
    busy--;
    if (fault.isPresent()) {
      throw fault.get() instanceof IOException io
          ? io
          : new IOException("An evaluation ended with " + fault.get(), fault.get());
    }
    return true;
  }

  /** Ends the evaluations that are going. Their trials stay pending. */
  @Override
  public void close() {
    threads.shutdownNow();
    try {
      threads.awaitTermination(FAREWELL_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
