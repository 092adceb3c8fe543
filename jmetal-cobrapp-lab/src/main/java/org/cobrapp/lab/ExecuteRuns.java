package org.cobrapp.lab;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Makes the runs that a study's folder lacks, in parallel, and stores each as it ends. Unlike
 * jMetal's {@code ExecuteAlgorithms}, it counts evaluations, records only feasible points, keeps to
 * its number of threads and reports crashes. A run that crashed before is tried again.
 */
public final class ExecuteRuns implements ExperimentComponent {
  /** What another thread has to tell. The study's own thread hears it. */
  private interface Event {
    void report() throws IOException;
  }

  private final Study study;
  private final StudyListener listener;
  private final StudyFolder folder;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  /** Prepares to run a study. */
  public ExecuteRuns(Study study, StudyListener listener) {
    this.study = study;
    this.listener = listener;
    folder = new StudyFolder(study);
  }

  /**
   * Makes the runs.
   *
   * @throws InvalidInputException if the folder is in use, or holds runs with other settings
   */
  @Override
  public void run() throws IOException {
    execute(missing -> missing.stream().<Runnable>map(run -> () -> makeHere(run)));
  }

  void runOn(Cluster cluster, Study.Recipe recipe) throws IOException {
    execute(missing -> Stream.of(() -> makeOn(cluster, recipe, missing)));
  }

  /** Runs jobs that between them store each missing run. */
  private void execute(Function<List<Run>, Stream<Runnable>> jobs) throws IOException {
    Closeable claim = folder.claim();
    ExecutorService threads = Executors.newFixedThreadPool(study.threads());
    try (claim) {
      List<Run> runs = study.runs();
      List<Run> missing = new ArrayList<>();
      for (Run run : runs) {
        if (!folder.isFinished(run)) {
          missing.add(run);
        }
      }
      int done = runs.size() - missing.size();
      listener.progressed(done, runs.size());
      if (!missing.isEmpty()) {
        folder.noteVersion();
        events.clear();
        jobs.apply(missing).forEach(job -> threads.execute(() -> guard(job)));
      }
      while (done < runs.size()) {
        events.take().report();
        listener.progressed(++done, runs.size());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The study was interrupted; its finished runs are stored");
    } finally {
      threads.shutdownNow();
    }
  }

  private void guard(Runnable job) {
    try {
      job.run();
    } catch (Exception | Error e) {
      events.add(
          () -> {
            throw new IOException("The study stopped, and its finished runs are stored: " + e, e);
          });
    }
  }

  private void makeHere(Run run) {
    AtomicReference<Throwable> crash = new AtomicReference<>();
    Trace trace = run.make(study, crash::set);
    store(run, trace, Optional.ofNullable(crash.get()));
  }

  private void makeOn(Cluster cluster, Study.Recipe recipe, List<Run> runs) {
    List<String> tickets = runs.stream().map(run -> RemoteWorker.ticket(study, run)).toList();
    Map<String, Run> due =
        runs.stream()
            .collect(
                Collectors.toConcurrentMap(run -> RemoteWorker.ticket(study, run), run -> run));
    cluster.execute(
        new RemoteWorker(recipe),
        tickets,
        (ticket, record) -> {
          Run run = due.remove(ticket);
          if (run != null) {
            Trace trace = StudyFolder.decode(record);
            store(run, trace, Optional.ofNullable(trace.crash()).map(IllegalStateException::new));
          }
        });
    if (!due.isEmpty()) {
      throw new IllegalStateException("The cluster returned without " + due.size() + " runs");
    }
  }

  private void store(Run run, Trace trace, Optional<Throwable> crash) {
    try {
      folder.save(run, trace);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    events.add(() -> crash.ifPresent(cause -> listener.crashed(run.toString(), cause)));
  }
}
