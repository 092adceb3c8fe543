package org.cobrapp.lab;

import java.util.function.UnaryOperator;
import org.cobrapp.jmetal.CobraAlgorithmBuilder;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.selection.Policy;
import org.uma.jmetal.algorithm.Algorithm;

/** An algorithm that takes part in a study. Immutable. */
public final class Contender {
  /** Makes the algorithm for one run. */
  @FunctionalInterface
  public interface Factory {
    /**
     * Returns a new algorithm. The study counts the problem's evaluations itself and stops the
     * algorithm at the budget. The problem has the start, but not the optimum or the name.
     */
    Algorithm<?> create(ConstrainedProblem problem, int budget, long seed);
  }

  private final String id;
  private final String label;
  private final String settings;
  private final Factory factory;

  private Contender(String id, String label, String settings, Factory factory) {
    if (id.isBlank()) {
      throw new IllegalArgumentException("An algorithm's name is blank");
    }
    this.id = id;
    this.label = label;
    this.settings = settings;
    this.factory = factory;
  }

  /** Returns one of cobrapp's algorithms, with its defaults. */
  public static Contender of(org.cobrapp.Algorithm algorithm) {
    return of(algorithm, "default", UnaryOperator.identity());
  }

  /**
   * Returns one of cobrapp's algorithms with another policy.
   *
   * @throws IllegalArgumentException if the policy was trained for another algorithm or pool
   */
  public static Contender of(org.cobrapp.Algorithm algorithm, Policy policy) {
    policy.requireFits(algorithm.id(), algorithm.kernels());
    return of(algorithm, "policy " + policy.checksum(), builder -> builder.setSelector(policy));
  }

  /**
   * Returns any jMetal algorithm. Stored runs are known by this name, so rename what you change.
   */
  public static Contender of(String name, Factory factory) {
    return new Contender(name, name, "custom", factory);
  }

  private static Contender of(
      org.cobrapp.Algorithm algorithm,
      String settings,
      UnaryOperator<CobraAlgorithmBuilder> options) {
    return new Contender(
        algorithm.id(),
        algorithm.label(),
        settings,
        (problem, budget, seed) ->
            options
                .apply(new CobraAlgorithmBuilder(problem, algorithm))
                .setMaxEvaluations(budget)
                .setSeed(seed)
                .build());
  }

  /** Returns the name in results.csv. */
  public String id() {
    return id;
  }

  /** Returns the name in tables. */
  public String label() {
    return label;
  }

  /**
   * Returns the name in jMetal's layout: letters and digits, since jMetal pastes it into R code.
   */
  public String tag() {
    String tag = label.replace('+', 'P').replaceAll("[^A-Za-z0-9]", "");
    return tag.matches("[A-Za-z].*") ? tag : "A" + tag;
  }

  String settings() {
    return settings;
  }

  Factory factory() {
    return factory;
  }
}
