package org.cobrapp.lab.internal.report;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.lab.internal.statistics.BootstrapInterval;

/**
 * One algorithm's scores on one function.
 *
 * @param infeasible the runs without a feasible point, crashed ones too, which score 0; −1 where
 *     that is unknown
 */
@SuppressWarnings("ArrayRecordComponent")
public record RunScores(double[] scores, int infeasible, int crashed) {
  public double mean() {
    return StatUtils.mean(scores);
  }

  /** Returns the mean RI, where the scores are its logarithms. */
  public double meanImprovement() {
    return StatUtils.mean(improvements());
  }

  /** Returns whether the runs can differ: there are several, and one found a feasible point. */
  boolean hasSpread() {
    return scores.length > 1 && infeasible < scores.length;
  }

  double[] improvements() {
    return Arrays.stream(scores).map(score -> Math.pow(10, score)).toArray();
  }

  double quantile(double share) {
    return BootstrapInterval.quantile(scores, share);
  }

  /**
   * Returns values to rank against another's: where both tell, a run without a feasible point is
   * below any with one.
   */
  double[] rankedAgainst(RunScores other) {
    double[] sorted = Arrays.stream(scores).sorted().toArray();
    if (infeasible > 0 && other.infeasible >= 0) {
      Arrays.fill(sorted, 0, infeasible, -1);
    }
    return sorted;
  }
}
