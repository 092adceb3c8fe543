package org.cobrapp.lab;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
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
  private void execute(Function<List<PlannedRun>, Stream<Runnable>> jobs) throws IOException {
    Closeable claim = folder.claim(listener::warned);
    ExecutorService threads = Executors.newFixedThreadPool(study.threads());
    try (claim) {
      folder
          .setAside(study.reruns())
          .ifPresent(aside -> listener.warned("The earlier runs are kept in " + aside));
      folder.manifest(); // refuses other settings
      List<PlannedRun> runs = study.runs();
      List<PlannedRun> missing = missing(runs);
      int done = runs.size() - missing.size();
      listener.progressed(done, runs.size());
      if (!missing.isEmpty()) {
        folder.prepareForRuns();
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

  /**
   * Returns the runs to make, and warns of each algorithm that will then have runs of several
   * revisions.
   */
  private List<PlannedRun> missing(List<PlannedRun> runs) throws IOException {
    List<PlannedRun> missing = new ArrayList<>();
    Map<String, SortedSet<Integer>> revisions = new LinkedHashMap<>();
    for (PlannedRun run : runs) {
      Optional<StoredRun> stored = folder.finished(run);
      if (stored.isEmpty()) {
        missing.add(run);
      }
      revisions
          .computeIfAbsent(run.contender().id(), id -> new TreeSet<>())
          .add(stored.map(StoredRun::revision).orElse(run.contender().revision()));
    }
    revisions.forEach(
        (id, numbers) -> {
          if (numbers.size() > 1) {
            listener.warned(
                "The runs of %s come from its revisions %s, which search differently; --rerun %1$s (in Java, rerun) makes them all anew"
                    .formatted(
                        id,
                        numbers.stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(" and "))));
          }
        });
    return missing;
  }

  private static StoredRun decode(String record) {
    try {
      return StudyJson.run(record.getBytes(StandardCharsets.UTF_8))
          .orElseThrow(() -> new IOException("The cluster returned a damaged run"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

  private void makeHere(PlannedRun run) {
    AtomicReference<Throwable> crash = new AtomicReference<>();
    StoredRun stored = run.make(study, crash::set);
    store(run, stored, Optional.ofNullable(crash.get()));
  }

  private void makeOn(Cluster cluster, Study.Recipe recipe, List<PlannedRun> runs) {
    List<String> tickets = runs.stream().map(run -> RemoteWorker.ticket(study, run)).toList();
    Map<String, PlannedRun> due =
        runs.stream()
            .collect(
                Collectors.toConcurrentMap(run -> RemoteWorker.ticket(study, run), run -> run));
    cluster.execute(
        new RemoteWorker(recipe),
        tickets,
        (ticket, record) -> {
          PlannedRun run = due.remove(ticket);
          if (run != null) {
            StoredRun stored = decode(record);
            store(run, stored, Optional.ofNullable(stored.crash()).map(IllegalStateException::new));
          }
        });
    if (!due.isEmpty()) {
      throw new IllegalStateException("The cluster returned without " + due.size() + " runs");
    }
  }

  private void store(PlannedRun run, StoredRun stored, Optional<Throwable> crash) {
    try {
      folder.save(run, stored);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    events.add(() -> crash.ifPresent(cause -> listener.crashed(run.toString(), cause)));
  }
}
