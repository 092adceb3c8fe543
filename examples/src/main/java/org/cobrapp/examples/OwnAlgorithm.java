package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.GenerateJMetalLayout;
import org.cobrapp.lab.Study;
import org.cobrapp.lab.StudyResults;
import org.cobrapp.lab.rivals.Rivals;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.lab.experiment.component.impl.GenerateBoxplotsWithR;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.component.impl.GenerateWilcoxonTestTablesWithR;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

/**
 * Sets a jMetal algorithm of your own against ours, and lets jMetal's components read the study
 * too.
 */
public final class OwnAlgorithm {
  private OwnAlgorithm() {}

  /** Prints the tables, and writes the study below results. */
  public static void main(String[] args) throws IOException {
    System.out.println(compare(Path.of("results/own-algorithm")).text());
  }

  static StudyResults compare(Path folder) throws IOException {
    Study study =
        Study.builder(folder)
            .addAlgorithm(Contender.of(org.cobrapp.Algorithm.TR_COBRA_PLUS_PLUS))
            .addAlgorithm(
                Contender.of(
                    "hill-climber", (problem, budget, seed) -> new HillClimber(problem, budget)))
            .addAlgorithm(Rivals.cobyla())
            .addSuite(BbobConstrained.suite(), List.of(13, 19, 37), 3, List.of(1))
            .setBudgets(List.of(50, 100))
            .setRuns(5)
            .build();
    StudyResults results = study.run();

    var experiment = new GenerateJMetalLayout(study).experiment();
    new GenerateLatexTablesWithStatistics(experiment).run();
    new GenerateWilcoxonTestTablesWithR<>(experiment).run();
    new GenerateBoxplotsWithR<>(experiment).run();
    return results;
  }

  /** Mutates one solution, and keeps the mutant if it is better. */
  @SuppressWarnings("serial")
  private static final class HillClimber implements Algorithm<DoubleSolution> {
    private final DoubleProblem problem;
    private final int budget;
    private DoubleSolution best;

    HillClimber(DoubleProblem problem, int budget) {
      this.problem = problem;
      this.budget = budget;
      best = problem.createSolution();
    }

    @Override
    public void run() {
      Comparator<DoubleSolution> order = new DominanceWithConstraintsComparator<>();
      problem.evaluate(best);
      for (int spent = 1; spent < budget; spent++) {
        DoubleSolution mutant =
            problem.evaluate(new PolynomialMutation(1, 20).execute((DoubleSolution) best.copy()));
        best = order.compare(mutant, best) < 0 ? mutant : best;
      }
    }

    @Override
    public DoubleSolution result() {
      return best;
    }

    @Override
    public String name() {
      return "HillClimber";
    }

    @Override
    public String description() {
      return "A (1 + 1) strategy";
    }
  }
}
