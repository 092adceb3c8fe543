package org.cobrapp.jmetal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** The border between jMetal's problems and solutions and the optimizer's tasks and outcomes. */
public final class Problems {
  private Problems() {}

  /**
   * Returns what an optimizer may know of a problem.
   *
   * @throws InvalidInputException if the problem has several objectives, or bad bounds or start
   */
  public static Task task(DoubleProblem problem) {
    try {
      if (problem.numberOfObjectives() != 1) {
        throw new InvalidInputException(
            "it has %s objectives, and must have one; make the others constraints"
                .formatted(problem.numberOfObjectives()));
      }
      Task.Builder task = Task.builder();
      if (problem instanceof ConstrainedProblem constrained) {
        constrained.variables().forEach(task::variable);
        constrained.linearConstraints().forEach(task::linear);
        constrained.constraints().forEach(task::constraint);
        constrained.start().ifPresent(task::start);
      } else {
        reals(problem).forEach(task::variable);
        inequalities(problem.numberOfConstraints()).forEach(task::constraint);
      }
      return task.build();
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "Problem '" + problem.name() + "' cannot be optimized: " + e.getMessage(), e);
    }
  }

  /** Returns a solution at a point, not yet evaluated. */
  public static DoubleSolution solution(DoubleProblem problem, double[] point) {
    if (point.length != problem.numberOfVariables()) {
      throw new InvalidInputException(
          "%s has %s variables, but the point has %s values"
              .formatted(problem.name(), problem.numberOfVariables(), point.length));
    }
    DoubleSolution solution = problem.createSolution();
    for (int i = 0; i < point.length; i++) {
      solution.variables().set(i, point[i]);
    }
    return solution;
  }

  /** Returns a solution's variables. */
  public static double[] point(DoubleSolution solution) {
    return solution.variables().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * Evaluates a solution and returns its outcome. An exception, NaN or infinity is a failure, which
   * leaves the solution with an infinite objective and violations: jMetal would take NaN for
   * feasible.
   */
  public static Outcome evaluate(DoubleProblem problem, DoubleSolution solution) {
    Outcome outcome;
    solution.attributes().remove(Outcome.class); // a copy carries its parent's
    try {
      problem.evaluate(solution);
      outcome = outcome(problem, solution);
    } catch (RuntimeException e) {
      outcome = Outcome.failed(e.toString());
    }
    if (outcome.failure().isPresent()) {
      solution
          .attributes()
          .put(Outcome.class, outcome); // so that a wrapping problem keeps the reason

      markFailed(solution);
    }
    return outcome;
  }

  private static Outcome outcome(DoubleProblem problem, DoubleSolution solution) {
    if (solution.attributes().get(Outcome.class) instanceof Outcome own
        && own.failure().isPresent()) {
      return own;
    }
    double[] values = new double[problem.numberOfConstraints()];
    Arrays.setAll(
        values,
        i ->
            problem instanceof ConstrainedProblem constrained
                ? constrained.constraintValue(solution, i)
                : -solution.constraints()[i]);
    return Outcome.of(solution.objectives()[0], values);
  }

  static void markFailed(DoubleSolution solution) {
    solution.objectives()[0] = Double.POSITIVE_INFINITY;
    Arrays.fill(solution.constraints(), Double.NEGATIVE_INFINITY);
  }

  static List<Variable> reals(DoubleProblem problem) {
    List<Bounds<Double>> bounds = problem.variableBounds();
    if (bounds == null || bounds.size() != problem.numberOfVariables()) {
      throw new InvalidInputException("it must have bounds for each of its variables");
    }
    return IntStream.range(0, bounds.size())
        .mapToObj(
            i ->
                Variable.real(
                    "x" + (i + 1), bounds.get(i).getLowerBound(), bounds.get(i).getUpperBound()))
        .toList();
  }

  static List<Constraint> inequalities(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> Constraint.inequality("g" + i)).toList();
  }
}
