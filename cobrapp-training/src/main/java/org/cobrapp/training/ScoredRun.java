package org.cobrapp.training;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.Optimizer;
import org.cobrapp.Trial;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Evaluation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A run on a problem whose optimum the trainer knows, and the optimizer does not. */
final class ScoredRun {
  private final Optimizer optimizer;
  private final DoubleProblem problem;
  private final double optimum;
  private final List<Evaluation> evaluations = new ArrayList<>();

  /** The first objective's distance from the optimum. */
  private double firstGap = Double.NaN;

  private double leastGap = Double.POSITIVE_INFINITY;

  ScoredRun(Optimizer optimizer, DoubleProblem problem) {
    this.optimizer = optimizer;
    this.problem = problem;
    optimum = Reward.optimum(problem).orElseThrow();
  }

  /** Takes over another run's first evaluations, which is far quicker than finding them again. */
  ScoredRun replay(List<Evaluation> earlier) {
    earlier.forEach(evaluation -> record(optimizer.tell(evaluation.point(), evaluation.outcome())));
    return this;
  }

  /** Makes so many more evaluations, or as many as the budget has left. */
  ScoredRun advance(int steps) {
    for (int step = 0; step < steps && !optimizer.isDone(); step++) {
      Trial trial = optimizer.ask();
      record(
          optimizer.tell(
              trial, Problems.evaluate(problem, Problems.solution(problem, trial.point()))));
    }
    return this;
  }

  List<Evaluation> evaluations() {
    return evaluations;
  }

  /** Returns the digits by which the best feasible point is nearer the optimum than the first. */
  double digits() {
    return leastGap < firstGap ? Math.log10(firstGap / leastGap) : 0;
  }

  boolean isSolved() {
    return leastGap <= Reward.PRECISION;
  }

  private void record(Evaluation evaluation) {
    evaluations.add(evaluation);
    if (evaluation.outcome().failure().isEmpty()) {
      double gap = evaluation.outcome().objective() - optimum;
      firstGap = Double.isNaN(firstGap) ? Math.abs(gap) : firstGap;
      if (evaluation.isFeasible()) {
        leastGap = Math.min(leastGap, Math.max(gap, Reward.PRECISION));
      }
    }
  }
}
