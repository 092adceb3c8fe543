package org.cobrapp.moea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;

/** The border between MOEA's problems and solutions and the optimizer's tasks and outcomes. */
final class Encoding {
  /** A coordinate of a point, with its value in one solution and the way to set it there. */
  private record Slot(Variable variable, double value, DoubleConsumer setter) {}

  private Encoding() {}

  /**
   * Returns what an optimizer may know. A new solution is the start if it has real variables and
   * all are set.
   */
  static Task task(Problem problem) {
    Solution solution = problem.newSolution();
    List<Variable> variables = slots(solution).stream().map(Slot::variable).toList();
    Task.Builder task = Task.builder();
    variables.forEach(task::variable);
    for (int i = 0; i < solution.getNumberOfObjectives(); i++) {
      task.minimize("f" + (i + 1));
    }
    for (int i = 0; i < solution.getNumberOfConstraints(); i++) {
      ConstraintSides.declared(solution.getConstraint(i), i + 1).forEach(task::constraint);
    }
    double[] start = point(solution);
    if (!variables.stream().allMatch(Variable::isDiscrete)
        && Arrays.stream(start).noneMatch(Double::isNaN)) {
      task.start(start);
    }
    return task.build();
  }

  static double[] point(Solution solution) {
    return slots(solution).stream().mapToDouble(Slot::value).toArray();
  }

  static void place(Solution solution, double[] point) {
    List<Slot> slots = slots(solution);
    for (int i = 0; i < point.length; i++) {
      slots.get(i).setter().accept(point[i]);
    }
  }

  static Outcome outcome(Solution solution) {
    return Outcome.of(
        IntStream.range(0, solution.getNumberOfObjectives())
            .mapToDouble(i -> solution.getObjective(i).getCanonicalValue())
            .toArray(),
        IntStream.range(0, solution.getNumberOfConstraints())
            .mapToObj(solution::getConstraint)
            .flatMapToDouble(ConstraintSides::excesses)
            .toArray());
  }

  private static List<Slot> slots(Solution solution) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < solution.getNumberOfVariables(); i++) {
      String name = "x" + (i + 1);
      if (solution.getVariable(i) instanceof RealVariable real) {
        Variable variable = Variable.real(name, real.getLowerBound(), real.getUpperBound());
        slots.add(new Slot(variable, real.getValue(), real::setValue));
      } else if (solution.getVariable(i) instanceof BinaryIntegerVariable whole) {
        Variable variable = Variable.integer(name, whole.getLowerBound(), whole.getUpperBound());
        slots.add(new Slot(variable, whole.getValue(), value -> whole.setValue((int) value)));
      } else if (solution.getVariable(i) instanceof BinaryVariable bits) {
        for (int k = 0; k < bits.getNumberOfBits(); k++) {
          int bit = k;
          Variable variable = Variable.integer(name + "." + k, 0, 1);
          slots.add(new Slot(variable, bits.get(k) ? 1 : 0, value -> bits.set(bit, value == 1)));
        }
      } else {
        throw new InvalidInputException(
            "Variable %s is a %s; it must be a RealVariable, a BinaryIntegerVariable or a BinaryVariable"
                .formatted(i + 1, solution.getVariable(i).getClass().getSimpleName()));
      }
    }
    return slots;
  }
}
