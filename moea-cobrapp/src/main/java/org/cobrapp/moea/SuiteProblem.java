package org.cobrapp.moea;

import java.util.stream.DoubleStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Variable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** A suite's problem for MOEA Framework. A new solution holds the start. */
final class SuiteProblem extends AbstractProblem {
  private final ConstrainedProblem problem;

  SuiteProblem(ConstrainedProblem problem) {
    super(problem.numberOfVariables(), 1, problem.numberOfConstraints());
    this.problem = problem;
  }

  double optimum() {
    return problem.optimum().orElseThrow();
  }

  @Override
  public String getName() {
    return problem.name();
  }

  @Override
  public void evaluate(Solution solution) {
    Outcome outcome =
        Problems.evaluate(problem, Problems.solution(problem, Encoding.point(solution)));
    boolean failed = outcome.failure().isPresent(); // MOEA would take NaN for feasible
    solution.setObjectiveValue(0, failed ? Double.POSITIVE_INFINITY : outcome.objective());
    solution.setConstraintValues(
        failed
            ? DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(numberOfConstraints)
                .toArray()
            : outcome.constraints());
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, 1, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      Variable v = problem.variables().get(i);
      solution.setVariable(
          i,
          v.isInteger()
              ? new BinaryIntegerVariable(v.name(), (int) v.lower(), (int) v.upper())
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
    problem.start().ifPresent(start -> Encoding.place(solution, start));
    return solution;
  }
}
