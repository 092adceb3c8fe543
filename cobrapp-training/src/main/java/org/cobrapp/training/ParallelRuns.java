package org.cobrapp.training;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Makes runs side by side, with results that do not depend on the number of threads. */
record ParallelRuns(int threads) {
  /** Returns a run's result for each problem. Each run gets a seed, and is reported in order. */
  <T> List<T> play(
      List<DoubleProblem> problems,
      RandomGenerator seeds,
      Runnable afterRun,
      BiFunction<DoubleProblem, Long, T> run)
      throws InterruptedIOException {
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      List<Future<T>> due = new ArrayList<>();
      for (DoubleProblem problem : problems) {
        long seed = seeds.nextLong();
        due.add(workers.submit(() -> run.apply(problem, seed)));
      }
      List<T> results = new ArrayList<>();
      for (Future<T> result : due) {
        results.add(result.get());
        afterRun.run();
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The training was interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      workers.shutdownNow();
    }
  }
}
