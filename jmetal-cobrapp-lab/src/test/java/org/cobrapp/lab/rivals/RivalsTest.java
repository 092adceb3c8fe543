package org.cobrapp.lab.rivals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RivalsTest {
  @TempDir Path folder;

  static Stream<Contender> rivals() {
    return Stream.of(Rivals.random(), Rivals.cobyla(), Rivals.geneticAlgorithm());
  }

  /**
   * The objective falls without end where the constraint is broken, so only a rival that respects
   * it scores.
   */
  @ParameterizedTest
  @MethodSource("rivals")
  void startsAtTheStartStopsAtTheBudgetAndRespectsConstraints(Contender rival) throws IOException {
    List<Double> seen = new ArrayList<>();
    ConstrainedProblem slope =
        new AbstractConstrainedProblem(
            "slope",
            Task.builder()
                .real("x", -9, 1)
                .real("y", 0, 1)
                .inequality("g")
                .start(0.9, 0.3)
                .build()) {
          @Override
          protected Outcome outcomeAt(double[] p) {
            seen.add(p[0]);
            return Outcome.of(p[0], -p[0]);
          }

          @Override
          public OptionalDouble optimum() {
            return OptionalDouble.of(0);
          }
        };

    StudyResults results =
        Study.builder(folder)
            .addAlgorithm(rival)
            .addProblem("Slope", slope)
            .setBudgets(List.of(301))
            .build()
            .run();

    assertThat(seen).hasSize(301).startsWith(0.9);
    assertThat(results.scores(rival.id(), 301)[0]).isGreaterThan(1);
  }
}
