package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Suite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudySuitesTest {
  @TempDir Path folder;

  @Test
  void aReleasedFolderOfTheWholeEngineeringSuiteKeepsToItsSixDesigns() throws IOException {
    Path released = Path.of("src/test/resources/release-0.1/engineering");
    Path copy = folder.resolve("study");
    try (Stream<Path> files = Files.walk(released)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(released.relativize(file)));
      }
    }
    String command = "--suite engineering --budgets 10 --algorithms tr-cobra++";

    Call same = study(copy, command);

    assertThat(copy.resolve("results.csv"))
        .hasSameTextualContentAs(released.resolve("results.csv"));
    assertThat(same.err()).contains("has grown");
    assertThat(study(copy, command + ",random").out()).contains("Random").doesNotContain("Ten-bar");
    assertThat(study(copy, command + " --functions 1-9").out()).contains("Ten-bar");
    assertThat(study(folder.resolve("new"), command).out())
        .contains("Ten-bar", "25-bar tower", "Stepped cantilever");
  }

  @Test
  void frontsGetTheAlgorithmsThatTakeThemAndResume() throws IOException {
    String command = "--suite fronts --functions 1,15 --budgets 25";

    Call first = study(folder, command);
    String results = Files.readString(folder.resolve("results.csv"));

    assertThat(first.out())
        .contains("TR-COBRA++", "NSGA-II", "SMS-EMOA", "NSGA-III", "Random", "Car side")
        .doesNotContain("SACOBRA");
    assertThat(study(folder, command).out()).isEqualTo(first.out());
    assertThat(folder.resolve("results.csv")).hasContent(results);
    Call.of("study", "--suite", "fronts", "--algorithms", "cobra++")
        .assertRefused("cobra++ does not take; tr-cobra++ does");
    assertThat(Call.withInput("1 2", "evaluate", "fronts_bnh_i01").out().strip())
        .isEqualTo("20.0 25.0 -5.0 -66.3");
  }

  @ParameterizedTest
  @CsvSource({"mixed-generated, 4", "mixed-engineering, 1"})
  void rivalsAndOursTakeMixedVariables(String suite, int function) {
    assertThat(
            study(
                    folder,
                    "--dimension 5 --budgets 20 --algorithms tr-cobra++,random,cobyla,jmetal-ga,moea-de,moea-cma-es --suite "
                        + suite
                        + " --functions "
                        + function)
                .out())
        .doesNotContain("crashed");
  }

  @Test
  void noiseComesFromAFileOrFlagsAndRerunIsNoPartOfTheStudy() throws IOException {
    Path file = Files.writeString(folder.resolve("noisy.toml"), "noise = 0.01\ndigits = 4\n");
    Path out = folder.resolve("out");
    String command = "--suite engineering --functions 6 --budgets 12 --algorithms random ";

    String fromFile = study(out, command + file).out();
    Call again = study(out, command + "--noise 1% --digits 4 --rerun Random");

    assertThat(again.out()).isEqualTo(fromFile);
    assertThat(again.err()).contains("earlier-1");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("--noise 1%")
        .doesNotContain("--rerun");
    Call.of("study", "--noise", "2").assertRefused("--noise", "from 0 to 1");
    Call.of("study", "--noise", "0,01").assertRefused("--noise", "0,01");
    Call.of("study", "--digits", "18").assertRefused("--digits", "from 1 to 17");
    Call.of("study", "--rerun", "random").assertRefused("--rerun", "Unknown algorithm");
    Call.of("study", "--digits", "4", "--coco").assertRefused("exact outputs");
  }

  @Test
  void aProblemOfEachSuiteSurvivesSerialization() throws Exception {
    for (Suite suite : KnownSuites.ALL) {
      ConstrainedProblem problem = suite.problem(2, 3, 4);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(problem);
      }

      ConstrainedProblem copy =
          (ConstrainedProblem)
              new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

      double[] start = problem.start().orElseThrow();
      assertThat(copy.evaluate(Problems.solution(copy, start)).objectives())
          .isEqualTo(problem.evaluate(Problems.solution(problem, start)).objectives());
    }
  }

  private static Call study(Path out, String flags) {
    Call call =
        Call.of(
            Stream.concat(Stream.of("study", "--out", out), Stream.of(flags.split(" "))).toArray());
    assertThat(call.code()).as(call.err()).isZero();
    return call;
  }
}
