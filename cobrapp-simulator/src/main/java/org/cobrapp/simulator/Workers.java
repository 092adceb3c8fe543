package org.cobrapp.simulator;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.cobrapp.simulator.internal.RunFolder;
import org.cobrapp.simulator.internal.TrialRecord;
import org.cobrapp.simulator.program.CannotStartException;
import org.cobrapp.simulator.program.Simulator;

/** Threads that evaluate trials. Each stores its own result, without waiting for the optimizer. */
final class Workers implements AutoCloseable {
  /** How long ended simulators get to tidy up. */
  private static final long FAREWELL_SECONDS = 20;

  private final RunFolder folder;
  private final Simulator simulator;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** For each trial that has ended, the fault that kept its result from being stored, if any. */
  private final BlockingQueue<Optional<Throwable>> endings = new LinkedBlockingQueue<>();

  private int busy;

  Workers(RunFolder folder, Simulator simulator) {
    this.folder = folder;
    this.simulator = simulator;
  }

  int busy() {
    return busy;
  }

  void start(TrialRecord trial) throws IOException {
    Path scratch = folder.scratch(trial.trial());
    busy++;
    threads.execute(
        () -> {
          try {
            folder.finish(List.of(evaluate(trial, scratch)));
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

  private TrialRecord evaluate(TrialRecord trial, Path scratch)
      throws CannotStartException, InterruptedException {
    long started = System.nanoTime();
    try {
      double[] outputs = simulator.simulate(trial.point().clone(), scratch);
      return trial.answered(
          folder.records().manifest().problem(), outputs, secondsSince(started), "");
    } catch (CannotStartException | InterruptedException e) {
      throw e;
    } catch (Exception e) {
      if (threads.isShutdown()) { // the failure is of this run's making
        throw new InterruptedException(e.toString());
      }
      return trial.failed(
          e.getClass() == IOException.class && e.getMessage() != null
              ? e.getMessage()
              : e.toString(),
          secondsSince(started));
    }
  }

  private static double secondsSince(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos).toMillis() / 1e3;
  }
}
