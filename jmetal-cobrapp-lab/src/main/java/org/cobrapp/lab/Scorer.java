package org.cobrapp.lab;

import java.io.IOException;
import org.cobrapp.jmetal.problem.Score;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Scores the stored runs on one problem, against its optimum or else the best that any of them
 * found.
 */
final class Scorer {
  private final Score score;
  private final double optimum;

  Scorer(Study study, StudyFolder folder, DoubleProblem problem) throws IOException {
    score = study.score();
    double best = Run.optimum(problem).orElse(Double.POSITIVE_INFINITY);
    if (Double.isInfinite(best)) {
      for (Contender contender : study.contenders()) {
        for (Run run : study.runs(contender, problem)) {
          best = Math.min(best, folder.trace(run).objective(study.largestBudget()));
        }
      }
    }
    optimum = best;
  }

  /** A crashed run scores 0, so that crashing never pays. */
  double of(Trace trace, int budget) {
    double best = trace.objective(budget);
    return Double.isInfinite(best) ? 0 : score.of(best, trace.start(), optimum);
  }
}
