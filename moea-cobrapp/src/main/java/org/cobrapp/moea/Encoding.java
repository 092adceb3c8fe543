package org.cobrapp.moea;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.constraint.ThresholdConstraint;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Variable;
import org.moeaframework.problem.Problem;

/** The border between MOEA's problems and solutions and the optimizer's tasks and outcomes. */
final class Encoding {
  private Encoding() {}

  /**
   * Returns what an optimizer may know. A new solution is the start if it has real variables and
   * all are set.
   */
  static Task task(Problem problem) {
    if (problem.getNumberOfObjectives() != 1) {
      throw new InvalidInputException(
          "Problem '%s' has %s objectives, and must have one; make the others constraints"
              .formatted(problem.getName(), problem.getNumberOfObjectives()));
    }
    Solution solution = problem.newSolution();
    Task.Builder task = Task.builder();
    boolean anyReal = false;
    for (int i = 0; i < solution.getNumberOfVariables(); i++) {
      Variable variable = solution.getVariable(i);
      if (variable instanceof RealVariable real) {
        task.real("x" + (i + 1), real.getLowerBound(), real.getUpperBound());
        anyReal = true;
      } else if (variable instanceof BinaryIntegerVariable whole) {
        task.integer("x" + (i + 1), whole.getLowerBound(), whole.getUpperBound());
      } else {
        throw new InvalidInputException(
            "Variable %s of problem '%s' is a %s; it must be a RealVariable or a BinaryIntegerVariable"
                .formatted(i + 1, problem.getName(), variable.getClass().getSimpleName()));
      }
    }
    for (int i = 0; i < solution.getNumberOfConstraints(); i++) {
      Constraint constraint = solution.getConstraint(i);
      if (constraint instanceof Equal equal) {
        task.equality("h" + (i + 1), Math.max(Double.MIN_VALUE, equal.getEpsilon()));
        continue;
      }
      for (int side = 0; side < excesses(constraint).length; side++) {
        task.inequality("g" + (i + 1) + "." + side);
      }
    }
    double[] start = point(solution);
    return (anyReal && Arrays.stream(start).noneMatch(Double::isNaN) ? task.start(start) : task)
        .build();
  }

  static double[] point(Solution solution) {
    return IntStream.range(0, solution.getNumberOfVariables())
        .mapToObj(solution::getVariable)
        .mapToDouble(
            v -> v instanceof RealVariable real ? real.getValue() : BinaryIntegerVariable.getInt(v))
        .toArray();
  }

  static void place(Solution solution, double[] point) {
    for (int i = 0; i < point.length; i++) {
      if (solution.getVariable(i) instanceof RealVariable real) {
        real.setValue(point[i]);
      } else {
        BinaryIntegerVariable.setInt(solution.getVariable(i), (int) point[i]);
      }
    }
  }

  static Outcome outcome(Solution solution) {
    return Outcome.of(
        solution.getObjective(0).getCanonicalValue(),
        IntStream.range(0, solution.getNumberOfConstraints())
            .mapToObj(solution::getConstraint)
            .flatMapToDouble(Encoding::values)
            .toArray());
  }

  /**
   * At a border that rounding or strictness leaves in doubt, the constraint's own verdict decides.
   */
  private static DoubleStream values(Constraint constraint) {
    if (constraint instanceof Equal equal) {
      return DoubleStream.of(equal.getValue() - equal.getThreshold());
    }
    double[] excesses = excesses(constraint);
    double worst = Arrays.stream(excesses).max().orElseThrow();
    return Arrays.stream(excesses)
        .map(
            g ->
                Double.isNaN(constraint.getValue())
                    ? Double.NaN
                    : !constraint.isViolation()
                        ? Math.min(g, 0)
                        : g == worst ? Math.max(g, Double.MIN_NORMAL) : g);
  }

  /**
   * Returns values that keep their slope where the constraint is met, which a violation's size does
   * not.
   */
  private static double[] excesses(Constraint constraint) {
    double value = constraint.getValue();
    if (constraint instanceof ThresholdConstraint limit) {
      double above = value - limit.getThreshold();
      if (limit instanceof LessThanOrEqual) {
        return new double[] {above - limit.getEpsilon()};
      }
      if (limit instanceof LessThan) {
        return new double[] {above + limit.getEpsilon()};
      }
      if (limit instanceof GreaterThanOrEqual) {
        return new double[] {-above - limit.getEpsilon()};
      }
      if (limit instanceof GreaterThan) {
        return new double[] {-above + limit.getEpsilon()};
      }
      if (limit instanceof NotEqual) {
        return new double[] {limit.getEpsilon() - Math.abs(above)};
      }
    }
    if (constraint instanceof Between range) {
      return new double[] {
        range.getLower() - value - range.getEpsilon(), value - range.getUpper() - range.getEpsilon()
      };
    }
    if (constraint instanceof Outside range) {
      return new double[] {
        Math.min(value - range.getLower(), range.getUpper() - value) + range.getEpsilon()
      };
    }
    return new double[] {constraint.getMagnitudeOfViolation()};
  }
}
