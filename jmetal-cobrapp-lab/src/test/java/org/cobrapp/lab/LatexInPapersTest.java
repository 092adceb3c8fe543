package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study that is wider and longer than a page, with awkward names, goes into papers unedited. */
class LatexInPapersTest {
  @TempDir static Path folder;

  @BeforeAll
  static void runTheStudy() throws IOException {
    StudyBuilder study = Study.builder(folder).setBudgets(List.of(1)).setRuns(2);
    Stream.of("a_b & 50%", "<b>", "=1+1", "$(x)", "Länge", "(μ+λ) x²", "\\input{y}#~^|\"`")
        .forEach(name -> study.addAlgorithm(Fixtures.scripted(name, 1e-4 * name.length())));
    study.addAlgorithm(Fixtures.scripted("an algorithm whose name says what it does", -1));
    Stream.of("[1]", "*", "速度", "\\fi")
        .forEach(row -> study.addProblem(row, Fixtures.ramp("../" + row.hashCode())));
    IntStream.range(0, 50).forEach(k -> study.addProblem("row " + k, Fixtures.ramp("ramp" + k)));
    study.build().run();
  }

  @Test
  void awkwardNamesStayText() throws IOException {
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;b&gt;", "速度", "Critical-difference")
        .doesNotContain("<b>", "src=", "href=");
    assertThat(Fixtures.results(folder, "algorithm")).contains("a_b & 50%", "'=1+1", "Länge");
    assertThat(folder.resolve("latex/scores-1.tex"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "a\\_b \\& 50\\%",
            "\\textless{}b\\textgreater{}",
            "$\\$$(x)",
            "Länge",
            "($\\mu$+$\\lambda$) x$^{2}$",
            "\\textbackslash{}input\\{y\\}");
  }

  @Test
  void theStudysOwnDocumentSets() throws Exception {
    assertSets("study.tex");
  }

  @ParameterizedTest
  @CsvSource({
    "acmart, sigconf, tikz",
    "acmart, acmsmall, tikz",
    "IEEEtran, conference, 'colortbl,tikz'",
    "IEEEtran, onecolumn, tikz",
    "llncs, runningheads, tikz"
  })
  void everyTableAndFigureFitsThePage(String kind, String option, String packages)
      throws Exception {
    assumeTrue(run("kpsewhich", kind + ".cls") == 0, kind + " is not installed");
    String inputs =
        Stream.of(
                "scores-1",
                "medians-1",
                "wilcoxon-1",
                "ranking-1",
                "figure-convergence",
                "figure-critical-difference",
                "convergence",
                "runtimes",
                "critical-difference")
            .map(name -> "Text.\n\n\\input{" + name + "}\n\n")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("latex/paper.tex"),
        "\\documentclass[%s]{%s}\\usepackage{booktabs,%s}\\begin{document}\\title{T}\\maketitle\n%s\\end{document}\n"
            .formatted(option, kind, packages, inputs));

    assertSets("paper.tex");
  }

  private static void assertSets(String document) throws Exception {
    int code = run("pdflatex", "-interaction=batchmode", "-halt-on-error", "-draftmode", document);

    Path log = folder.resolve("latex").resolve(document.replace(".tex", ".log"));
    assertThat(Files.readAllLines(log, StandardCharsets.ISO_8859_1))
        .filteredOn(
            line -> line.matches("!.*|Overfull \\\\hbox.*|.*Float too large.*|Missing char.*"))
        .isEmpty();
    assertThat(code).as("pdflatex's exit code").isZero();
  }

  private static int run(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
          .directory(folder.resolve("latex").toFile())
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException e) {
      return abort(command[0] + " is not installed");
    }
  }
}
