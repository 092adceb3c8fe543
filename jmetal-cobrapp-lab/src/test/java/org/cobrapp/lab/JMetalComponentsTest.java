package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.lab.experiment.component.impl.GenerateBoxplotsWithR;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.component.impl.GenerateWilcoxonTestTablesWithR;

class JMetalComponentsTest {
  @TempDir Path folder;

  @Test
  void theStockComponentsRankFeasibleAndLowFirstAndGetPlainNames() throws IOException {
    Study study =
        Fixtures.study(
                folder,
                Fixtures.scripted("good++", 0.001),
                Fixtures.scripted("fair-1", 0.1),
                Fixtures.scripted("in_feasible", -1))
            .addProblem("Second", Fixtures.ramp("ramp_2"))
            .setRuns(5)
            .build();
    study.run();
    var experiment = new GenerateJMetalLayout(study).experiment();

    new GenerateLatexTablesWithStatistics(experiment).run();
    new GenerateFriedmanTestTables<>(experiment).run();
    new GenerateWilcoxonTestTablesWithR<>(experiment).run();
    new GenerateBoxplotsWithR<>(experiment).run();

    assertThat(folder.resolve("latex/FriedmanTestError.tex"))
        .content()
        .contains("goodPP&1.0", "fair1&2.0", "infeasible&3.0");
    assertThat(folder.resolve("latex/" + folder.getFileName() + ".tex"))
        .content()
        .containsPattern("ramp-2 & \\\\cellcolor\\{gray95}\\$ *1.00e-03");
    assertThat(folder.resolve("R/Error.Wilcoxon.R"))
        .content()
        .contains("\"goodPP\", \"fair1\", \"infeasible\"");
    assertThat(folder.resolve("R/Error.Boxplot.R")).content().contains("goodPP<-scan(");
  }
}
