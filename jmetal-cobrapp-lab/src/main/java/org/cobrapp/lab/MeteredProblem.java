package org.cobrapp.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.coco.CocoId;
import org.cobrapp.lab.internal.coco.CocoLog;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * What a contender is given: it counts and records evaluations, and hides the name and the optimum.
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
  private final List<Integer> failures = new ArrayList<>();
  private final List<Trace.Improvement> improvements = new ArrayList<>();
  private int evaluations;
  private boolean startGiven;
  private @Nullable Evaluation best;
  private @Nullable Evaluation atStart;

  MeteredProblem(DoubleProblem problem, int budget) {
    coco =
        CocoId.of(problem.name())
            .filter(id -> Run.optimum(problem).isPresent())
            .map(id -> new CocoLog(id.dimension(), Run.optimum(problem).orElseThrow()));
    this.problem = problem;
    this.budget = budget;
    task = Problems.task(problem);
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
    Outcome outcome = Problems.evaluate(problem, solution);
    if (outcome.failure().isPresent()) {
      failures.add(evaluations);
    }
    double[] point = Problems.point(solution);
    if (outcome.failure().isEmpty()) {
      coco.ifPresent(log -> log.add(point, outcome.objective(), outcome.constraints()));
    }
    if (task.objection(point).isEmpty()) {
      record(Evaluation.of(task, point, outcome));
    }
    return solution;
  }

  private void record(Evaluation evaluation) {
    if (task.start().filter(start -> Arrays.equals(start, evaluation.point())).isPresent()) {
      atStart = evaluation;
    }
    if (best == null || Evaluation.BEST_FIRST.compare(evaluation, best) < 0) {
      best = evaluation;
      if (evaluation.isFeasible()) {
        improvements.add(
            new Trace.Improvement(
                evaluations,
                evaluation.outcome().objective(),
                Arrays.stream(evaluation.point()).boxed().toList()));
      }
    }
  }

  /** Returns the finished run's trace, or throws if it cannot be scored. */
  synchronized Trace trace(Score score, double cpuSeconds, String shape) {
    Optional<String> failure =
        best == null ? Optional.of("none was within the bounds") : best.outcome().failure();
    if (failure.isPresent()) {
      throw new IllegalStateException(
          "None of %s evaluations succeeded: %s".formatted(evaluations, failure.get()));
    }
    return new Trace(
        evaluations,
        score == Score.RELATIVE_IMPROVEMENT ? startObjective() : 0,
        failures,
        improvements,
        cpuSeconds,
        null,
        shape,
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
  public List<Constraint> constraints() {
    return task.constraints();
  }

  @Override
  public double constraintValue(DoubleSolution solution, int index) {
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
    return 1;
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
