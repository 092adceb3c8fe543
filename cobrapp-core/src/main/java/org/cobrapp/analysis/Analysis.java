package org.cobrapp.analysis;

import java.util.List;

/**
 * What models of the evaluations say about the recommended design, in the task's own units and
 * signs. It costs no evaluation, and knows nothing of other basins. Each part is worked out when it
 * is first wanted. Threads may share it. Later versions may add methods, so do not implement it.
 *
 * @since 0.2
 */
public interface Analysis {
  /**
   * Returns whether more evaluations are unlikely to improve the design: the {@linkplain
   * #remainingGain() remaining gain} is under 0.1% of the objective, or is hidden by noise.
   */
  boolean isConverged();

  /**
   * Returns by how much the objective may still improve near the design. It is a cautious estimate
   * where the search has nearly converged, and only a lower one before that.
   */
  double remainingGain();

  /**
   * Returns the price of each boundary that holds the design back. Any other has the price 0, but
   * for a linear equality and a fixed variable: no evaluation leaves them, so theirs is unknown.
   * Discrete variables keep their values.
   */
  List<Price> prices();

  /**
   * Returns how each variable acts, in the task's order. One that is fixed, or that a linear
   * equality determines from the others, is left out.
   */
  List<Sensitivity> sensitivities();

  /**
   * Returns how well the models of the {@link #sensitivities()} predict evaluations that they were
   * not fitted to: first the objective's, then each constraint's. A figure is the median miss over
   * the output's median change over the same distances, so 0 is perfect and 1 is worthless. It is
   * NaN for an output that is not modelled: a formula, or a pass-or-fail constraint.
   */
  List<Double> predictionErrors();
}
