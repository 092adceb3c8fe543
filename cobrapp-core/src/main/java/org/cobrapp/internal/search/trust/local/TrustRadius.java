package org.cobrapp.internal.search.trust.local;

/** The trust region's radius, in the scaled box of side 2. */
final class TrustRadius {
  /** Half the design's span, since a plane through those points overshoots. */
  static final double FIRST = 0.4;

  /** The first radius from a point to which other models have led. */
  static final double GUIDED = 0.1;

  /** A shorter radius sees only one side of a jump in the outputs. */
  static final double NARROW = 0.04;

  private static final double WIDEST = 1.6;
  private static final double NARROWEST = 1e-11;

  /**
   * The shares of the promised gain from which a step succeeds, and from which it earns a wider
   * radius.
   */
  private static final double SUCCESS = 0.1;

  private static final double GOOD = 0.6;

  /** Failures also improve the models, so the radius shrinks only after this many, and gently. */
  private static final int PATIENCE = 5;

  private static final double SHRINKAGE = 0.7;

  /** The border's model learns from a rejection, so the radius hardly needs to. */
  private static final double BORDER_SHRINKAGE = 0.95;

  private double length;
  private int failures;

  TrustRadius(double length) {
    this.length = length;
  }

  /** Returns the first radius around a centre whose d nearest samples are within a distance. */
  static TrustRadius amid(double distance) {
    return new TrustRadius(Math.max(GUIDED, Math.min(FIRST, distance / 2)));
  }

  double length() {
    return length;
  }

  boolean hasVanished() {
    return length < NARROWEST;
  }

  boolean justFailed() {
    return failures > 0;
  }

  boolean isDueToShrink() {
    return failures >= PATIENCE;
  }

  /**
   * Adapts to a step.
   *
   * @param ratio the actual gain over the promised one
   * @param step the step's length in radii
   * @param telling whether the step may shrink the radius by failing
   */
  void learn(boolean geometric, double ratio, double step, boolean telling) {
    if (geometric) {
      failures = 0;
      length *= telling ? 0.5 : 1;
    } else if (ratio >= SUCCESS) {
      failures = 0;
      length = ratio > GOOD && step > 0.8 ? Math.min(WIDEST, 2 * length) : toward(step, 0.5);
    } else {
      failures++;
      if (telling) {
        length = toward(step, SHRINKAGE) * (isDueToShrink() ? SHRINKAGE : 1);
        failures = isDueToShrink() ? 0 : failures;
      }
    }
  }

  /** Adapts to a step that tried a border and was rejected, as about half of them must be. */
  void learnOfBorder() {
    length *= BORDER_SHRINKAGE;
  }

  /** Returns the radius moved toward twice a short step's length, by a factor of at least this. */
  private double toward(double step, double leastFactor) {
    return length * Math.max(leastFactor, Math.min(1, 2 * step));
  }
}
