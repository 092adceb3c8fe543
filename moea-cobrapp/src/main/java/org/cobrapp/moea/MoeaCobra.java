package org.cobrapp.moea;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Result;
import org.cobrapp.Status;
import org.cobrapp.jmetal.internal.OutageCheck;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.AlgorithmException;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.algorithm.extension.RuntimeCollectorExtension;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemException;

/**
 * One of cobrapp's algorithms in MOEA Framework, for a problem with real, integer or binary
 * variables. A step is one evaluation, so a run never overshoots. A problem without a start gets a
 * random one from the seed.
 *
 * <p>An evaluation that throws or gives NaN has failed: it is logged, it counts, and the search
 * keeps away from it. A {@link ProblemException} ends the run, as it does MOEA's own. So does an
 * {@link AlgorithmException} if every evaluation fails, or if after many failures in a row a point
 * that had worked fails too.
 */
public final class MoeaCobra extends AbstractAlgorithm implements Configurable {
  /** The version of a checkpoint's content. */
  private static final int FORMAT = 2;

  private static final int DEFAULT_BUDGET = 200;
  private static final Logger LOG = Logger.getLogger(MoeaCobra.class.getName());

  private final Algorithm algorithm;
  private final Task task;
  private final RunHistory history;
  private final OutageCheck outage = new OutageCheck();
  private long seed = PRNG.getRandom().nextLong();
  private int maxEvaluations;
  private String policy = "";
  private @Nullable Optimizer optimizer;

  /** What the latest evaluation threw. */
  private @Nullable RuntimeException thrown;

  /** The number of evaluations at which the result was last read, as a collector does. */
  private int resultReadAt;

  /**
   * Makes an algorithm whose seed is drawn from {@link PRNG}.
   *
   * @throws InvalidInputException if the problem has other variables, or more objectives than the
   *     algorithm takes
   */
  public MoeaCobra(Problem problem, Algorithm algorithm) {
    super(problem);
    this.algorithm = algorithm;
    try {
      task = Encoding.task(problem);
      algorithm.requireTakes(task.objectives().size());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "Problem '" + problem.getName() + "' cannot be optimized: " + e.getMessage(), e);
    }
    history = new RunHistory(task);
    getExtensions()
        .add(
            new Extension() {
              @Override
              public void onRun(
                  org.moeaframework.algorithm.Algorithm running, TerminationCondition condition) {
                planFor((long) history.size() + MaxFunctionEvaluations.derive(condition));
              }
            });
  }

  @Override
  public String getName() {
    return algorithm.label();
  }

  /** Returns the seed. */
  public long getSeed() {
    return seed;
  }

  /** Sets the seed, before the first step. */
  @Property
  public void setSeed(long seed) {
    assertNotInitialized();
    this.seed = seed;
  }

  /** Returns the number of evaluations that the search plans for; 0 until it is known. */
  public int getMaxEvaluations() {
    return maxEvaluations;
  }

  /**
   * Sets that number, which ends no run. It grows by itself to what {@code run} is asked for, so
   * set it only for a run that is made in parts or by steps.
   */
  @Property
  public void setMaxEvaluations(int maxEvaluations) {
    if (maxEvaluations < 0) {
      throw new InvalidInputException(
          "maxEvaluations is " + maxEvaluations + "; it must not be negative");
    }
    this.maxEvaluations = maxEvaluations;
    optimizer = null;
  }

  /** Returns the path of the policy file; empty for the algorithm's own selector. */
  public String getPolicy() {
    return policy;
  }

  /** Sets the path of a policy file, before the first step. */
  @Property
  public void setPolicy(String policy) {
    assertNotInitialized();
    this.policy = policy;
  }

  /**
   * Returns the solutions that no other dominates: with one objective the best alone, and where
   * none was feasible the least violating. It is empty until an evaluation has succeeded.
   */
  @Override
  public NondominatedPopulation getResult() {
    resultReadAt = history.size();
    return history.best();
  }

  /**
   * Returns the solution to build, as {@link Result#recommended()} chooses it: with noisy outputs,
   * the best one is only the luckiest. It is empty until an evaluation has succeeded.
   *
   * @throws IllegalStateException if the problem has several objectives
   * @since 0.2
   */
  public Optional<Solution> getRecommended() {
    return getDetails()
        .recommended()
        .map(recommendation -> recommendation.evaluation().point())
        .map(point -> history.solutionAt(point).orElseGet(() -> solutionAt(point)));
  }

  /**
   * Returns the run in the optimizer's terms, where less is better and {@code g <= 0} is feasible:
   * every evaluation, each failure's reason, and the recommendation's estimates.
   *
   * @since 0.2
   */
  public Result getDetails() {
    return (optimizer != null ? optimizer : replayed()).result();
  }

  /**
   * Returns how many evaluations failed.
   *
   * @since 0.2
   */
  public int getNumberOfFailures() {
    return history.failures();
  }

  @Override
  public void initialize() {
    super.initialize();
    iterate();
  }

  @Override
  protected void iterate() {
    if (history.size() >= maxEvaluations) {
      planFor(Math.max(DEFAULT_BUDGET, 2L * history.size()));
    }
    if (optimizer == null) {
      optimizer = replayed();
    }
    Optimizer search = optimizer;
    if (search.result().status() == Status.ALWAYS_FAILING) {
      throw everyEvaluationFailed();
    }
    if (!search.canAsk()) {
      terminate();
      return;
    }
    double[] point = outage.due().orElseGet(() -> search.ask().point());
    Solution solution = solutionAt(point);
    Evaluation evaluation = search.tell(point, outcome(solution));
    history.add(evaluation, solution);
    Optional<String> dead = outage.note(evaluation);
    if (dead.isPresent()) {
      throw new AlgorithmException(this, dead.get(), thrown);
    }
  }

  /**
   * Ends the run. A {@link RuntimeCollectorExtension}, such as that of MOEA's {@code Solve}, gets
   * the final result also if the run ends between two of its records.
   */
  @Override
  public void terminate() {
    RuntimeCollectorExtension collector = getExtensions().get(RuntimeCollectorExtension.class);
    if (collector != null && resultReadAt != history.size()) {
      collector.doAction(this);
    }
    super.terminate();
    if (history.size() > 0 && history.failures() == history.size()) {
      throw everyEvaluationFailed();
    }
  }

  @Override
  public void saveState(ObjectOutputStream stream) throws IOException {
    super.saveState(stream);
    stream.writeInt(FORMAT);
    stream.writeUTF(algorithm.id());
    stream.writeLong(seed);
    stream.writeInt(maxEvaluations);
    history.write(stream);
  }

  @Override
  public void loadState(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    super.loadState(stream);
    // MOEA would answer an IOException by starting again, and overwrite the checkpoint.
    int format = stream.readInt();
    if (format > FORMAT || !stream.readUTF().equals(algorithm.id())) {
      throw new InvalidInputException(
          "The checkpoint is of another algorithm than " + getName() + ", or of a later version");
    }
    seed = stream.readLong();
    setMaxEvaluations(Math.max(maxEvaluations, stream.readInt()));
    if (format == 1) {
      history.readFormat1(stream);
    } else {
      history.read(stream);
    }
    history.evaluations().forEach(outage::note);
  }

  private void planFor(long evaluations) {
    if (evaluations > maxEvaluations) {
      setMaxEvaluations((int) Math.min(Integer.MAX_VALUE, evaluations));
    }
  }

  private Optimizer replayed() {
    Optimizer.Builder options =
        Optimizer.builder(Problems.withRandomStart(task, seed))
            .algorithm(algorithm)
            .budget(Math.max(1, maxEvaluations))
            .seed(seed);
    Optimizer fresh = (policy.isEmpty() ? options : options.selector(readPolicy())).build();
    history
        .evaluations()
        .forEach(evaluation -> fresh.tell(evaluation.point(), evaluation.outcome()));
    return fresh;
  }

  private Policy readPolicy() {
    try (InputStream in = Files.newInputStream(Path.of(policy))) {
      return Policy.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the policy " + policy, e);
    }
  }

  private Solution solutionAt(double[] point) {
    Solution solution = problem.newSolution();
    Encoding.place(solution, point);
    return solution;
  }

  private Outcome outcome(Solution solution) {
    Outcome outcome;
    thrown = null;
    try {
      evaluate(solution);
      outcome = Encoding.outcome(solution);
    } catch (ProblemException e) {
      optimizer = null; // which would wait for this trial, if the run went on
      throw e;
    } catch (RuntimeException e) {
      numberOfEvaluations = history.size() + 1;
      outcome = Outcome.failed(e.toString());
      thrown = e;
    }
    if (outcome.failure().isPresent()) {
      LOG.log(
          Level.WARNING,
          "Evaluation %s failed at %s: %s"
              .formatted(
                  history.size() + 1,
                  Arrays.toString(Encoding.point(solution)),
                  outcome.failure().get()),
          history.failures() == 0 ? thrown : null);
    }
    return outcome;
  }

  private AlgorithmException everyEvaluationFailed() {
    String first = history.evaluations().get(0).outcome().failure().orElseThrow();
    return new AlgorithmException(
        this, "Every evaluation failed, the first with: " + first, thrown);
  }
}
