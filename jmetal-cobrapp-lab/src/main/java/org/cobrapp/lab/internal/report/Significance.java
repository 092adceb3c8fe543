package org.cobrapp.lab.internal.report;

import org.cobrapp.io.internal.write.Numbers;

/** The level of every test, and how a result is written. */
public final class Significance {
  public static final double LEVEL = 0.05;

  private Significance() {}

  /** Returns a p-value for readers. */
  public static String text(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + Numbers.fixed(p, 3);
  }

  static String mark(double p, double lead) {
    if (p > LEVEL) {
      return "=";
    }
    return lead > 0 ? "+" : "−";
  }

  static String legend(ScoreGrid.Column reference) {
    return "+ is better than %s at the 5%% level, − is worse, and = shows no difference."
        .formatted(reference.label());
  }
}
