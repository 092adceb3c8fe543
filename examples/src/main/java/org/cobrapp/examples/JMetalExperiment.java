package org.cobrapp.examples;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.jmetal.ASacobraBuilder;
import org.cobrapp.jmetal.CobraAlgorithmBuilder;
import org.cobrapp.jmetal.CobraBuilder;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.SacobraBuilder;
import org.cobrapp.jmetal.TrCobraPlusPlusBuilder;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Puts the algorithms into a plain jmetal-lab experiment, which jMetal itself runs. */
public final class JMetalExperiment {
  private static final int RUNS = 2;

  private JMetalExperiment() {}

  /** Writes jMetal's FUN and VAR files below the given folder, or else below results. */
  public static void main(String[] args) {
    DoubleProblem problem =
        BbobConstrained.of(/* function= */ 2, /* dimension= */ 5, /* instance= */ 1);
    List<CobraAlgorithmBuilder> builders =
        List.of(
            new CobraBuilder(problem),
            new SacobraBuilder(problem),
            new ASacobraBuilder(problem),
            new CobraPlusPlusBuilder(problem),
            new TrCobraPlusPlusBuilder(problem));

    ExperimentProblem<DoubleSolution> entry = new ExperimentProblem<>(problem);
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> algorithms = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      for (CobraAlgorithmBuilder builder : builders) {
        algorithms.add(
            new ExperimentAlgorithm<>(
                builder.setMaxEvaluations(60).setSeed(run).build(), entry, run));
      }
    }

    Experiment<DoubleSolution, List<DoubleSolution>> experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("jmetal-experiment")
            .setAlgorithmList(algorithms)
            .setProblemList(List.of(entry))
            .setExperimentBaseDirectory(args.length > 0 ? args[0] : "results")
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setIndependentRuns(RUNS)
            .build();
    new ExecuteAlgorithms<>(experiment).run();
  }
}
