package org.cobrapp.moea;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Status;
import org.cobrapp.Trial;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.AlgorithmException;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.termination.MaxFunctionEvaluations;
import org.moeaframework.core.termination.TerminationCondition;
import org.moeaframework.problem.Problem;

/**
 * One of cobrapp's algorithms in MOEA Framework, for a single-objective problem with real or
 * integer variables. A step is one evaluation, so a run never overshoots. An evaluation that throws
 * or gives NaN has failed: it counts, and the search keeps away from it.
 */
public final class MoeaCobra extends AbstractAlgorithm implements Configurable {
  /** The version of a checkpoint's content. */
  private static final int FORMAT = 1;

  private static final int DEFAULT_BUDGET = 200;

  private final Algorithm algorithm;
  private final Task task;
  private final List<Evaluation> history = new ArrayList<>();
  private long seed = PRNG.getRandom().nextLong();
  private int maxEvaluations;
  private String policy = "";
  private @Nullable Optimizer optimizer;
  private @Nullable Solution best;

  /**
   * Makes an algorithm whose seed is drawn from {@link PRNG}.
   *
   * @throws InvalidInputException if the problem has several objectives or other variables
   */
  public MoeaCobra(Problem problem, Algorithm algorithm) {
    super(problem);
    this.algorithm = algorithm;
    task = Encoding.task(problem);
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
   * Returns the best solution alone, which is the least violating where none was feasible; nothing
   * before an evaluation has succeeded.
   */
  @Override
  public NondominatedPopulation getResult() {
    return new NondominatedPopulation(best == null ? List.of() : List.of(best));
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
    Optimizer search = optimizer();
    if (search.result().status() == Status.ALWAYS_FAILING) {
      throw new AlgorithmException(
          this,
          "Every evaluation failed, the first with: "
              + history.get(0).outcome().failure().orElseThrow());
    }
    if (!search.canAsk()) {
      terminate();
      return;
    }
    Trial trial = search.ask();
    Solution solution = problem.newSolution();
    Encoding.place(solution, trial.point());
    Evaluation evaluation = search.tell(trial, outcome(solution));
    if (evaluation.outcome().failure().isEmpty()
        && history.stream()
            .allMatch(earlier -> Evaluation.BEST_FIRST.compare(evaluation, earlier) < 0)) {
      best = solution;
    }
    history.add(evaluation);
  }

  @Override
  public void saveState(ObjectOutputStream stream) throws IOException {
    super.saveState(stream);
    stream.writeInt(FORMAT);
    stream.writeUTF(algorithm.id());
    stream.writeLong(seed);
    stream.writeInt(maxEvaluations);
    stream.writeObject(best);
    stream.writeInt(history.size());
    for (Evaluation evaluation : history) {
      stream.writeObject(evaluation.point());
      stream.writeObject(evaluation.outcome().failure().orElse(null));
      stream.writeDouble(evaluation.outcome().objective());
      stream.writeObject(evaluation.outcome().constraints());
    }
  }

  @Override
  public void loadState(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    super.loadState(stream);
    // MOEA would answer an IOException by starting again, and overwrite the checkpoint.
    if (stream.readInt() != FORMAT || !stream.readUTF().equals(algorithm.id())) {
      throw new InvalidInputException(
          "The checkpoint is of another algorithm than " + getName() + ", or of a later version");
    }
    seed = stream.readLong();
    setMaxEvaluations(Math.max(maxEvaluations, stream.readInt()));
    best = (Solution) stream.readObject();
    for (int left = stream.readInt(); left > 0; left--) {
      double[] point = (double[]) stream.readObject();
      String failure = (String) stream.readObject();
      Outcome outcome = Outcome.of(stream.readDouble(), (double[]) stream.readObject());
      history.add(Evaluation.of(task, point, failure == null ? outcome : Outcome.failed(failure)));
    }
  }

  private void planFor(long evaluations) {
    if (evaluations > maxEvaluations) {
      setMaxEvaluations((int) Math.min(Integer.MAX_VALUE, evaluations));
    }
  }

  private Optimizer optimizer() {
    if (optimizer == null) {
      Optimizer.Builder options =
          Optimizer.builder(task).algorithm(algorithm).budget(maxEvaluations).seed(seed);
      Optimizer fresh = (policy.isEmpty() ? options : options.selector(readPolicy())).build();
      history.forEach(evaluation -> fresh.tell(evaluation.point(), evaluation.outcome()));
      optimizer = fresh;
    }
    return optimizer;
  }

  private Policy readPolicy() {
    try (InputStream in = Files.newInputStream(Path.of(policy))) {
      return Policy.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the policy " + policy, e);
    }
  }

  private Outcome outcome(Solution solution) {
    try {
      evaluate(solution);
      return Encoding.outcome(solution);
    } catch (RuntimeException e) {
      numberOfEvaluations = history.size() + 1;
      return Outcome.failed(e.toString());
    }
  }
}
