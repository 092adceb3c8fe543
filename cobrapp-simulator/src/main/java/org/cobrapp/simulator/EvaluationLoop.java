package org.cobrapp.simulator;

import java.io.IOException;
import java.time.Duration;
import org.cobrapp.simulator.internal.dispatch.Dispatch;
import org.cobrapp.simulator.internal.folder.RunFolder;
import org.cobrapp.simulator.internal.report.PageRefresher;
import org.cobrapp.simulator.program.Simulator;

/** Has a simulator evaluate a run's points, keeps the report up to date, and says why it ended. */
final class EvaluationLoop {
  private final RunFolder folder;
  private final int workers;
  private final int retries;
  private final Duration timeLimit;
  private final RunListener listener;
  private volatile boolean stopped;

  EvaluationLoop(
      RunFolder folder, int workers, int retries, Duration timeLimit, RunListener listener) {
    this.folder = folder;
    this.workers = workers;
    this.retries = retries;
    this.timeLimit = timeLimit;
    this.listener = listener;
  }

  Summary run(Simulator simulator) throws IOException {
    boolean interrupted = false;
    try (Dispatch dispatch = new Dispatch(folder, simulator, retries, listener::warned);
        PageRefresher page =
            PageRefresher.start(() -> summary(RunStatus.UNFINISHED).writeReport())) {
      Runnable progress =
          () -> {
            page.outdate();
            listener.progressed(summary(RunStatus.UNFINISHED));
          };
      dispatch.run(workers, timeLimit, () -> stopped, progress);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    RunStatus status =
        Dispatch.withdrawOutage(folder) ? RunStatus.OUTAGE : RunStatus.of(folder.run());
    if (status == RunStatus.UNFINISHED) {
      status = stopped || interrupted ? RunStatus.INTERRUPTED : RunStatus.TIME_LIMIT;
    }
    Summary summary = summary(status);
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

  void stop() {
    stopped = true;
  }

  private Summary summary(RunStatus status) {
    return new Summary(folder.files(), folder.run(), status);
  }
}
