package org.cobrapp.examples;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The mean difference of paired scores, with Student's 95% interval. */
record PairedLead(double mean, double margin) {
  static PairedLead of(double[] scores, double[] rivals) {
    double[] differences = new double[scores.length];
    Arrays.setAll(differences, run -> scores[run] - rivals[run]);
    double t = new TDistribution(scores.length - 1.0).inverseCumulativeProbability(0.975);
    return new PairedLead(
        StatUtils.mean(differences),
        t * Math.sqrt(StatUtils.variance(differences) / scores.length));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%+.2f [%+.2f, %+.2f]", mean, mean - margin, mean + margin);
  }
}
