package org.cobrapp;

/**
 * What the evaluations say of one output at one design, in the output's own units. Immutable.
 *
 * @since 0.2
 */
public final class Estimate {
  private final double value;
  private final double error;
  private final double noise;

  Estimate(double value, double error, double noise) {
    this.value = value;
    this.error = error;
    this.noise = noise;
  }

  /** Returns the likeliest true value. For an exact output it is the reported one. */
  public double value() {
    return value;
  }

  /** Returns the standard error of {@link #value()}; 0 for an exact output. */
  public double error() {
    return error;
  }

  /**
   * Returns the standard deviation of one evaluation near the design, from noise and rounding; 0
   * for an exact output.
   */
  public double noise() {
    return noise;
  }

  @Override
  public String toString() {
    return error == 0 ? String.valueOf(value) : value + " +- " + error;
  }
}
