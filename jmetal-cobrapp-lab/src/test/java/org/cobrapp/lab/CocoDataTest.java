package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CocoDataTest {
  private static final Path REFERENCE = Path.of("src/test/resources/coco");

  @TempDir Path folder;

  @Test
  void equalsTheRealLoggersFilesForTheSameEvaluations() throws IOException {
    List<double[]> points =
        Files.readAllLines(REFERENCE.resolve("points.txt")).stream()
            .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    Contender walk =
        Fixtures.acting(
            "walk",
            problem -> points.forEach(x -> problem.evaluate(Problems.solution(problem, x))));

    Study.builder(folder)
        .addAlgorithm(walk)
        .addProblem("f2", BbobConstrained.of(2, 2, 1))
        .setBudgets(List.of(points.size()))
        .setCocoData(true)
        .build()
        .run();

    for (String file :
        Stream.concat(
                Stream.of("bbobexp_f2.info"),
                Stream.of("dat", "tdat", "rdat", "mdat")
                    .map(ending -> "data_f2/bbobexp_f2_DIM2." + ending))
            .toList()) {
      assertThat(folder.resolve("coco/walk/" + file))
          .hasSameTextualContentAs(REFERENCE.resolve("walk/" + file));
    }
  }

  @Test
  void otherProblemsAreRefusedBeforeAnyRun() throws IOException {
    assertThatThrownBy(
            Fixtures.study(folder, Fixtures.scripted("a", 1)).setCocoData(true).build()::run)
        .hasMessageContaining("'ramp' is not of that suite");
    assertThat(folder).isEmptyDirectory();
  }
}
