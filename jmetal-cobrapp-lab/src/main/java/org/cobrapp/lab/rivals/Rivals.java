package org.cobrapp.lab.rivals;

import java.util.Comparator;
import org.cobrapp.lab.Contender;
import org.uma.jmetal.component.algorithm.singleobjective.GeneticAlgorithmBuilder;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.MuPlusLambdaReplacement;
import org.uma.jmetal.component.catalogue.ea.selection.impl.NaryTournamentSelection;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

/**
 * The rivals that need no further framework. Each respects constraints and evaluates the start
 * first.
 */
public final class Rivals {
  /**
   * A few hundred evaluations allow only a tiny population, with one pair of children at a time.
   */
  private static final int POPULATION = 2;

  private static final int CHILDREN = 2;

  /** The operators' distribution index, and the variables that a mutation changes on average. */
  private static final double SPREAD = 40;

  private static final double MUTATIONS = 4;

  private Rivals() {}

  /** Returns {@code random}: points drawn evenly from the box. */
  public static Contender random() {
    return Contender.ofProcedure(
            "random",
            (problem, budget, seed) -> {
              for (int k = 0; k < budget; k++) {
                problem.evaluate(problem.createSolution());
              }
            })
        .withLabel("Random")
        .withSettings("uniform in the box");
  }

  /** Returns {@code cobyla}: Powell's linear models, from the library jcobyla, with restarts. */
  public static Contender cobyla() {
    return Contender.ofProcedure(
            "cobyla", (problem, budget, seed) -> new RestartedCobyla(problem).run())
        .withLabel("jcobyla")
        .forOneObjective()
        .withSettings(RestartedCobyla.SETTINGS);
  }

  /**
   * Returns {@code jmetal-ga}: jMetal's genetic algorithm, with feasible solutions ranked first.
   */
  public static Contender geneticAlgorithm() {
    return Contender.of(
            "jmetal-ga",
            (problem, budget, seed) -> {
              Comparator<DoubleSolution> order = new DominanceWithConstraintsComparator<>();
              return new GeneticAlgorithmBuilder<>(
                      "GA",
                      problem,
                      POPULATION,
                      CHILDREN,
                      new SBXCrossover(0.9, SPREAD),
                      new PolynomialMutation(
                          Math.min(1, MUTATIONS / problem.numberOfVariables()), SPREAD))
                  .setSelection(new NaryTournamentSelection<>(2, CHILDREN, order))
                  .setReplacement(new MuPlusLambdaReplacement<>(order))
                  .setTermination(new TerminationByEvaluations(budget))
                  .build();
            })
        .withLabel("jMetal GA")
        .forOneObjective()
        .withSettings(
            "jMetal 6.6, (%s + %s), SBX and polynomial mutation of %s variables with index %s"
                .formatted(POPULATION, CHILDREN, MUTATIONS, SPREAD));
  }
}
