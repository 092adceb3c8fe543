package org.cobrapp.lab.internal.report;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.statistics.Friedman;

/**
 * The scores at one budget, with a row for each function and a column for each algorithm.
 *
 * @param repeats the runs on each problem; a function may have several problems, its instances
 * @param columns the first is never an imported one
 * @param remarks sentences on how the runs were made, which every table and figure must carry
 */
public record ScoreGrid(
    Score score,
    int budget,
    BudgetUnit budgetUnit,
    int repeats,
    List<String> rows,
    List<Column> columns,
    List<String> remarks) {
  /** Makes a grid whose budget counts evaluations. */
  public ScoreGrid(
      Score score,
      int budget,
      int repeats,
      List<String> rows,
      List<Column> columns,
      List<String> remarks) {
    this(score, budget, BudgetUnit.EVALUATIONS, repeats, rows, columns, remarks);
  }

  /** Returns the budget in words. */
  public String spent() {
    return budget + " " + budgetUnit;
  }

  /** An algorithm's runs, for each row. */
  public record Column(String id, String label, List<RunScores> runs) {
    public double[] scores() {
      return runs.stream().flatMapToDouble(row -> Arrays.stream(row.scores())).toArray();
    }

    public double mean() {
      return StatUtils.mean(scores());
    }

    private List<Integer> sizes() {
      return runs.stream().map(cell -> cell.scores().length).toList();
    }
  }

  public ScoreUnit unit() {
    return ScoreUnit.of(score);
  }

  Stream<RunScores> cells() {
    return columns.stream().flatMap(column -> column.runs().stream());
  }

  Column column(String id) {
    return columns.stream().filter(column -> column.id().equals(id)).findFirst().orElseThrow();
  }

  List<Column> columnsBut(String id) {
    return columns.stream().filter(column -> !column.id().equals(id)).toList();
  }

  /** Returns a measure of each row's and column's runs. */
  public double[][] grid(ToDoubleFunction<RunScores> measure) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                columns.stream()
                    .mapToDouble(column -> measure.applyAsDouble(column.runs().get(row)))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Returns the one ranking: by the mean score on each function. */
  Friedman ranks() {
    return new Friedman(grid(RunScores::mean));
  }

  /** Returns a table's line: a label, then something of each column. */
  public <T> List<T> line(T label, IntFunction<T> cell) {
    return Stream.concat(Stream.of(label), IntStream.range(0, columns.size()).mapToObj(cell))
        .toList();
  }

  public List<String> header() {
    return line("Function", k -> columns.get(k).label());
  }

  /** Returns a table's note: these sentences, how many runs there are, and the remarks. */
  public String note(String... sentences) {
    return Stream.of(Stream.of(sentences), samples(), remarks.stream())
        .flatMap(part -> part)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /**
   * Returns the runs that an algorithm has on a function, such as "3 instances with 2 runs each".
   */
  public String sample() {
    List<Integer> instances = columns.get(0).sizes().stream().map(size -> size / repeats).toList();
    String runs = count(List.of(repeats), "run");
    return instances.stream().allMatch(count -> count == 1)
        ? runs
        : count(instances, "instance") + " with " + runs + " each";
  }

  private Stream<String> samples() {
    return Stream.concat(
        Stream.of(
            "Each function has " + sample() + ".",
            cells().anyMatch(runs -> runs.infeasible() > 0)
                ? "A run without a feasible point scores 0."
                : ""),
        columns.stream()
            .filter(column -> !column.sizes().equals(columns.get(0).sizes()))
            .map(
                column ->
                    "%s has %s on each."
                        .formatted(column.label(), count(column.sizes(), "imported run"))));
  }

  /** Returns such as "1 run", "3 runs" or "3 to 5 runs". */
  public static String count(List<Integer> numbers, String noun) {
    IntSummaryStatistics range = numbers.stream().mapToInt(number -> number).summaryStatistics();
    return (range.getMin() < range.getMax() ? range.getMin() + " to " : "")
        + range.getMax()
        + " "
        + noun
        + (range.getMax() == 1 ? "" : "s");
  }
}
