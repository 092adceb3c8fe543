package org.cobrapp.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.cobrapp.jmetal.problem.Score;

/** The scores at one budget, with a row for each function and a column for each algorithm. */
final class Table {
  /** The runs of one algorithm on one row's problems, in the table's measure: RI, or digits. */
  record Cell(double mean, OptionalDouble deviation, boolean best, int crashes) {}

  private final Score score;
  private final int budget;
  private final List<String> rows;
  private final List<String> columns;
  private final SummaryStatistics[][] measures;
  private final List<List<Double>> scores;
  private final int[][] crashes;

  Table(Score score, int budget, List<String> rows, List<String> columns) {
    this.score = score;
    this.budget = budget;
    this.rows = rows;
    this.columns = columns;
    measures =
        Stream.generate(this::statistics).limit(rows.size()).toArray(SummaryStatistics[][]::new);
    scores = Stream.<List<Double>>generate(ArrayList::new).limit(columns.size()).toList();
    crashes = new int[rows.size()][columns.size()];
  }

  /**
   * Adds a run's score. A crashed run has none and counts as no gain, so that crashing never pays.
   */
  void add(int row, int column, OptionalDouble runScore) {
    double value = runScore.orElse(0);
    scores.get(column).add(value);
    measures[row][column].addValue(showsImprovement() ? Math.pow(10, value) : value);
    crashes[row][column] += runScore.isEmpty() ? 1 : 0;
  }

  int budget() {
    return budget;
  }

  List<String> rows() {
    return rows;
  }

  List<String> columns() {
    return columns;
  }

  /** Returns whether cells hold RI, which spans decades, and not digits. */
  boolean showsImprovement() {
    return score == Score.RELATIVE_IMPROVEMENT;
  }

  /** Returns what the cells show, in words that need no escaping. */
  String caption() {
    LongSummaryStatistics runs =
        Arrays.stream(measures).mapToLong(row -> row[0].getN()).summaryStatistics();
    String count =
        runs.getMin() == runs.getMax()
            ? Long.toString(runs.getMax())
            : runs.getMin() + " to " + runs.getMax();
    return "%s after %s evaluations: %s. Higher is better."
        .formatted(
            showsImprovement() ? "Relative improvement (RI)" : "Correct digits",
            budget,
            runs.getMax() == 1 ? "one run" : "mean and standard deviation of " + count + " runs");
  }

  Cell cell(int row, int column) {
    SummaryStatistics measure = measures[row][column];
    double[] means = means(row);
    return new Cell(
        measure.getMean(),
        measure.getN() > 1
            ? OptionalDouble.of(measure.getStandardDeviation())
            : OptionalDouble.empty(),
        means[column] == Arrays.stream(means).max().orElseThrow()
            && means[column] > (showsImprovement() ? 1 : 0),
        crashes[row][column]);
  }

  boolean hasCrashes() {
    return Arrays.stream(crashes).flatMapToInt(Arrays::stream).sum() > 0;
  }

  double[] scores(int column) {
    return scores.get(column).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private double meanScore(int column) {
    return Arrays.stream(scores(column)).average().orElseThrow();
  }

  /**
   * Returns the mean over the rows of a column's rank by its mean. The best is 1, and ties share.
   */
  double averageRank(int column) {
    return IntStream.range(0, rows.size())
        .mapToDouble(row -> columns.size() + 1 - new NaturalRanking().rank(means(row))[column])
        .average()
        .orElseThrow();
  }

  private double[] means(int row) {
    return Arrays.stream(measures[row]).mapToDouble(SummaryStatistics::getMean).toArray();
  }

  private SummaryStatistics[] statistics() {
    return Stream.generate(SummaryStatistics::new)
        .limit(columns.size())
        .toArray(SummaryStatistics[]::new);
  }

  /** Returns a number as cells show it. */
  String format(double measure) {
    return String.format(Locale.ROOT, showsImprovement() ? "%.2e" : "%.2f", measure);
  }

  /** Returns the lines below the rows: each a label, then a value for each column. */
  List<List<String>> footer() {
    return List.of(
        line("Average rank", this::averageRank),
        line(showsImprovement() ? "Mean log10 RI" : "Mean digits", this::meanScore));
  }

  private List<String> line(String label, IntToDoubleFunction value) {
    return Stream.concat(
            Stream.of(label),
            IntStream.range(0, columns.size())
                .mapToObj(
                    column -> String.format(Locale.ROOT, "%.2f", value.applyAsDouble(column))))
        .toList();
  }

  /** Returns the header and the rows: each a label, then each cell as a style writes it. */
  List<List<String>> body(UnaryOperator<String> name, Function<Cell, String> style) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of("Function"), columns.stream().map(name)).toList());
    for (int row = 0; row < rows.size(); row++) {
      List<String> line = new ArrayList<>(List.of(name.apply(rows.get(row))));
      for (int column = 0; column < columns.size(); column++) {
        line.add(style.apply(cell(row, column)));
      }
      lines.add(line);
    }
    return lines;
  }
}
