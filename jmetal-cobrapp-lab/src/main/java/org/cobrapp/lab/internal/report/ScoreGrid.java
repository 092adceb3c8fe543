package org.cobrapp.lab.internal.report;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.jmetal.problem.Score;

/** The scores at one budget, with a row for each function and a column for each algorithm. */
public record ScoreGrid(Score score, int budget, List<String> rows, List<Column> columns) {
  /** An algorithm's runs, for each row. */
  public record Column(String id, String label, List<RunScores> runs) {
    public double[] scores() {
      return runs.stream().flatMapToDouble(row -> Arrays.stream(row.scores())).toArray();
    }

    public double mean() {
      return StatUtils.mean(scores());
    }
  }

  /** Returns whether RI, which spans decades, is shown beside its logarithm. */
  boolean isImprovement() {
    return score == Score.RELATIVE_IMPROVEMENT;
  }

  public String unit() {
    return isImprovement() ? "log10 RI" : "correct digits";
  }

  /** Returns a measure of each row's and column's runs. */
  double[][] grid(ToDoubleFunction<RunScores> measure) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                columns.stream()
                    .mapToDouble(column -> measure.applyAsDouble(column.runs().get(row)))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Returns a table's line: a label, then something of each column. */
  public <T> List<T> line(T label, IntFunction<T> cell) {
    return Stream.concat(Stream.of(label), IntStream.range(0, columns.size()).mapToObj(cell))
        .toList();
  }

  public List<String> header() {
    return line("Function", k -> columns.get(k).label());
  }

  String runsInACell() {
    IntSummaryStatistics runs =
        columns.stream()
            .flatMap(column -> column.runs().stream())
            .mapToInt(cell -> cell.scores().length)
            .summaryStatistics();
    return runs.getMax() == 1
        ? "one run"
        : (runs.getMin() == runs.getMax() ? "" : runs.getMin() + " to ") + runs.getMax() + " runs";
  }
}
