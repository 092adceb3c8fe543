package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  @Test
  void showsMeanDeviationTheBestAndRanksThatShareTies() {
    Table table =
        new Table(Score.RELATIVE_IMPROVEMENT, 100, List.of("one", "two"), List.of("A", "B"));
    double[][][] improvements = {{{10, 30}, {1, 1}}, {{5, 5}, {5, 5}}};
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 2; column++) {
        for (double improvement : improvements[row][column]) {
          table.add(row, column, OptionalDouble.of(Math.log10(improvement)));
        }
      }
    }

    // The sample deviation of 10 and 30 is √200; the mean logarithms are log 7500 / 4 and log 25 /
    // 4.
    assertThat(PlainText.table(table).replaceAll(" +", " ").lines())
        .contains(
            "one 2.00e+01 +- 1.41e+01 * 1.00e+00 +- 0.00e+00",
            "two 5.00e+00 +- 0.00e+00 * 5.00e+00 +- 0.00e+00 *",
            "Average rank 1.25 1.75",
            "Mean log10 RI 0.97 0.35");
    assertThat(Latex.table(table))
        .contains("one & \\cellcolor{gray!25}2.00e+01\\,$\\pm$\\,1.41e+01 & 1.00e+00");
  }

  @Test
  void awkwardNamesStayTextAndCompile(@TempDir Path folder) throws Exception {
    Study.Builder study = Study.builder(folder).setBudgets(List.of(1));
    Stream.of("a_b & 50%", "<b>", "=1+1", "$(x)", "Länge", "\\input{y}#~^|\"`")
        .forEach(name -> study.addAlgorithm(Fixtures.scripted(name, 0.5)));
    Stream.of("[1]", "*", "速度")
        .forEach(row -> study.addProblem(row, Fixtures.ramp("../" + row.hashCode())));
    study.build().run();

    assertThat(Fixtures.results(folder, "algorithm")).contains("a_b & 50%", "'=1+1", "Länge");
    assertThat(folder.resolve("latex/scores-1.tex"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "a\\_b \\& 50\\%",
            "\\textless{}b\\textgreater{}", "\\$(x)", "Länge", "\\textbackslash{}input\\{y\\}");
    assertThat(pdflatex(folder.resolve("latex"))).as("pdflatex's exit code").isZero();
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
