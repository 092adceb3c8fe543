package org.cobrapp.lab;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Makes the runs that a study's folder lacks, in parallel, and stores each as it ends. Unlike
 * jMetal's {@code ExecuteAlgorithms}, it counts evaluations, records only feasible points, keeps to
 * its number of threads and reports crashes. A run that crashed before is tried again.
 */
public final class ExecuteRuns implements ExperimentComponent {
  private record Ending(Run run, @Nullable Throwable crash) {}

  private final Study study;
  private final StudyListener listener;
  private final StudyFolder folder;

  /** Prepares to run a study. */
  public ExecuteRuns(Study study, StudyListener listener) {
    this.study = study;
    this.listener = listener;
    folder = new StudyFolder(study);
  }

  /**
   * Makes the runs.
   *
   * @throws IllegalArgumentException if the folder is in use, or holds runs with other settings
   */
  @Override
  public void run() throws IOException {
    Closeable claim = folder.claim();
    ExecutorService threads = Executors.newFixedThreadPool(study.threads());
    try (claim) {
      List<Run> runs = study.runs();
      CompletionService<Ending> endings = new ExecutorCompletionService<>(threads);
      List<Run> missing = new ArrayList<>();
for (Run run : runs) { if (!folder.isFinished(run)) { missing.add(run); } }
if (!missing.isEmpty()) { folder.noteVersion(); }
List<Future<Ending>> due = missing.stream().map(run -> endings.submit(() -> execute(run))).toList();
int done = runs.size() - due.size();
      listener.progressed(done, runs.size());
      while (done < runs.size()) {
        Ending ending = endings.take().get();
        if (ending.crash() != null) {
          listener.crashed(ending.run().toString(), ending.crash());
        }
        listener.progressed(++done, runs.size());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The study was interrupted; its finished runs are stored");
    } catch (ExecutionException e) {
      throw new IOException("A run could not be stored: " + e.getCause(), e);
    } finally {
      threads.shutdownNow();
    }
  }

  private Ending execute(Run run) throws IOException {
    Trace trace;
    Throwable crash = null;
    try {
      trace = trace(run);
    } catch (RuntimeException | Error e) {
      crash = e;
      trace = Trace.crashed(e.toString());
    }
    if (!Thread.currentThread().isInterrupted()) { // a run that was cut short is no result
      folder.save(run, trace);
    }
    return new Ending(run, crash);
  }

  private Trace trace(Run run) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long started = clock.getCurrentThreadCpuTime();
    MeteredProblem problem = new MeteredProblem(run.problem(), study.largestBudget());
    long seed = run.seed(study.seed());
ThreadRandom.seeded(seed, () -> problem.serve(() -> run.contender().procedure().run(problem, study.largestBudget(), seed)));
return problem.trace(study.score(), (clock.getCurrentThreadCpuTime() - started) / 1e9, run.shape());
}
}
