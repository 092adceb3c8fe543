package org.cobrapp.reproduction.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.io.internal.write.Page;
import org.cobrapp.lab.internal.report.RunScores;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.statistics.Friedman;

/** The paper's own figures, set beside ours. */
final class PublishedResults {
  private static final List<Integer> BUDGETS = ExperimentSize.FULL.budgets();
  private static final List<String> ALGORITHMS =
      List.of("cobra", "sacobra", "a-sacobra", "cobra++");

  /** The mean RI under "function,budget,algorithm"; 0 where the paper has none. */
  private final Map<String, Double> means = new HashMap<>();

  PublishedResults() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(PublishedResults.class.getResourceAsStream("paper-10d.csv"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(2)
          .map(line -> line.split(",", -1))
          .forEach(
              cells ->
                  means.put(
                      String.join(",", cells[0], cells[1], cells[2]),
                      cells[3].isEmpty() ? 0 : Double.parseDouble(cells[3])));
    }
  }

  /** Returns the paper's means[function][algorithm] at its first, second or third budget. */
  double[][] means(int stage) {
    return StudyRunner.functions("test").stream()
        .map(
            function ->
                ALGORITHMS.stream()
                    .mapToDouble(
                        id ->
                            Objects.requireNonNull(
                                means.get(function + "," + BUDGETS.get(stage) + "," + id)))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Sets the scores of the paper's four algorithms, in its order, beside its figures. */
  Table beside(ScoreGrid ours, int stage) {
    double[][] theirs = means(stage);
    Friedman ranks = new Friedman(theirs);
    return new Table(
        "paper-" + ours.budget(),
        "Mean RI after %s evaluations here, and after %s in the paper by Yu, Huang, Guo, Gong and Ma. A cell is shaded where the paper's is higher."
            .formatted(ours.budget(), BUDGETS.get(stage)),
        1,
        ours.header(),
        IntStream.range(0, theirs.length)
            .mapToObj(
                row ->
                    ours.<Object>line(
                        ours.rows().get(row),
                        k -> {
                          double own = improvement(ours.columns().get(k).runs().get(row));
                          return new Page.Cell(
                              text(own) + " / " + text(theirs[row][k]), own < theirs[row][k]);
                        }))
            .toList(),
        List.of(
            ours.line("The paper's average rank", k -> Numbers.fixed(ranks.averageRank(k), 2))));
  }

  static double improvement(RunScores runs) {
    return Arrays.stream(runs.scores()).map(score -> Math.pow(10, score)).average().orElseThrow();
  }

  private static String text(double improvement) {
    return improvement > 0 ? String.format(Locale.ROOT, "%.2e", improvement) : "none";
  }
}
