package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.lab.rivals.Rivals;
import org.cobrapp.problems.classic.Cec2006;

/** Compares three algorithms on six problems of CEC 2006, and writes the tables for a paper. */
public final class FirstExperiment {
  private FirstExperiment() {}

  /** Prints the tables, and writes them to results/first/latex. */
  public static void main(String[] args) throws IOException {
    System.out.println(run(Path.of("results/first")).text());
  }

  static StudyResults run(Path folder) throws IOException {
    List<Integer> functions = List.of(4, 6, 8, 9, 11, 24);
    return Study.builder(folder)
        .addAlgorithm(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
        .addAlgorithm(Contender.of(Algorithm.SACOBRA))
        .addAlgorithm(Rivals.geneticAlgorithm())
        .addSuite(Cec2006.suite(), functions, /* dimension= */ 0, /* instances= */ List.of(1))
        .setBudgets(List.of(60))
        .setRuns(5)
        .build()
        .run();
  }
}
