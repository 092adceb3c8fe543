package org.cobrapp.jmetal.problem;

/** How a run's best feasible objective is judged, in decimal digits. Higher is better. */
public enum Score {
  /**
   * log₁₀ RI, where the relative improvement RI = (f(x₀) − f*) / max(min(best, f(x₀)) − f*, 1e-8).
   * It needs a feasible start x₀. No improvement scores 0.
   */
  RELATIVE_IMPROVEMENT,

  /** −log₁₀((best − f*) / max(1, |f*|)), held between 0 and 8. No feasible point scores 0. */
  CORRECT_DIGITS;

  private static final double PRECISION = 1e-8;

  /**
   * Returns the score.
   *
   * @param best the least feasible objective; infinity where there is none
   * @param start the objective at the start, which only {@link #RELATIVE_IMPROVEMENT} uses
   * @param optimum the least feasible objective there is
   */
  public double of(double best, double start, double optimum) {
    double gain =
        switch (this) {
          case RELATIVE_IMPROVEMENT ->
              (start - optimum) / Math.max(Math.min(best, start) - optimum, PRECISION);
          case CORRECT_DIGITS ->
              1 / Math.max((best - optimum) / Math.max(1, Math.abs(optimum)), PRECISION);
        };
    return Math.log10(Math.max(1, gain));
  }
}
