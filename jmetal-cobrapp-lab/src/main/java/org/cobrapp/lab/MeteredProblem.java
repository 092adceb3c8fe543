package org.cobrapp.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.coco.CocoId;
import org.cobrapp.lab.internal.coco.CocoLog;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.FormulaConstraint;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * What a contender is given: it counts and records evaluations, adds the study's noise, and hides
 * the name, the optimum and the reference front.
 */
@SuppressWarnings("serial")
final class MeteredProblem implements ConstrainedProblem {
  /**
   * Stops an algorithm. It is an Error, so that nothing takes it for a failed evaluation and goes
   * on.
   */
  private static final class Stop extends Error {
    Stop() {
      super("The budget is spent", null, false, false);
    }
  }

  private final DoubleProblem problem;
  private final Optional<CocoLog> coco;
  private final Task task;
  private final int budget;
  private final OutputNoise noise;
  private final Random random;
  private final Delivery delivery;
  private final List<Integer> failures = new ArrayList<>();
  private int evaluations;
  private boolean startGiven;
  private boolean succeeded;
  private @Nullable String firstFailure;
  private @Nullable Evaluation atStart;

  /** The start, where the problem has none, and the noise depend on the run's seed alone. */
  MeteredProblem(Study study, PlannedRun run) {
    problem = run.problem();
    budget = study.evaluations(problem);
    noise = study.noise();
    coco =
        CocoId.of(problem.name())
            .filter(id -> PlannedRun.optimum(problem).isPresent())
            .map(id -> new CocoLog(id.dimension(), PlannedRun.optimum(problem).orElseThrow()));
    long seed = run.seed(study.seed());
    task = Problems.withRandomStart(Problems.task(problem), seed);
    random =
        new Random(
            new SplittableRandom(Long.reverse(seed))
                .nextLong()); // apart from the algorithm's numbers
    delivery =
        run.contender()
            .delivery(
                task,
                noise,
                study.budgets().stream().map(one -> study.evaluations(one, problem)).toList());
  }

  /** Runs an algorithm on this problem until it ends or asks for more than the budget. */
  void serve(Runnable algorithm) {
    try {
      algorithm.run();
    } catch (Stop stop) {
      // Overshooting is how most population algorithms end.
    }
  }

  @Override
  public synchronized DoubleSolution evaluate(DoubleSolution solution) {
    if (evaluations == budget || Thread.currentThread().isInterrupted()) {
      throw new Stop();
    }
    evaluations++;
    Outcome truth = Problems.evaluate(problem, solution);
    Outcome seen = noise.isNone() ? truth : show(noise.apply(truth, task, random), solution);
    double[] point = Problems.point(solution);
    if (truth.failure().isPresent()) {
      failures.add(evaluations);
    } else {
      coco.ifPresent(log -> log.add(point, truth.objective(), truth.constraints()));
    }
    if (task.objection(point).isEmpty()) {
      record(Evaluation.of(task, point, seen), Evaluation.of(task, point, truth));
    }
    return solution;
  }

  /** Replaces all that a solution tells of its true values. */
  private Outcome show(Outcome seen, DoubleSolution solution) {
    solution.attributes().put(Outcome.class, seen);
    double[] excesses = seen.constraints();
    System.arraycopy(seen.objectives(), 0, solution.objectives(), 0, seen.objectives().length);
    for (int i = 0; i < excesses.length; i++) {
      Constraint constraint = task.constraints().get(i);
      solution.constraints()[i] =
          constraint.isEquality() ? constraint.tolerance() - Math.abs(excesses[i]) : -excesses[i];
    }
    return seen;
  }

  private void record(Evaluation seen, Evaluation truth) {
    if (task.start().filter(start -> Arrays.equals(start, truth.point())).isPresent()) {
      atStart = truth;
    }
    succeeded |= truth.outcome().failure().isEmpty();
    if (firstFailure == null) {
      firstFailure = truth.outcome().failure().orElse(null);
    }
    delivery.add(new Delivery.Observation(evaluations, seen, truth));
  }

  /** Returns the finished run, or throws if it cannot be scored. */
  synchronized StoredRun finish(PlannedRun run, Score score, double cpuSeconds) {
    if (!succeeded) {
      throw new IllegalStateException(
          "None of %s evaluations succeeded: %s"
              .formatted(
                  evaluations,
                  Objects.requireNonNullElse(firstFailure, "none was within the bounds")));
    }
    return new StoredRun(
        run.contender().revision(),
        evaluations,
        score == Score.RELATIVE_IMPROVEMENT ? startObjective() : 0,
        failures,
        delivery.designs(evaluations),
        cpuSeconds,
        null,
        run.shape(),
        coco.map(CocoLog::lines).orElse(null));
  }

  private double startObjective() {
    double[] start = task.start().orElseThrow();
    Evaluation evaluation =
        atStart != null
            ? atStart
            : Evaluation.of(
                task, start, Problems.evaluate(problem, Problems.solution(problem, start)));
    if (!evaluation.isFeasible()) {
      throw new IllegalStateException(
          "Relative improvement needs a feasible start; score this problem by CORRECT_DIGITS");
    }
    return evaluation.outcome().objective();
  }

  @Override
  public String name() {
    return "problem";
  }

  @Override
  public Optional<double[]> start() {
    return task.start();
  }

  @Override
  public List<Variable> variables() {
    return task.variables();
  }

  @Override
  public List<LinearConstraint> linearConstraints() {
    return task.linearConstraints();
  }

  @Override
  public List<FormulaConstraint> formulaConstraints() {
    return task.formulaConstraints();
  }

  @Override
  public List<Objective> objectives() {
    return task.objectives();
  }

  @Override
  public List<Constraint> constraints() {
    return task.constraints();
  }

  @Override
  public double constraintValue(DoubleSolution solution, int index) {
    if (!noise.isNone()
        && solution.attributes().get(Outcome.class) instanceof Outcome seen
        && seen.failure().isEmpty()) {
      return seen.constraints()[index];
    }
    return problem instanceof ConstrainedProblem known
        ? known.constraintValue(solution, index)
        : ConstrainedProblem.super.constraintValue(solution, index);
  }

  @Override
  public List<Bounds<Double>> variableBounds() {
    return problem.variableBounds();
  }

  @Override
  public int numberOfVariables() {
    return problem.numberOfVariables();
  }

  @Override
  public int numberOfObjectives() {
    return problem.numberOfObjectives();
  }

  @Override
  public int numberOfConstraints() {
    return problem.numberOfConstraints();
  }

  @Override
  public synchronized DoubleSolution createSolution() {
    Optional<double[]> start = startGiven ? Optional.empty() : task.start();
    startGiven = true;
    return start.map(point -> Problems.solution(problem, point)).orElseGet(problem::createSolution);
  }
}
