package org.cobrapp.moea;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Variable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * A suite's problem for MOEA Framework. A new solution holds the start. A variable with steps,
 * values or choices is an integer that counts them from 0.
 */
final class SuiteProblem extends AbstractProblem {
  private final ConstrainedProblem problem;

  SuiteProblem(ConstrainedProblem problem) {
    super(problem.numberOfVariables(), problem.numberOfObjectives(), problem.numberOfConstraints());
    this.problem = problem;
  }

  /** Returns the optimum or the true front, without variables. */
  NondominatedPopulation referenceSet() {
    NondominatedPopulation set = new NondominatedPopulation();
    for (double[] objectives :
        problem
            .referenceFront()
            .orElseGet(() -> new double[][] {{problem.optimum().orElseThrow()}})) {
      Solution solution = new Solution(0, numberOfObjectives);
      solution.setObjectiveValues(objectives);
      set.add(solution);
    }
    return set;
  }

  @Override
  public String getName() {
    return problem.name();
  }

  @Override
  public void evaluate(Solution solution) {
    double[] point = Encoding.point(solution);
    Arrays.setAll(point, i -> decoded(problem.variables().get(i), point[i]));
    Outcome outcome = Problems.evaluate(problem, Problems.solution(problem, point));
    boolean failed = outcome.failure().isPresent(); // MOEA would take NaN for feasible
    solution.setObjectiveValues(failed ? infinities(numberOfObjectives) : outcome.objectives());
    solution.setConstraintValues(failed ? infinities(numberOfConstraints) : outcome.constraints());
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      Variable v = problem.variables().get(i);
      solution.setVariable(
          i,
          v.isDiscrete()
              ? new BinaryIntegerVariable(
                  v.name(), (int) encoded(v, v.lower()), (int) encoded(v, v.upper()))
              : new RealVariable(v.name(), v.lower(), v.upper()));
    }
    for (int i = 0; i < numberOfConstraints; i++) {
      Constraint c = problem.constraints().get(i);
      solution.setConstraint(
          i,
          c.isEquality()
              ? Equal.to(c.name(), 0, c.tolerance())
              : LessThanOrEqual.to(c.name(), 0, 0));
    }
    problem
        .start()
        .ifPresent(
            start -> {
              double[] point = new double[start.length];
              Arrays.setAll(point, i -> encoded(problem.variables().get(i), start[i]));
              Encoding.place(solution, point);
            });
    return solution;
  }

  private static double encoded(Variable variable, double value) {
    return switch (variable.kind()) {
      case REAL, INTEGER, CHOICES -> value;
      case STEPPED -> Math.rint((value - variable.lower()) / variable.step().orElseThrow());
      case VALUES -> variable.values().indexOf(value);
    };
  }

  private static double decoded(Variable variable, double code) {
    return switch (variable.kind()) {
      case REAL, INTEGER, CHOICES -> code;
      case STEPPED, VALUES -> variable.shifted(variable.lower(), (int) code);
    };
  }

  private static double[] infinities(int count) {
    return DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(count).toArray();
  }
}
