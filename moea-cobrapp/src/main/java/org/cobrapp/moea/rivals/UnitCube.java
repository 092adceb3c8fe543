package org.cobrapp.moea.rivals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Variable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/**
 * A study's problem on [0, 1]^d, mirrored beyond, with the sum of the violations as its one
 * constraint.
 */
final class UnitCube extends AbstractProblem {
  private final ConstrainedProblem problem;
  private final List<Variable> variables;
  private final double overhang;
  private final double[] first;

  /** Makes a problem whose bounds are this far outside the cube. */
  UnitCube(ConstrainedProblem problem, double overhang) {
    super(problem.numberOfVariables(), problem.numberOfObjectives(), 1);
    this.problem = problem;
    this.overhang = overhang;
    variables = problem.variables();
    first = Problems.point(problem.createSolution());
  }

  /** Returns the start. */
  double[] start() {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> width(i) == 0 ? 0 : (first[i] - variables.get(i).lower()) / width(i))
        .toArray();
  }

  /** Returns a solution at the start, not yet evaluated. */
  Solution firstSolution() {
    Solution solution = newSolution();
    RealVariable.setReal(solution, start());
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    double[] unit = RealVariable.getReal(solution);
    double[] point =
        Arrays.equals(unit, start())
            ? first
            : IntStream.range(0, unit.length)
                .mapToDouble(
                    i ->
                        Math.min(
                            variables.get(i).upper(),
                            variables.get(i).lower()
                                + width(i) * Math.abs(Math.IEEEremainder(unit[i], 2))))
                .toArray();
    DoubleSolution evaluated = problem.evaluate(Problems.solution(problem, point));
    solution.setObjectiveValues(evaluated.objectives());
    solution.setConstraintValue(0, -ConstraintHandling.overallConstraintViolationDegree(evaluated));
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, 1);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, new RealVariable(-overhang, 1 + overhang));
    }
    solution.setConstraint(0, LessThanOrEqual.to(0, 0));
    return solution;
  }

  private double width(int i) {
    return variables.get(i).upper() - variables.get(i).lower();
  }
}
