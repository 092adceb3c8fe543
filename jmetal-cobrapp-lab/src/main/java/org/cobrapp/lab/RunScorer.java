package org.cobrapp.lab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cobrapp.jmetal.problem.Score;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * Scores the stored runs on one problem, against its optimum or reference front, or else against
 * the best that any of them found. A crashed run scores 0, so that crashing never pays.
 */
sealed interface RunScorer {
  static RunScorer of(Study study, StudyFolder folder, DoubleProblem problem) throws IOException {
    if (study.score() == Score.HYPERVOLUME) {
      Optional<ReferenceFront> known = study.referenceFront(problem);
      return new ByFront(
          known.isPresent() ? known : ReferenceFront.among(found(study, folder, problem)));
    }
    OptionalDouble known = PlannedRun.optimum(problem);
    return new ByOptimum(
        study.score(),
        known.isPresent()
            ? known.getAsDouble()
            : Arrays.stream(found(study, folder, problem))
                .mapToDouble(costs -> costs[0])
                .min()
                .orElse(Double.POSITIVE_INFINITY));
  }

  /** Returns the true objectives of every design that any run would have delivered. */
  private static double[][] found(Study study, StudyFolder folder, DoubleProblem problem)
      throws IOException {
    List<double[]> found = new ArrayList<>();
    for (Contender contender : study.contenders()) {
      for (PlannedRun run : study.runs(contender, problem)) {
        folder.stored(run).designs().forEach(design -> found.add(design.costs()));
      }
    }
    return found.toArray(double[][]::new);
  }

  double of(StoredRun stored, int budget);

  /** For one objective. */
  record ByOptimum(Score score, double optimum) implements RunScorer {
    @Override
    public double of(StoredRun stored, int budget) {
      double best = stored.objective(budget);
      return Double.isInfinite(best) ? 0 : score.of(best, stored.start(), optimum);
    }
  }

  /**
   * For several objectives.
   *
   * @param reference none if it is unknown and no run found a feasible point
   */
  record ByFront(Optional<ReferenceFront> reference) implements RunScorer {
    @Override
    public double of(StoredRun stored, int budget) {
      return reference.map(front -> front.share(stored.front(budget))).orElse(0.0);
    }

    /** Returns one of jMetal's indicators; nothing for a run without a feasible point. */
    Optional<Double> measure(QualityIndicator indicator, StoredRun stored, int budget) {
      double[][] front = stored.front(budget);
      return front.length == 0
          ? Optional.empty()
          : reference.map(known -> known.measure(indicator, front));
    }
  }
}
