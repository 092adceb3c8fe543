package org.cobrapp.moea.rivals;

import org.cobrapp.lab.Contender;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.single.DifferentialEvolution;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.LinearDominanceComparator;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.operator.real.DifferentialEvolutionVariation;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.selection.DifferentialEvolutionSelection;
import org.moeaframework.core.variable.RealVariable;

/**
 * Two rivals, set up for a small budget. Each ranks feasible solutions first and evaluates the
 * start first.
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

  private MoeaRivals() {}

  /** Returns {@code moea-de}: differential evolution, rand/1/bin. */
  public static Contender differentialEvolution() {
    return Contender.ofProcedure(
            "moea-de",
            (problem, budget, seed) -> {
              PRNG.setSeed(seed);
              UnitCube cube = new UnitCube(problem, 0);
              Solution first = cube.newSolution();
              RealVariable.setReal(first, cube.start());
              new DifferentialEvolution(
                      cube,
                      POPULATION,
                      new LinearDominanceComparator(),
                      new InjectedInitialization(cube, first),
                      new DifferentialEvolutionSelection(),
                      new DifferentialEvolutionVariation(CROSSOVER, SCALING))
                  .run(budget);
            })
        .withLabel("MOEA DE")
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
              Solution first = cube.newSolution();
              RealVariable.setReal(first, cube.start());
              cube.evaluate(first);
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
        .withSettings(
            "MOEA Framework 5.0, population 4 + 3 ln d, sigma %s of the box, mirrored at the bounds"
                .formatted(SIGMA));
  }
}
