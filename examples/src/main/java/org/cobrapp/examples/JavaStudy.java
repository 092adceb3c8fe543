package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.SacobraBuilder;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.Study;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.surrogate.Kernel;

/** Runs a study from Java, with a variant of SACOBRA beside the stock one. */
public final class JavaStudy {
  private JavaStudy() {}

  /** Prints the table, and writes the study to the given folder, or else below results. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args.length > 0 ? args[0] : "results/java-study");
    Contender.Factory gaussian =
        (problem, budget, seed) ->
            new SacobraBuilder(problem)
                .setKernels(List.of(Kernel.gaussian(5)))
                .setMaxEvaluations(budget)
                .setSeed(seed)
                .build();
    Study study =
        Study.builder(folder)
            .addAlgorithm(Contender.of(Algorithm.SACOBRA))
            .addAlgorithm(Contender.of("Gaussian", gaussian))
            .addSuite(BbobConstrained.suite(), List.of(19, 37), 5, List.of(1, 2, 3))
            .setBudgets(List.of(60))
            .build();
    System.out.println(study.run().text());
  }
}
