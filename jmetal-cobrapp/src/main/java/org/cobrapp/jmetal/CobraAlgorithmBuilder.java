package org.cobrapp.jmetal;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.jmetal.problem.FlatProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * Builds any of the algorithms. Each also has a subclass of its name, such as {@link
 * SacobraBuilder}.
 */
public class CobraAlgorithmBuilder {
  private final Algorithm algorithm;
  private final Problem<? extends Solution<?>> given;
  private final DoubleProblem flat;
  private final Task task;
  private @Nullable Integer maxEvaluations;
  private @Nullable Termination termination;
  private @Nullable Long seed;
  private @Nullable Function<DoubleProblem, Evaluation<DoubleSolution>> evaluation;
  private int batchSize = 1;
  private @Nullable InitialDesign design;
  private @Nullable Pool pool;
  private @Nullable ModelSelector selector;

  /**
   * Starts a builder for a problem, which may be a {@code ConstrainedProblem}.
   *
   * @throws InvalidInputException if the problem has bad bounds, or more objectives than the
   *     algorithm takes
   */
  public CobraAlgorithmBuilder(DoubleProblem problem, Algorithm algorithm) {
    this((Problem<DoubleSolution>) problem, algorithm);
  }

  /**
   * Starts a builder for a problem whose solutions may also be integer, binary or composite. End it
   * with {@link #build(Class)}.
   *
   * @throws InvalidInputException as above, or if the solutions are of another kind
   * @since 0.2
   */
  public CobraAlgorithmBuilder(Problem<? extends Solution<?>> problem, Algorithm algorithm) {
    this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
    given = problem;
    flat = problem instanceof DoubleProblem reals ? reals : new FlatProblem<>(problem);
    task = Problems.task(flat);
    try {
      algorithm.requireTakes(task.objectives().size());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "Problem '" + problem.name() + "' cannot be optimized: " + e.getMessage(), e);
    }
  }

  /** Sets the budget, which is never exceeded. With neither this nor a termination, it is 200. */
  public final CobraAlgorithmBuilder setMaxEvaluations(int maxEvaluations) {
    this.maxEvaluations = maxEvaluations;
    return this;
  }

  /**
   * Sets a condition that is tested after each evaluation. A {@link TerminationByEvaluations} is
   * also the budget that the algorithm plans for; with any other, set that too if you know it.
   */
  public final CobraAlgorithmBuilder setTermination(Termination termination) {
    this.termination = Objects.requireNonNull(termination, "termination");
    return this;
  }

  /**
   * Evaluates several solutions at once, as in {@code setEvaluation(4, problem -> new
   * MultiThreadedEvaluation<>(4, problem))}. The component gets a view of the problem that never
   * throws, so that one failure does not lose its batch.
   */
  public final CobraAlgorithmBuilder setEvaluation(
      int batchSize, Function<DoubleProblem, Evaluation<DoubleSolution>> evaluation) {
    if (batchSize < 1) {
      throw new InvalidInputException("The batch size is " + batchSize + "; it must be at least 1");
    }
    this.batchSize = batchSize;
    this.evaluation = Objects.requireNonNull(evaluation, "evaluation");
    return this;
  }

  /** Sets the seed. Without it, each {@link #build} draws one from {@link JMetalRandom}. */
  public final CobraAlgorithmBuilder setSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Replaces the initial design, as {@link Optimizer.Builder#initialDesign} does. */
  public final CobraAlgorithmBuilder setInitialDesign(InitialDesign design) {
    this.design = Objects.requireNonNull(design, "design");
    return this;
  }

  /** Replaces the pool, as {@link Optimizer.Builder#kernels} does. */
  public final CobraAlgorithmBuilder setKernels(List<Kernel> kernels) {
    return setPool(Pool.of(kernels));
  }

  /**
   * Replaces the pool by one that may hold any surrogates, as {@link Optimizer.Builder#pool} does.
   *
   * @since 0.2
   */
  public final CobraAlgorithmBuilder setPool(Pool pool) {
    this.pool = Objects.requireNonNull(pool, "pool");
    return this;
  }

  /** Replaces the selector, for instance by a policy that you trained. */
  public final CobraAlgorithmBuilder setSelector(ModelSelector selector) {
    this.selector = Objects.requireNonNull(selector, "selector");
    return this;
  }

  /**
   * Returns the algorithm for a {@code DoubleProblem}, which later changes to this builder do not
   * affect. Unless you set a design, a problem without a start gets a random one from the seed.
   *
   * @throws InvalidInputException if an option is bad
   */
  public final CobraAlgorithm build() {
    requireSolutions(DoubleSolution.class);
    return new CobraAlgorithm(settings(), batches(), furtherTermination());
  }

  /**
   * Returns the algorithm for a problem with solutions of this type, such as {@code
   * IntegerSolution.class}.
   *
   * @throws InvalidInputException if an option is bad, or the solutions are of another type
   * @since 0.2
   */
  public final <S extends Solution<?>> TypedCobraAlgorithm<S> build(Class<S> solutions) {
    requireSolutions(solutions);
    return new TypedCobraAlgorithm<>(settings(), batches(), furtherTermination(), solutions);
  }

  private void requireSolutions(Class<?> type) {
    if (given instanceof DoubleProblem && type == DoubleSolution.class) {
      return; // making a solution would draw from JMetalRandom, or use up a study's start
    }
    Solution<?> solution = given.createSolution();
    if (!type.isInstance(solution)) {
      throw new InvalidInputException(
          "Problem '%s' has solutions of the type %s, not %s; give their type to build, as in build(IntegerSolution.class)"
              .formatted(given.name(), solution.getClass().getSimpleName(), type.getSimpleName()));
    }
  }

  private Settings settings() {
    long chosen =
        seed != null ? seed : Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble());
    Settings settings =
        new Settings(
            design == null ? Problems.withRandomStart(task, chosen) : task,
            algorithm,
            chosen,
            maxEvaluations != null || termination != null ? budget() : null,
            design,
            pool,
            selector);
    settings.optimizer(); // refuses bad options here, since jmetal-lab swallows what run() throws
    return settings;
  }

  private Batches batches() {
    return new Batches(flat, !(given instanceof DoubleProblem), batchSize, evaluation);
  }

  /**
   * A plain count is the budget already, and jMetal's would keep the algorithm from serializing.
   */
  private @Nullable Termination furtherTermination() {
    return termination != null && termination.getClass() == TerminationByEvaluations.class
        ? null
        : termination;
  }

  private int budget() {
    int limit = maxEvaluations != null ? maxEvaluations : Integer.MAX_VALUE;
    return termination instanceof TerminationByEvaluations counted
        ? Math.min(limit, counted.getMaximumNumberOfEvaluations())
        : limit;
  }
}
