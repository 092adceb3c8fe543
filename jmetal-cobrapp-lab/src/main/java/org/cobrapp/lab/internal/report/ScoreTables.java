package org.cobrapp.lab.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.io.internal.write.Page;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.statistics.Friedman;

/** The tables that describe each function's runs. */
public final class ScoreTables {
  private ScoreTables() {}

  /** Returns means and standard deviations, of RI itself where the score is its logarithm. */
  public static Table means(ScoreGrid scores) {
    ScoreUnit unit = scores.unit();
    Friedman ranks = scores.ranks();
    List<List<String>> footer =
        List.of(
            scores.line("Mean " + unit.name(), k -> unit.text(scores.columns().get(k).mean())),
            rankLine(scores, "Average rank", ranks));
    if (scores.score() == Score.RELATIVE_IMPROVEMENT) {
      return improvements(scores, footer);
    }
    return new Table(
        "scores-" + scores.budget(),
        "Mean %s after %s.".formatted(unit.name(), scores.spent()),
        1,
        scores.header(),
        rows(
            scores,
            RunScores::mean,
            unit::text,
            0,
            runs ->
                unit.text(runs.mean())
                    + (!runs.hasSpread() ? "" : " ± " + unit.text(deviation(runs.scores())))),
        footer,
        scores.note(
            spread(scores, "The standard deviation follows ±."),
            "Each row's highest mean is shaded."));
  }

  private static Table improvements(ScoreGrid scores, List<List<String>> footer) {
    List<String> byImprovement =
        rankLine(scores, "Rank by mean RI", new Friedman(scores.grid(RunScores::meanImprovement)));
    return new Table(
        "scores-" + scores.budget(),
        "Mean relative improvement (RI) after %s.".formatted(scores.spent()),
        1,
        scores.header(),
        rows(
            scores,
            RunScores::meanImprovement,
            ScientificNotation::of,
            1,
            runs ->
                !runs.hasSpread()
                    ? ScientificNotation.of(runs.meanImprovement())
                    : ScientificNotation.of(
                        runs.meanImprovement(), deviation(runs.improvements()))),
        Stream.concat(footer.stream(), Stream.of(byImprovement)).toList(),
        scores.note(
            spread(scores, "The standard deviation follows ±."),
            "Each row's highest mean is shaded. The average rank is by mean log₁₀ RI, as in the ranking; the last row ranks by mean RI, as the COBRA++ paper does."));
  }

  /** Returns medians and interquartile ranges of the score. */
  public static Table medians(ScoreGrid scores) {
    ScoreUnit unit = scores.unit();
    return new Table(
        "medians-" + scores.budget(),
        "Median %s after %s.".formatted(unit.name(), scores.spent()),
        1,
        scores.header(),
        rows(
            scores,
            runs -> runs.quantile(0.5),
            unit::text,
            0,
            runs ->
                unit.text(runs.quantile(0.5))
                    + (!runs.hasSpread()
                        ? ""
                        : " (" + unit.text(runs.quantile(0.75) - runs.quantile(0.25)) + ")")),
        List.of(),
        scores.note(
            spread(scores, "The interquartile range is in parentheses."),
            "Each row's highest median is shaded."));
  }

  /** Returns a table's line of average ranks. */
  public static List<String> rankLine(ScoreGrid scores, String label, Friedman ranks) {
    return scores.line(label, k -> Numbers.fixed(ranks.averageRank(k), 2));
  }

  /** Marks the values that print as their row's highest does, unless that shows no gain. */
  private static List<List<Object>> rows(
      ScoreGrid scores,
      ToDoubleFunction<RunScores> measure,
      DoubleFunction<String> print,
      double noGain,
      Function<RunScores, String> text) {
    double[][] values = scores.grid(measure);
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      int row = i;
      String highest = print.apply(StatUtils.max(values[row]));
      boolean gains = !highest.equals(print.apply(noGain));
      rows.add(
          scores.line(
              scores.rows().get(row),
              k -> {
                RunScores runs = scores.columns().get(k).runs().get(row);
                return new Page.Cell(
                    text.apply(runs)
                        + remark(runs.crashed(), "crashed")
                        + remark(runs.infeasible() - runs.crashed(), "infeasible"),
                    gains && print.apply(values[row][k]).equals(highest));
              }));
    }
    return rows;
  }

  /** Returns the sentence that explains a spread, if any cell has one. */
  private static String spread(ScoreGrid scores, String sentence) {
    return scores.cells().anyMatch(RunScores::hasSpread) ? sentence : "";
  }

  private static double deviation(double[] values) {
    return Math.sqrt(StatUtils.variance(values));
  }

  private static String remark(int count, String what) {
    return count > 0 ? " (" + count + " " + what + ")" : "";
  }
}
