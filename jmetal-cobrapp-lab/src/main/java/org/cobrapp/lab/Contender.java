package org.cobrapp.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.cobrapp.jmetal.CobraAlgorithmBuilder;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;
import org.uma.jmetal.algorithm.Algorithm;

/**
 * An algorithm that takes part in a study. Immutable.
 *
 * <p>The study counts the problem's evaluations itself and stops the algorithm at the budget. The
 * problem has a start, which is also the first solution that it creates, but not the optimum, the
 * reference front or the name. {@code JMetalRandom} is seeded for the run, on the run's thread.
 */
public final class Contender {
  /** Makes a jMetal algorithm for one run. */
  @FunctionalInterface
  public interface Factory {
    /** Returns a new algorithm, which the study runs. */
    Algorithm<?> create(ConstrainedProblem problem, int budget, long seed);
  }

  /** Makes one run, in any framework or none. */
  @FunctionalInterface
  public interface Procedure {
    /** Evaluates the problem until it is done or is stopped. */
    void run(ConstrainedProblem problem, int budget, long seed);
  }

  private final String id;
  private final String label;
  private final String settings;
  private final int revision;
  private final IntPredicate objectives;
  private final Procedure procedure;

  /** Which of cobrapp's algorithms this is, if any. */
  private final Optional<org.cobrapp.Algorithm> own;

  private Contender(
      String id,
      String label,
      String settings,
      int revision,
      IntPredicate objectives,
      Procedure procedure,
      Optional<org.cobrapp.Algorithm> own) {
    if (id.isBlank() || label.isBlank()) {
      throw new InvalidInputException("An algorithm's name is blank");
    }
    this.id = id;
    this.label = label;
    this.settings = settings;
    this.revision = revision;
    this.objectives = objectives;
    this.procedure = procedure;
    this.own = own;
  }

  /** Returns one of cobrapp's algorithms, with its defaults. */
  public static Contender of(org.cobrapp.Algorithm algorithm) {
    return of(algorithm, "default", UnaryOperator.identity());
  }

  /**
   * Returns one of cobrapp's algorithms with another policy, which is for one objective.
   *
   * @throws InvalidInputException if the policy was trained for another algorithm or pool
   */
  public static Contender of(org.cobrapp.Algorithm algorithm, Policy policy) {
    policy.requireFits(algorithm.id(), algorithm.kernels());
    return of(algorithm, "policy " + policy.checksum(), builder -> builder.setSelector(policy))
        .forOneObjective();
  }

  /** Returns any jMetal algorithm. */
  public static Contender of(String id, Factory factory) {
    return ofProcedure(id, (problem, budget, seed) -> factory.create(problem, budget, seed).run());
  }

  /** Returns any code that evaluates the problem. */
  public static Contender ofProcedure(String id, Procedure procedure) {
    return new Contender(id, id, "custom", 1, count -> true, procedure, Optional.empty());
  }

  private static Contender of(
      org.cobrapp.Algorithm algorithm,
      String settings,
      UnaryOperator<CobraAlgorithmBuilder> options) {
    return new Contender(
        algorithm.id(),
        algorithm.label(),
        settings,
        algorithm.revision(),
        count -> count == 1 || algorithm.takesSeveralObjectives(),
        (problem, budget, seed) ->
            options
                .apply(new CobraAlgorithmBuilder(problem, algorithm))
                .setMaxEvaluations(budget)
                .setSeed(seed)
                .build()
                .run(),
        Optional.of(algorithm));
  }

  /** Returns this contender under another name in tables. */
  public Contender withLabel(String label) {
    return new Contender(id, label, settings, revision, objectives, procedure, own);
  }

  /**
   * Returns this contender with a description of its settings. The report gives it, and a folder
   * whose runs have another is refused.
   */
  public Contender withSettings(String settings) {
    return new Contender(id, label, settings, revision, objectives, procedure, own);
  }

  /**
   * Returns this contender with a revision; 1 by default. Raise it when you change the algorithm's
   * code: a study then tells where its runs come from several revisions.
   *
   * @since 0.2
   */
  public Contender withRevision(int revision) {
    if (revision < 1) {
      throw new InvalidInputException(
          "The revision of %s is %s; it must be at least 1".formatted(id, revision));
    }
    return new Contender(id, label, settings, revision, objectives, procedure, own);
  }

  /**
   * Returns this contender, which a study of several objectives then refuses.
   *
   * @since 0.2
   */
  public Contender forOneObjective() {
    return new Contender(id, label, settings, revision, count -> count == 1, procedure, own);
  }

  /**
   * Returns this contender, which a study of one objective then refuses.
   *
   * @since 0.2
   */
  public Contender forSeveralObjectives() {
    return new Contender(id, label, settings, revision, count -> count > 1, procedure, own);
  }

  /**
   * Returns whether this contender takes problems with so many objectives.
   *
   * @since 0.2
   */
  public boolean takes(int objectives) {
    return this.objectives.test(objectives);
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

  int revision() {
    return revision;
  }

  /**
   * Returns how a run's answer is chosen. With exact outputs, the recommended design is the best
   * observed.
   */
  Delivery delivery(Task task, OutputNoise noise, List<Integer> budgets) {
    return own.isEmpty() || noise.isNone()
        ? new ObservedDelivery()
        : new RecommendedDelivery(own.get(), task, budgets);
  }

  Procedure procedure() {
    return procedure;
  }
}
