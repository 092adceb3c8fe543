package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.TrCobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.component.impl.GenerateBoxplotsWithR;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.component.impl.GenerateWilcoxonTestTablesWithR;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.Binh2;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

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

  @Test
  void jMetalsOwnExperimentRunsOurAlgorithmOnAStockProblemAndMeasuresItsFront() throws IOException {
    DoubleProblem problem = new Binh2();
    Files.write(
        folder.resolve("Binh2.csv"),
        IntStream.rangeClosed(0, 500)
            .mapToObj(
                k ->
                    problem
                        .evaluate(
                            Problems.solution(
                                problem, new double[] {k / 100.0, Math.min(3, k / 100.0)}))
                        .objectives())
            .map(f -> f[0] + "," + f[1])
            .toList());
    ExperimentProblem<DoubleSolution> entry =
        new ExperimentProblem<>(problem).setReferenceFront("Binh2.csv");
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> algorithms = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      for (int budget : List.of(30, 5)) {
        algorithms.add(
            new ExperimentAlgorithm<>(
                new TrCobraPlusPlusBuilder(problem).setMaxEvaluations(budget).setSeed(run).build(),
                "after" + budget,
                entry,
                run));
      }
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("own")
            .setAlgorithmList(algorithms)
            .setProblemList(List.of(entry))
            .setExperimentBaseDirectory(folder.toString())
            .setReferenceFrontDirectory(folder.toString())
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setIndicatorList(JMetalIndicators.distances())
            .setIndependentRuns(2)
            .build();

    new ExecuteAlgorithms<>(experiment).run();
    new ComputeQualityIndicators<>(experiment).run();
    new GenerateFriedmanTestTables<>(experiment).run();

    assertThat(Files.readAllLines(folder.resolve("own/data/after30/Binh2/IGD+")))
        .hasSize(2)
        .allMatch(value -> Double.parseDouble(value) < 0.02);
    assertThat(folder.resolve("own/latex/FriedmanTestEP.tex"))
        .content()
        .contains("after30&1.0", "after5&2.0");
  }
}
