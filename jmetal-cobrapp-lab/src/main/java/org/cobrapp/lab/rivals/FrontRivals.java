package org.cobrapp.lab.rivals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.lab.Contender;
import org.uma.jmetal.component.algorithm.EvolutionaryAlgorithm;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.component.catalogue.common.solutionscreation.impl.RandomSolutionsCreation;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.component.catalogue.ea.replacement.Replacement;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.RankingAndDensityEstimatorReplacement;
import org.uma.jmetal.component.catalogue.ea.replacement.impl.SMSEMOAReplacement;
import org.uma.jmetal.component.catalogue.ea.selection.Selection;
import org.uma.jmetal.component.catalogue.ea.selection.impl.NaryTournamentSelection;
import org.uma.jmetal.component.catalogue.ea.variation.impl.CrossoverAndMutationVariation;
import org.uma.jmetal.component.util.RankingAndDensityEstimatorPreference;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;
import org.uma.jmetal.util.densityestimator.impl.CrowdingDistanceDensityEstimator;
import org.uma.jmetal.util.ranking.Ranking;
import org.uma.jmetal.util.ranking.impl.FastNonDominatedSortRanking;

/**
 * jMetal's algorithms for several objectives, set up for a small budget. Each ranks feasible
 * solutions first and evaluates the start first.
 *
 * @since 0.2
 */
public final class FrontRivals {
  /** A few dozen evaluations allow only a tiny population, with one child at a time. */
  private static final int POPULATION = 6;

  /** The operators' distribution index, and the variables that a mutation changes on average. */
  private static final double SPREAD = 8;

  private static final double MUTATIONS = 6;

  private static final int PARENTS = 2;

  private FrontRivals() {}

  /** Returns {@code nsga-ii}: selection and survival by rank and then by crowding distance. */
  public static Contender nsgaII() {
    return contender(
        "nsga-ii",
        "NSGA-II",
        (problem, budget, seed) -> {
          var preference =
              new RankingAndDensityEstimatorPreference<>(
                  ranking(), new CrowdingDistanceDensityEstimator<>());
          return algorithm(
              problem,
              budget,
              new NaryTournamentSelection<>(2, PARENTS, preference),
              new RankingAndDensityEstimatorReplacement<>(
                  preference, Replacement.RemovalPolicy.ONE_SHOT));
        });
  }

  /** Returns {@code sms-emoa}: survival by rank and then by contribution to the hypervolume. */
  public static Contender smsEmoa() {
    return contender(
        "sms-emoa",
        "SMS-EMOA",
        (problem, budget, seed) ->
            algorithm(
                problem,
                budget,
                new NaryTournamentSelection<>(
                    2, PARENTS, new DominanceWithConstraintsComparator<DoubleSolution>()),
                FrontRivals::byHypervolume));
  }

  private static Contender contender(String id, String label, Contender.Factory factory) {
    return Contender.of(id, factory)
        .withLabel(label)
        .forSeveralObjectives()
        .withSettings(
            "jMetal 6.6, (%s + 1), SBX and polynomial mutation of %s variables with index %s"
                .formatted(POPULATION, MUTATIONS, SPREAD));
  }

  /**
   * jMetal cannot scale an objective that is the same for all, or infinite; crowding then decides.
   */
  private static List<DoubleSolution> byHypervolume(
      List<DoubleSolution> parents, List<DoubleSolution> children) {
    List<DoubleSolution> all = Stream.concat(parents.stream(), children.stream()).toList();
    boolean scalable =
        IntStream.range(0, all.get(0).objectives().length)
            .mapToObj(
                k ->
                    all.stream()
                        .mapToDouble(solution -> solution.objectives()[k])
                        .summaryStatistics())
            .allMatch(
                values -> values.getMin() < values.getMax() && Double.isFinite(values.getSum()));
    Replacement<DoubleSolution> replacement =
        scalable
            ? new SMSEMOAReplacement<>(ranking())
            : new RankingAndDensityEstimatorReplacement<>(
                ranking(), new CrowdingDistanceDensityEstimator<>());
    return replacement.replace(parents, children);
  }

  /** jMetal's default ranking ignores constraints. */
  private static Ranking<DoubleSolution> ranking() {
    return new FastNonDominatedSortRanking<>(new DominanceWithConstraintsComparator<>());
  }

  private static EvolutionaryAlgorithm<DoubleSolution> algorithm(
      DoubleProblem problem,
      int budget,
      Selection<DoubleSolution> selection,
      Replacement<DoubleSolution> replacement) {
    return new EvolutionaryAlgorithm<>(
        "EA",
        new RandomSolutionsCreation<>(problem, POPULATION),
        new SequentialEvaluation<>(problem),
        new TerminationByEvaluations(budget),
        selection,
        new CrossoverAndMutationVariation<>(
            1,
            new SBXCrossover(0.9, SPREAD),
            new PolynomialMutation(Math.min(1, MUTATIONS / problem.numberOfVariables()), SPREAD)),
        replacement);
  }
}
