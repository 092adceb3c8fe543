package org.cobrapp.moea.rivals;

import org.cobrapp.lab.Contender;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.comparator.LinearDominanceComparator;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.population.ReferencePointNondominatedSortingPopulation;
import org.moeaframework.core.selection.DifferentialEvolutionSelection;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.util.weights.NormalBoundaryDivisions;

/**
 * MOEA Framework's rivals, set up for a small budget. Each ranks feasible solutions first and
 * evaluates the start first.
 */
public final class MoeaRivals {
  /** A few hundred evaluations allow only a tiny population. */
  private static final int POPULATION = 8;

  private static final double CROSSOVER = 0.9;
  private static final double SCALING = 0.6;

  /** The first step size, as a share of the box's side. */
  private static final double SIGMA = 0.05;

  /** Leaves a parameter of CMA-ES at its default. */
  private static final int DEFAULT = -1;

  /** NSGA-III's directions and members for two objectives. With more, each objective has two. */
  private static final int DIRECTIONS = 6;

  /** Its operators' distribution index, and the variables that a mutation changes on average. */
  private static final double SPREAD = 4;

  private static final double MUTATIONS = 6;

  private MoeaRivals() {}

  /** Returns {@code moea-de}: differential evolution, rand/1/bin. */
  public static Contender differentialEvolution() {
    return Contender.ofProcedure(
            "moea-de",
            (problem, budget, seed) -> {
              PRNG.setSeed(seed);
              UnitCube cube = new UnitCube(problem, 0);

              new DifferentialEvolution(
                      cube,
                      POPULATION,
                      new LinearDominanceComparator(),
                      new InjectedInitialization(cube, cube.firstSolution()),
                      new DifferentialEvolutionSelection(),
                      new DifferentialEvolutionVariation(CROSSOVER, SCALING))
                  .run(budget);
            })
        .withLabel("MOEA DE")
        .forOneObjective()
        .withSettings(
            "MOEA Framework 5.0, population %s, CR %s, F %s"
                .formatted(POPULATION, CROSSOVER, SCALING));
  }

  /**
   * Returns {@code moea-cma-es}: CMA-ES around the start, with Hansen's population of 4 + 3 ln d.
   */
  public static Contender cmaEs() {
    return Contender.ofProcedure(
            "moea-cma-es",
            (problem, budget, seed) -> {
              PRNG.setSeed(seed);
              // MOEA redraws a sample until it is within the bounds, which near a corner takes for
              // ever.
              UnitCube cube = new UnitCube(problem, 1e6);

              cube.evaluate(cube.firstSolution());
              new CMAES(
                      cube,
                      4 + (int) (3 * Math.log(problem.numberOfVariables())),
                      null,
                      new NondominatedPopulation(),
                      cube.start(),
                      false,
                      DEFAULT,
                      DEFAULT,
                      DEFAULT,
                      DEFAULT,
                      DEFAULT,
                      SIGMA,
                      DEFAULT)
                  .run(budget);
            })
        .withLabel("MOEA CMA-ES")
        .forOneObjective()
        .withSettings(
            "MOEA Framework 5.0, population 4 + 3 ln d, sigma %s of the box, mirrored at the bounds"
                .formatted(SIGMA));
  }

  /**
   * Returns {@code nsga-iii}, for several objectives: survival by rank and then by reference
   * directions.
   *
   * @since 0.2
   */
  public static Contender nsgaIII() {
    return Contender.ofProcedure(
            "nsga-iii",
            (problem, budget, seed) -> {
              PRNG.setSeed(seed);
              UnitCube cube = new UnitCube(problem, 0);
              NormalBoundaryDivisions divisions =
                  problem.numberOfObjectives() == 2
                      ? new NormalBoundaryDivisions(DIRECTIONS - 1)
                      : new NormalBoundaryDivisions(1, 1);
              new NSGAIII(
                      cube,
                      divisions.getNumberOfReferencePoints(cube),
                      new ReferencePointNondominatedSortingPopulation(
                          problem.numberOfObjectives(), divisions),
                      new TournamentSelection(2, new ParetoDominanceComparator()),
                      new CompoundVariation(
                          new SBX(1, SPREAD),
                          new PM(Math.min(1, MUTATIONS / problem.numberOfVariables()), SPREAD)),
                      new InjectedInitialization(cube, cube.firstSolution()))
                  .run(budget);
            })
        .withLabel("NSGA-III")
        .forSeveralObjectives()
        .withSettings(
            "MOEA Framework 5.0, %s directions and members (with m > 2 objectives, 2 m), SBX and polynomial mutation of %s variables with index %s"
                .formatted(DIRECTIONS, MUTATIONS, SPREAD));
  }
}
