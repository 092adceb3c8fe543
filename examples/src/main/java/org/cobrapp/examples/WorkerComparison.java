package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Trial;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;

/** Measures what four workers gain, where every evaluation takes the same time. */
public final class WorkerComparison {
  private WorkerComparison() {}

  /**
   * Prints the scores on bbob-constrained's test functions at 10-D, and keeps the runs below
   * results.
   */
  public static void main(String[] args) throws IOException {
    Suite suite = BbobConstrained.suite();
    System.out.println(
        compare(Path.of("results/workers"), suite.subsets().getOrDefault("test", List.of()), 10)
            .text());
  }

  static StudyResults compare(Path folder, List<Integer> functions, int dimension)
      throws IOException {
    return Study.builder(folder)
        .addAlgorithm(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
        .addAlgorithm(Contender.ofProcedure("4 workers", WorkerComparison::runWithFourWorkers))
        .addSuite(BbobConstrained.suite(), functions, dimension, List.of(1, 2, 3))
        .setRuns(2)
        .setBudgets(List.of(50, 100, 200))
        .build()
        .run();
  }

  private static void runWithFourWorkers(ConstrainedProblem problem, int budget, long seed) {
    Optimizer optimizer =
        Optimizer.builder(Problems.task(problem)).budget(budget).seed(seed).build();
    Deque<Trial> underway = new ArrayDeque<>();
    while (!optimizer.isDone()) {
      while (underway.size() < 4 && optimizer.canAsk()) {
        underway.add(optimizer.ask());
      }
      Trial oldest = underway.remove();
      optimizer.tell(
          oldest, Problems.evaluate(problem, Problems.solution(problem, oldest.point())));
    }
  }
}
