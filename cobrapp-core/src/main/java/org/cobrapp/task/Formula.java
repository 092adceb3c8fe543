package org.cobrapp.task;

import java.io.Serializable;

/**
 * A function of the variables that is cheap to compute. The optimizer does not model it, but calls
 * it thousands of times for each step, at no cost to the budget.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface Formula extends Serializable {
  /**
   * Returns the value at a point, always the same; NaN where there is none. The point is within the
   * bounds, but may lie between two values of a discrete variable. A choice is always the whole
   * number of one of them.
   */
  double at(double[] point);
}
