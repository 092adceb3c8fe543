package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.report.CurveFigures;
import org.cobrapp.lab.internal.report.RankSumTests;
import org.cobrapp.lab.internal.report.Ranking;
import org.cobrapp.lab.internal.report.RunScores;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.report.ScoreTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  @TempDir Path folder;

  @Test
  void showsMeanDeviationTheBestAndRanksThatShareTies() {
    Table table =
        ScoreTables.means(
            scores(
                new double[][] {{1, Math.log10(30)}, {Math.log10(5), Math.log10(5)}},
                new double[][] {{0, 0}, {Math.log10(5), Math.log10(5)}}));

    // The sample deviation of 10 and 30 is √200; the mean logarithms are log 7500 / 4 and log 25 /
    // 4.
    assertThat(lines(table))
        .contains(
            "one 20.0 +- 14.1 * 1.00 +- 0.00",
            "two 5.00 +- 0.00 * 5.00 +- 0.00 *",
            "Average rank 1.25 1.75",
            "Mean log10 RI 0.97 0.35");
  }

  @Test
  void valuesThatPrintAlikeAreShadedAlike() {
    ScoreGrid scores = scores(new double[][] {{4.0001}, {0.001}}, new double[][] {{4.0002}, {0}});

    assertThat(lines(ScoreTables.means(scores))).contains("one 1.00e4 * 1.00e4 *", "two 1.00 1.00");
    assertThat(lines(ScoreTables.medians(scores))).contains("one 4.00 * 4.00 *", "two 0.00 0.00");
  }

  @Test
  void thereIsOneRankingAndThePapersRankIsLabelled() {
    // A has the higher mean logarithm, 3 against 2.5, and the lower mean RI, 1,000 against
    // 50,000.5.
    ScoreGrid scores = scores(new double[][] {{3, 3}}, new double[][] {{0, 5}});

    assertThat(lines(ScoreTables.means(scores)))
        .contains("Average rank 1.00 2.00", "Rank by mean RI 2.00 1.00");
    assertThat(lines(new Ranking(scores, "A").table()))
        .anyMatch(line -> line.startsWith("A 1.00 3.00"));
  }

  @Test
  void aShareOfHypervolumeHasThreeDecimalsAndTargetsUpToOne() {
    ScoreGrid scores =
        new ScoreGrid(
            Score.HYPERVOLUME,
            100,
            2,
            List.of("one"),
            List.of(column("A", new double[][] {{0.9, 0.92}})),
            List.of());

    assertThat(lines(ScoreTables.means(scores)))
        .contains("one 0.910 +- 0.014 *", "Mean share of hypervolume 0.910");
    assertThat(
            new CurveFigures(Score.HYPERVOLUME, 100, scores.budgetUnit())
                .runtimes(scores)
                .caption())
        .contains("up to a score of 1,");
  }

  @Test
  void theTablesCountRunsAsTheSettingsDo() throws IOException {
    Fixtures.study(folder, Fixtures.scripted("a", 0.5), Fixtures.scripted("b", 0.1))
        .addProblem("Ramp", Fixtures.ramp("another"))
        .setRuns(3)
        .build()
        .run();

    for (String file : List.of("scores-4", "medians-4", "wilcoxon-4", "ranking-4")) {
      assertThat(folder.resolve("latex/" + file + ".tex"))
          .content()
          .contains("Each function has 2 instances with 3 runs each.");
    }
    assertThat(folder.resolve("report.html")).content().contains(">2 instances with 3 runs each<");
  }

  @Test
  void marksFollowTheDirectionAndSayWhereRunsAreTooFew() {
    double[] low = {1, 2, 3, 4, 5};
    double[] high = {6, 7, 8, 9, 10};
    ScoreGrid scores =
        scores(new double[][] {low, high, low, {1, 2}}, new double[][] {high, low, low, {8, 9}});

    Ranking ranking = new Ranking(scores, "A");

    assertThat(lines(new RankSumTests(scores, "A").table()))
        .contains(
            "one 1.00 (+)",
            "two 0.00 (-)",
            "three 0.50 (=)",
            "four 1.00 (?)",
            "+ / = / - 1 / 1 / 1");
    assertThat(ranking.table().note()).contains("too few functions");
    assertThat(ranking.diagram()).isEmpty();
  }

  @Test
  void aRunWithoutAFeasiblePointLosesToOneThatGainedNothing() throws IOException {
    Fixtures.study(folder, Fixtures.scripted("idle", 1), Fixtures.scripted("lost", -1))
        .setRuns(5)
        .build()
        .run();

    assertThat(folder.resolve("latex/wilcoxon-4.tex")).content().contains("Ramp & 0.00 ($-$)");
    assertThat(folder.resolve("latex/medians-4.tex")).content().contains("(5 infeasible)");
  }

  private static List<String> lines(Table table) {
    return table.text().replaceAll(" +", " ").lines().toList();
  }

  /** Returns the scores of the algorithms A and B, each given as scores[function][run]. */
  private static ScoreGrid scores(double[][] a, double[][] b) {
    return new ScoreGrid(
        Score.RELATIVE_IMPROVEMENT,
        100,
        1,
        List.of("one", "two", "three", "four").subList(0, a.length),
        List.of(column("A", a), column("B", b)),
        List.of());
  }

  private static ScoreGrid.Column column(String name, double[][] scores) {
    return new ScoreGrid.Column(
        name, name, Arrays.stream(scores).map(row -> new RunScores(row, 0, 0)).toList());
  }
}
