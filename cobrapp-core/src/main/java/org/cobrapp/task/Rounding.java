package org.cobrapp.task;

import java.util.function.Predicate;

/**
 * Moves points to those that a black box can take, such as one whose input has four decimals.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface Rounding {
  /**
   * Returns the point to evaluate in the place of a proposed one, always the same for the same
   * arguments. The task must allow it.
   *
   * @param isNew whether a point is neither evaluated nor pending; prefer one that is
   */
  double[] round(double[] point, Predicate<double[]> isNew);
}
