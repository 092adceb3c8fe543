package org.cobrapp.task;

/** The expensive function. */
@FunctionalInterface
public interface BlackBox {
  /**
   * Evaluates a point, which is within the bounds and the callee's to keep.
   *
   * @throws Exception if the evaluation fails; it is then recorded as failed
   */
  Outcome evaluate(double[] point) throws Exception;
}
