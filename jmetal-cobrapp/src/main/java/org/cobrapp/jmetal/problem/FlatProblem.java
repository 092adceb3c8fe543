package org.cobrapp.jmetal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.binarySet.BinarySet;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A problem with integer, binary or composite solutions, seen as one row of numbers: each part's
 * variables in turn, and a 0 or 1 for each bit. The builders make this view by themselves; make one
 * to put such a problem into a study.
 *
 * @param <S> the problem's own solutions
 * @since 0.2
 */
@SuppressWarnings("serial") // its lists are the JDK's, which are serializable
public final class FlatProblem<S extends Solution<?>> implements ConstrainedProblem {
  private static final long serialVersionUID = 1;

  /** A variable, and how to set it in one solution. */
  private record Slot(Variable variable, DoubleConsumer setter) {}

  private final Problem<S> problem;
  private final List<Variable> variables;

  /**
   * Makes the view.
   *
   * @throws InvalidInputException if a solution or a part of it is of another kind, such as a
   *     permutation
   */
  public FlatProblem(Problem<S> problem) {
    this.problem = problem;
    variables = slots(problem.createSolution()).stream().map(Slot::variable).toList();
  }

  /** Returns the problem's own solution for one of this view's, with its results if it has any. */
  public S original(DoubleSolution flat) {
    S solution = problem.createSolution();
    List<Slot> slots = slots(solution);
    for (int i = 0; i < slots.size(); i++) {
      slots.get(i).setter().accept(variables.get(i).nearest(flat.variables().get(i)));
    }
    copyResults(flat, solution);
    return solution;
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution flat) {
    Problems.round(flat, variables);
    S solution = original(flat);
    problem.evaluate(solution);
    copyResults(solution, flat);
    return flat;
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Bounds<Double>> variableBounds() {
    return Problems.bounds(variables);
  }

  @Override
  public int numberOfVariables() {
    return variables.size();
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
  public String name() {
    return problem.name();
  }

  @Override
  public DoubleSolution createSolution() {
    return new DefaultDoubleSolution(variableBounds(), numberOfObjectives(), numberOfConstraints());
  }

  private void copyResults(Solution<?> from, Solution<?> to) {
    System.arraycopy(from.objectives(), 0, to.objectives(), 0, numberOfObjectives());
    System.arraycopy(from.constraints(), 0, to.constraints(), 0, numberOfConstraints());
    to.attributes().putAll(from.attributes());
  }

  private List<Slot> slots(Solution<?> solution) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < solution.variables().size(); i++) {
      addSlots(solution, i, slots);
    }
    return slots;
  }

  private void addSlots(Solution<?> solution, int index, List<Slot> slots) {
    String name = "x" + (slots.size() + 1);
    if (solution instanceof DoubleSolution reals) {
      Bounds<Double> bounds = reals.getBounds(index);
      Variable variable = Variable.real(name, bounds.getLowerBound(), bounds.getUpperBound());
      slots.add(new Slot(variable, value -> reals.variables().set(index, value)));
    } else if (solution instanceof IntegerSolution whole) {
      Bounds<Integer> bounds = whole.getBounds(index);
      Variable variable = Variable.integer(name, bounds.getLowerBound(), bounds.getUpperBound());
      slots.add(new Slot(variable, value -> whole.variables().set(index, (int) value)));
    } else if (solution instanceof BinarySolution binary) {
      BinarySet bits = binary.variables().get(index);
      for (int k = 0; k < bits.getBinarySetLength(); k++) {
        int bit = k;
        slots.add(
            new Slot(Variable.integer(name + "." + k, 0, 1), value -> bits.set(bit, value == 1)));
      }
    } else if (solution instanceof CompositeSolution composite) {
      Solution<?> part = composite.variables().get(index);
      for (int i = 0; i < part.variables().size(); i++) {
        addSlots(part, i, slots);
      }
    } else {
      throw new InvalidInputException(
          "Problem '%s' has a %s; its solutions must be double, integer, binary, or composed of those"
              .formatted(problem.name(), solution.getClass().getSimpleName()));
    }
  }
}
