package org.cobrapp.reproduction.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.report.Report;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.lab.internal.report.Significance;

/** The part on the return by epoch. */
final class ReturnAnalysis {
  /** From this epoch on, the paper's return is level. */
  private static final int PLATEAU = 5;

  private ReturnAnalysis() {}

  static void report(TrainedPolicies policies, Report report, TestedClaims verdicts) {
    report
        .heading("Return by epoch")
        .figure(
            plot(
                "returns-paper",
                "The paper's learner: improvements in a training run.",
                PolicyVariant.PAPER,
                policies))
        .figure(
            plot(
                "returns",
                "Q-learning of digits: those gained in a training run, in which it also explores.",
                PolicyVariant.DIGITS,
                policies));
    judge(
        "The paper's learner levels off in five epochs",
        policies.returns(PolicyVariant.PAPER),
        verdicts);
  }

  /**
   * To level off, the return must rise from the first epoch to the later ones (a t-test), and show
   * no slope among those.
   */
  static void judge(String claim, double[] returns, TestedClaims verdicts) {
    if (returns.length < PLATEAU + 2) {
      verdicts.add(claim, "Too few epochs for a test", false);
      return;
    }
    double[] late = Arrays.copyOfRange(returns, PLATEAU - 1, returns.length);
    SimpleRegression trend = new SimpleRegression();
    IntStream.range(0, late.length).forEach(k -> trend.addData(k, late[k]));
    double rise = StatUtils.mean(late) - returns[0];
    // The first epoch is as noisy as any, which widens the test by √(n + 1).
    double p = new TTest().tTest(StatUtils.mean(late) - rise / Math.sqrt(late.length + 1.0), late);
    verdicts.add(
        claim,
        "Rise %s, %s; later slope %s"
            .formatted(
                Numbers.fixed(rise, 1),
                Significance.text(p),
                Significance.text(trend.getSignificance())),
        rise > 0 && p <= Significance.LEVEL && trend.getSignificance() > Significance.LEVEL);
  }

  private static Figure plot(
      String name, String caption, PolicyVariant variant, TrainedPolicies policies) {
    Plot plot = new Plot("epoch", "mean return").including(1, 0);

    double[] returns = policies.returns(variant);
    plot.lines(
        variant.label(),
        Pen.ofSeries(0),
        IntStream.range(0, returns.length)
            .mapToObj(k -> new Drawing.Point(k + 1, returns[k]))
            .toList());
    return new Figure(name, caption, width -> plot.draw(width, 280));
  }
}
