package org.cobrapp.reproduction.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Page;
import org.cobrapp.lab.internal.report.RunScores;
import org.cobrapp.lab.internal.report.ScientificNotation;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.report.ScoreTables;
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
    double[][] own = ours.grid(RunScores::meanImprovement);
    return new Table(
        "paper-" + ours.budget(),
        "Mean RI after %s evaluations here, and after %s in the paper by Yu, Huang, Guo, Gong and Ma."
            .formatted(ours.budget(), BUDGETS.get(stage)),
        1,
        ours.header(),
        IntStream.range(0, theirs.length)
            .mapToObj(
                row ->
                    ours.<Object>line(ours.rows().get(row), k -> cell(own[row][k], theirs[row][k])))
            .toList(),
        List.of(
            ScoreTables.rankLine(ours, "Rank by mean RI", new Friedman(own)),
            ScoreTables.rankLine(ours, "The same in the paper", new Friedman(theirs))),
        ours.note(
            "The paper's figure follows the slash, and the cell is shaded where it is the higher."));
  }

  private static Page.Cell cell(double own, double theirs) {
    return new Page.Cell(
        text(own) + " / " + text(theirs), own < theirs && !text(own).equals(text(theirs)));
  }

  private static String text(double improvement) {
    return improvement > 0 ? ScientificNotation.of(improvement) : "none";
  }
}
