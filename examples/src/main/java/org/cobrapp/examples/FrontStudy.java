package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.GenerateJMetalLayout;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.lab.rivals.FrontRivals;
import org.cobrapp.problems.classic.Fronts;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;

/**
 * Compares algorithms on one of jMetal's problems with two objectives, and on one of the suite's.
 */
public final class FrontStudy {
  private FrontStudy() {}

  /** Prints the table, and writes the study to the given folder, or else below results. */
  public static void main(String[] args) throws IOException {
    System.out.println(compare(Path.of(args.length > 0 ? args[0] : "results/front-study")).text());
  }

  static StudyResults compare(Path folder) throws IOException {
    double[][] front = new double[1001][];
    Arrays.setAll(front, k -> new double[] {k / 1000.0, 1 - Math.sqrt(k / 1000.0)});
    Study study =
        Study.builder(folder)
            .addAlgorithm(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
            .addAlgorithm(FrontRivals.nsgaII())
            .addProblem("ZDT1", new ZDT1(4), front)
            .addSuite(Fronts.suite(), List.of(1), 0, List.of(1))
            .setBudgets(List.of(20, 40))
            .setRuns(5)
            .build();
    StudyResults results = study.run();
    new GenerateLatexTablesWithStatistics(new GenerateJMetalLayout(study).experiment()).run();
    return results;
  }
}
