package org.cobrapp.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @TempDir Path folder;

  @Test
  void theBeamIsAsDeepAsAllowedAndJustStrongEnough() {
    // With depth = 4 width, 6 · 18e6 / (16 width³) = 250 gives width = 30.
    assertThat(Beam.optimize().best().point())
        .containsExactly(new double[] {30, 120}, within(0.05));
  }

  @Test
  void jMetalsOwnComponentRunsTheAlgorithms() throws IOException {
    ConstrainedProblem problem = BbobConstrained.of(2, 5, 1);

    JMetalExperiment.main(new String[] {folder.toString()});

    for (String tag : List.of("COBRA", "SACOBRA", "ASACOBRA", "COBRAPP", "TRCOBRAPP")) {
      String objective =
          Files.readString(
              folder.resolve("jmetal-experiment/data/" + tag + "/" + problem.name() + "/FUN1.csv"));
      assertThat(Double.parseDouble(objective))
          .isCloseTo(problem.optimum().orElseThrow(), within(1e-2));
    }
  }

  @Test
  void theSelectorComparisonPairsEachRuleWithTheLearnedPolicy() throws IOException {
    String table = SelectorComparison.compare(folder, List.of(11), List.of(2), 12);

    assertThat(table.lines())
        .hasSize(10)
        .anyMatch(line -> line.startsWith("learned") && line.endsWith("+0.00 [+0.00, +0.00]"));
  }

  @Test
  void theStudyHasARowForEachRun() throws IOException {
    JavaStudy.main(new String[] {folder.toString()});

    assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(1 + 2 * 2 * 3);
  }
}
