package org.cobrapp.moea.rivals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoeaRivalsTest {
  @TempDir Path folder;

  @Test
  void bothImproveOnTheStartSpendTheBudgetAndRepeatOnAnyThreads() throws IOException {
    StudyResults one = study(1);
    StudyResults four = study(4);

    for (String id : List.of("moea-de", "moea-cma-es")) {
      assertThat(one.scores(id, 1)).containsOnly(0);
      assertThat(StatUtils.min(one.scores(id, 201))).isGreaterThan(0.5);
      assertThat(four.scores(id, 201)).isEqualTo(one.scores(id, 201)).doesNotHaveDuplicates();
    }
    assertThat(Files.readAllLines(folder.resolve("1/results.csv")))
        .filteredOn(row -> row.contains(",201,201,"))
        .hasSize(8);
  }

  private StudyResults study(int threads) throws IOException {
    return Study.builder(folder.resolve(Integer.toString(threads)))
        .addAlgorithm(MoeaRivals.differentialEvolution())
        .addAlgorithm(MoeaRivals.cmaEs())
        .addSuite(BbobConstrained.suite(), List.of(13), 2, List.of(1))
        .setBudgets(List.of(1, 201))
        .setRuns(4)
        .setThreads(threads)
        .build()
        .run();
  }
}
