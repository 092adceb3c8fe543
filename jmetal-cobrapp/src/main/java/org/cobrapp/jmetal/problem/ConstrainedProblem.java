package org.cobrapp.jmetal.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.FormulaConstraint;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Variable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * A problem that can say more than jMetal's own interface: where to start, the optimum, which
 * values the variables take, and which constraints are equalities or cheap. Every method has a
 * default.
 *
 * <p>As everywhere in jMetal, a solution breaks a constraint whose value is <em>negative</em>.
 * {@link AbstractConstrainedProblem} takes care of that, and is the easy way to state equalities.
 */
public interface ConstrainedProblem extends DoubleProblem {
  /** Returns the point that an optimizer evaluates first, if there is one. */
  default Optional<double[]> start() {
    return Optional.empty();
  }

  /**
   * Returns the least feasible objective, if it is known. It serves scoring; no optimizer sees it.
   */
  default OptionalDouble optimum() {
    return OptionalDouble.empty();
  }

  /**
   * Returns points of the true front, each with a solution's objectives, if they are known. They
   * serve scoring; no optimizer sees them.
   *
   * @since 0.2
   */
  default Optional<double[][]> referenceFront() {
    return Optional.empty();
  }

  /**
   * Returns the variables' names, kinds and scales, with the problem's bounds; reals named x1, x2
   * and so on unless overridden.
   */
  default List<Variable> variables() {
    return Problems.reals(this);
  }

  /**
   * Returns the constraints that are known beforehand. They are not among a solution's constraints.
   */
  default List<LinearConstraint> linearConstraints() {
    return List.of();
  }

  /**
   * Returns the limits on formulas. They are not among a solution's constraints either.
   *
   * @since 0.2
   */
  default List<FormulaConstraint> formulaConstraints() {
    return List.of();
  }

  /**
   * Returns the objectives' names and formulas. A solution holds the negative of a maximized one.
   *
   * @since 0.2
   */
  default List<Objective> objectives() {
    return Problems.minimized(numberOfObjectives());
  }

  /** Returns the constraints' names, kinds and limits; {@code g <= 0} unless overridden. */
  default List<Constraint> constraints() {
    return Problems.inequalities(numberOfConstraints());
  }

  /**
   * Returns a constraint's value in an evaluated solution as the optimizer takes it: the excess g
   * over its limit, which is feasible at or below 0, or for an equality the signed h.
   */
  default double constraintValue(DoubleSolution solution, int index) {
    return -solution.constraints()[index];
  }
}
