package org.cobrapp.internal.math;

/**
 * How far {@link Sqp} goes.
 *
 * @param negligible a feasible step that promises less than this share of the gain so far is the
 *     last
 */
public record StoppingRule(int iterations, double negligible) {
  /** Until the steps vanish. More iterations only cost time, on problems that zigzag. */
  public static final StoppingRule FULL = new StoppingRule(80, 0);

  /** For a step of which meeting the constraints may gain far more than sliding along them. */
  public static final StoppingRule CLOSE = new StoppingRule(50, 1e-4);

  /** For a search that soon has better models, and leaves the last hundredth of a gain to them. */
  public static final StoppingRule ROUGH = new StoppingRule(20, 0.01);
}
