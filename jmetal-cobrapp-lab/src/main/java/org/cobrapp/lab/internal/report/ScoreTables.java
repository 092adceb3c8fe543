package org.cobrapp.lab.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.io.internal.write.Page;
import org.cobrapp.lab.internal.statistics.Friedman;
import org.cobrapp.lab.internal.statistics.Interval;

/** The tables that describe each function's runs. */
public final class ScoreTables {
  private ScoreTables() {}

  /** Returns means and standard deviations, of RI itself where the score is its logarithm. */
  public static Table means(ScoreGrid scores) {
    Function<RunScores, double[]> measures =
        runs ->
            Arrays.stream(runs.scores())
                .map(v -> scores.isImprovement() ? Math.pow(10, v) : v)
                .toArray();
    DoubleFunction<String> format =
        v -> scores.isImprovement() ? String.format(Locale.ROOT, "%.2e", v) : Numbers.fixed(v, 2);
    double[][] means = scores.grid(runs -> StatUtils.mean(measures.apply(runs)));
    Friedman ranks = new Friedman(means);
    return new Table(
        "scores-" + scores.budget(),
        "%s after %s evaluations: mean and standard deviation of %s. The highest is shaded, and ranks follow the means."
            .formatted(
                scores.isImprovement() ? "Relative improvement (RI)" : "Correct digits",
                scores.budget(),
                scores.runsInACell()),
        1,
        scores.header(),
        rows(
            scores,
            means,
            scores.isImprovement() ? 1 : 0,
            runs -> {
              double[] values = measures.apply(runs);
              return format.apply(StatUtils.mean(values))
                  + (values.length > 1
                      ? " ± " + format.apply(Math.sqrt(StatUtils.variance(values)))
                      : "");
            }),
        List.of(
            scores.line("Average rank", k -> Numbers.fixed(ranks.averageRank(k), 2)),
            scores.line(
                "Mean " + scores.unit(), k -> Numbers.fixed(scores.columns().get(k).mean(), 2))));
  }

  /** Returns medians and interquartile ranges of the score. */
  public static Table medians(ScoreGrid scores) {
    return new Table(
        "medians-" + scores.budget(),
        "Median %s after %s evaluations, of %s, with the interquartile range in brackets. The highest is shaded."
            .formatted(scores.unit(), scores.budget(), scores.runsInACell()),
        scores.header(),
        rows(
            scores,
            scores.grid(runs -> Interval.quantile(runs.scores(), 0.5)),
            0,
            runs ->
                Numbers.fixed(Interval.quantile(runs.scores(), 0.5), 2)
                    + (runs.scores().length == 1
                        ? ""
                        : " ("
                            + Numbers.fixed(
                                Interval.quantile(runs.scores(), 0.75)
                                    - Interval.quantile(runs.scores(), 0.25),
                                2)
                            + ")")));
  }

  /** Marks each row's highest values, unless they show no gain. */
  private static List<List<Object>> rows(
      ScoreGrid scores, double[][] values, double noGain, Function<RunScores, String> text) {
    return IntStream.range(0, values.length)
        .mapToObj(
            row ->
                scores.<Object>line(
                    scores.rows().get(row),
                    k -> {
                      RunScores runs = scores.columns().get(k).runs().get(row);
                      return new Page.Cell(
                          text.apply(runs)
                              + remark(runs.crashed(), "crashed")
                              + remark(runs.infeasible() - runs.crashed(), "infeasible"),
                          values[row][k] == StatUtils.max(values[row]) && values[row][k] > noGain);
                    }))
        .toList();
  }

  private static String remark(int count, String what) {
    return count > 0 ? " (" + count + " " + what + ")" : "";
  }
}
