package org.cobrapp.jmetal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * Builds any of the algorithms. Each also has a subclass of its name, such as {@link
 * SacobraBuilder}.
 */
public class CobraAlgorithmBuilder {
  private final Algorithm algorithm;
  private final DoubleProblem problem;
  private final Task task;
  private @Nullable Integer maxEvaluations;
  private @Nullable Termination termination;
  private @Nullable Long seed;
  private Function<DoubleProblem, Evaluation<DoubleSolution>> evaluation =
      SequentialEvaluation::new;
  private int batchSize = 1;
  private @Nullable InitialDesign design;
  private @Nullable List<Kernel> kernels;
  private @Nullable ModelSelector selector;

  /**
   * Starts a builder for a problem, which may be a {@code ConstrainedProblem}.
   *
   * @throws InvalidInputException if the problem has several objectives or bad bounds
   */
  public CobraAlgorithmBuilder(DoubleProblem problem, Algorithm algorithm) {
    this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
    this.problem = problem;
    task = Problems.task(problem);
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
    this.kernels = List.copyOf(kernels);
    return this;
  }

  /** Replaces the selector, for instance by a policy that you trained. */
  public final CobraAlgorithmBuilder setSelector(ModelSelector selector) {
    this.selector = Objects.requireNonNull(selector, "selector");
    return this;
  }

  /**
   * Returns the algorithm, which later changes to this builder do not affect.
   *
   * @throws InvalidInputException if an option is bad
   */
  public final CobraAlgorithm build() {
    Optimizer.Builder options = Optimizer.builder(task).algorithm(algorithm);
    options.seed(
        seed != null ? seed : Double.doubleToLongBits(JMetalRandom.getInstance().nextDouble()));
    if (maxEvaluations != null || termination != null) {
      options.budget(budget());
    }
    Optional.ofNullable(design).ifPresent(options::initialDesign);
    Optional.ofNullable(kernels).ifPresent(options::kernels);
    Optional.ofNullable(selector).ifPresent(options::selector);
    options.build(); // refuses bad options here, since jmetal-lab swallows what run() throws
    return new CobraAlgorithm(
        algorithm,
        new Batches(problem, batchSize, evaluation),
        options,
        termination != null ? termination : status -> false);
  }

  private int budget() {
    int limit = maxEvaluations != null ? maxEvaluations : Integer.MAX_VALUE;
    return termination instanceof TerminationByEvaluations counted
        ? Math.min(limit, counted.getMaximumNumberOfEvaluations())
        : limit;
  }
}
