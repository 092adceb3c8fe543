package org.cobrapp.jmetal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobrapp.Optimizer;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Objective;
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
   * Returns what an optimizer may know of a problem. Every objective is minimized, and every
   * constraint is {@linkplain Constraint#givenAsExcess() given as its excess}.
   *
   * @throws InvalidInputException if the problem has over five objectives, or bad bounds or start
   */
  public static Task task(DoubleProblem problem) {
    try {
      Task.Builder task = Task.builder();
      if (problem instanceof ConstrainedProblem constrained) {
        constrained.variables().forEach(task::variable);
        constrained.linearConstraints().forEach(task::linear);
        constrained.formulaConstraints().forEach(c -> task.constraint(c.limit(), c.formula()));
        constrained.objectives().forEach(objective -> task.objective(asCost(objective)));
        constrained.constraints().forEach(c -> task.constraint(c.givenAsExcess()));
        constrained.start().ifPresent(task::start);
      } else {
        reals(problem).forEach(task::variable);
        minimized(problem.numberOfObjectives()).forEach(task::objective);
        inequalities(problem.numberOfConstraints()).forEach(task::constraint);
      }
      return task.build();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "Problem '" + problem.name() + "' cannot be optimized: " + e.getMessage(), e);
    }
  }

  /**
   * Returns the task itself if it has a start, or else with a random one. TR-COBRA++ would begin at
   * the box's centre, which is the optimum of many test functions.
   *
   * @since 0.2
   */
  public static Task withRandomStart(Task task, long seed) {
    if (task.start().isPresent()) {
      return task;
    }
    Optimizer.Builder draw = Optimizer.builder(task).initialDesign(InitialDesign.latinHypercube(1));
    return task.withStart(draw.seed(~seed).build().ask().point()); // apart from the run's numbers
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
   * leaves the solution with infinite objectives and violations: jMetal would take NaN for
   * feasible. A violation that is set through {@code ConstraintHandling} overrules the solution's
   * constraints, as it does in jMetal.
   *
   * @throws InvalidInputException if the problem sets a violation, but declares no constraint
   */
  public static Outcome evaluate(DoubleProblem problem, DoubleSolution solution) {
    // A copy carries its parent's attributes.
    solution.attributes().keySet().removeAll(List.of(Outcome.class, Throwable.class));
    ViolationAttributes.remove(solution);
    try {
      problem.evaluate(solution);
    } catch (RuntimeException e) {
      solution.attributes().put(Outcome.class, Outcome.failed(e.toString()));
      solution.attributes().put(Throwable.class, e);
    }
    Outcome outcome = outcome(problem, solution);
    if (outcome.failure().isPresent()) {
      solution.attributes().put(Outcome.class, outcome); // a wrapping problem keeps the reason
      markFailed(solution);
    }
    return outcome;
  }

  /**
   * Returns what the problem threw when this solution was {@linkplain #evaluate evaluated}.
   *
   * @since 0.2
   */
  public static Optional<Throwable> thrownBy(DoubleSolution solution) {
    return Optional.ofNullable((Throwable) solution.attributes().get(Throwable.class));
  }

  private static Outcome outcome(DoubleProblem problem, DoubleSolution solution) {
    if (solution.attributes().get(Outcome.class) instanceof Outcome own
        && own.failure().isPresent()) {
      return own;
    }
    double[] objectives = Arrays.copyOf(solution.objectives(), problem.numberOfObjectives());
    if (ViolationAttributes.overrule(solution)) {
      return Outcome.of(objectives, ViolationAttributes.asConstraints(solution, problem.name()));
    }
    double[] values = new double[problem.numberOfConstraints()];
    Arrays.setAll(
        values,
        i ->
            problem instanceof ConstrainedProblem constrained
                ? constrained.constraintValue(solution, i)
                : -solution.constraints()[i]);
    return Outcome.of(objectives, values);
  }

  private static Objective asCost(Objective objective) {
    Objective cost = Objective.minimize(objective.name());
    return objective.formula().map(f -> cost.computedBy(x -> objective.cost(f.at(x)))).orElse(cost);
  }

  static void markFailed(DoubleSolution solution) {
    Arrays.fill(solution.objectives(), Double.POSITIVE_INFINITY);
    Arrays.fill(solution.constraints(), Double.NEGATIVE_INFINITY);
    ViolationAttributes.remove(solution);
  }

  /** Puts each discrete variable on its nearest value. */
  static void round(DoubleSolution solution, List<Variable> variables) {
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i).isDiscrete()) {
        solution.variables().set(i, variables.get(i).nearest(solution.variables().get(i)));
      }
    }
  }

  static List<Bounds<Double>> bounds(List<Variable> variables) {
    return variables.stream().map(v -> Bounds.create(v.lower(), v.upper())).toList();
  }

  static List<Objective> minimized(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> Objective.minimize("f" + i)).toList();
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
