package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.report.Comparison;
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
    assertThat(table.text().replaceAll(" +", " ").lines())
        .contains(
            "one 2.00e+01 +- 1.41e+01 * 1.00e+00 +- 0.00e+00",
            "two 5.00e+00 +- 0.00e+00 * 5.00e+00 +- 0.00e+00 *",
            "Average rank 1.25 1.75",
            "Mean log10 RI 0.97 0.35");
  }

  @Test
  void marksFollowTheDirectionAndSayWhereRunsAreTooFew() {
    double[] low = {1, 2, 3, 4, 5};
    double[] high = {6, 7, 8, 9, 10};
    ScoreGrid scores =
        scores(new double[][] {low, high, low, {1, 2}}, new double[][] {high, low, low, {8, 9}});

    Comparison comparison = new Comparison(scores, "A");

    assertThat(comparison.byFunction().text().replaceAll(" +", " ").lines())
        .contains(
            "one 1.00 (+)",
            "two 0.00 (-)",
            "three 0.50 (=)",
            "four 1.00 (?)",
            "+ / = / - 1 / 1 / 1");
    assertThat(comparison.ranking().text()).contains("too few functions");
    assertThat(comparison.diagram()).isEmpty();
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

  @Test
  void awkwardNamesStayTextAndCompile() throws Exception {
    StudyBuilder study = Study.builder(folder).setBudgets(List.of(1));
    Stream.of("a_b & 50%", "<b>", "=1+1", "$(x)", "Länge", "\\input{y}#~^|\"`")
        .forEach(name -> study.addAlgorithm(Fixtures.scripted(name, 0.5)));
    Stream.of("[1]", "*", "速度")
        .forEach(row -> study.addProblem(row, Fixtures.ramp("../" + row.hashCode())));
    IntStream.range(0, 70)
        .forEach(
            row -> study.addProblem("row " + row, Fixtures.ramp("ramp" + row))); // more than a page
    study.build().run();

    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;b&gt;", "速度", "Critical-difference")
        .doesNotContain("<b>", "src=", "href=");

    assertThat(Fixtures.results(folder, "algorithm")).contains("a_b & 50%", "'=1+1", "Länge");
    assertThat(folder.resolve("latex/scores-1.tex"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "a\\_b \\& 50\\%",
            "\\textless{}b\\textgreater{}", "\\$(x)", "Länge", "\\textbackslash{}input\\{y\\}");
    assertThat(pdflatex(folder.resolve("latex"))).as("pdflatex's exit code").isZero();
  }

  /** Returns the scores of the algorithms A and B, each given as scores[function][run]. */
  private static ScoreGrid scores(double[][] a, double[][] b) {
    return new ScoreGrid(
        Score.RELATIVE_IMPROVEMENT,
        100,
        List.of("one", "two", "three", "four").subList(0, a.length),
        List.of(column("A", a), column("B", b)));
  }

  private static ScoreGrid.Column column(String name, double[][] scores) {
    return new ScoreGrid.Column(
        name, name, Arrays.stream(scores).map(row -> new RunScores(row, 0, 0)).toList());
  }

  private static int pdflatex(Path folder) throws InterruptedException {
    try {
      return new ProcessBuilder("pdflatex", "-interaction=batchmode", "-halt-on-error", "study.tex")
          .directory(folder.toFile())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException e) {
      return org.junit.jupiter.api.Assumptions.abort("pdflatex is not installed");
    }
  }
}
