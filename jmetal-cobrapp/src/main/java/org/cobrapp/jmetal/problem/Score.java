package org.cobrapp.jmetal.problem;

/** How a run's feasible results are judged. Higher is better. */
public enum Score {
  /**
   * log₁₀ RI, where the relative improvement RI = (f(x₀) − f*) / max(min(best, f(x₀)) − f*, 1e-8).
   * It needs a feasible start x₀. No improvement scores 0.
   */
  RELATIVE_IMPROVEMENT,

  /** −log₁₀((best − f*) / max(1, |f*|)), held between 0 and 8. No feasible point scores 0. */
  CORRECT_DIGITS,

  /**
   * For several objectives: the hypervolume of the feasible points over that of the reference
   * front. Objectives are scaled from that front's ideal, 0, to its nadir, 1, and the reference
   * point is at 1.1.
   *
   * @since 0.2
   */
  HYPERVOLUME;

  private static final double PRECISION = 1e-8;

  /**
   * Returns the score. For {@link #HYPERVOLUME}, best and optimum are the two volumes.
   *
   * @param best the least feasible objective; infinity where there is none
   * @param start the objective at the start, which only {@link #RELATIVE_IMPROVEMENT} uses
   * @param optimum the least feasible objective there is
   */
  public double of(double best, double start, double optimum) {
    return switch (this) {
      case RELATIVE_IMPROVEMENT ->
          digits((start - optimum) / Math.max(Math.min(best, start) - optimum, PRECISION));
      case CORRECT_DIGITS ->
          digits(1 / Math.max((best - optimum) / Math.max(1, Math.abs(optimum)), PRECISION));
      case HYPERVOLUME -> best / optimum;
    };
  }

  private static double digits(double gain) {
    return Math.log10(Math.max(1, gain));
  }
}
