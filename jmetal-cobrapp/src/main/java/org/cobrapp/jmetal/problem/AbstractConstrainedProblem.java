package org.cobrapp.jmetal.problem;

import java.util.List;
import java.util.Optional;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A jMetal problem written in the optimizer's terms: a {@link Task}, and a function from a point to
 * an {@link Outcome} in which {@code g <= 0} is feasible.
 *
 * <p>A solution holds −g for an inequality and tolerance − |h| for an equality, so jMetal's own
 * comparators judge it rightly. A failed outcome gives an infinite objective and violations.
 * Evaluating a solution rounds its integer variables.
 */
@SuppressWarnings(
    "serial") // jMetal's interfaces are Serializable, but nothing in it relies on that
public abstract class AbstractConstrainedProblem implements ConstrainedProblem {
  private final String name;
  private final Task task;
  private final List<Bounds<Double>> bounds;

  /** Makes a problem with the task's variables, constraints and start. */
  protected AbstractConstrainedProblem(String name, Task task) {
    this.name = name;
    this.task = task;
    bounds = task.variables().stream().map(v -> Bounds.create(v.lower(), v.upper())).toList();
  }

  /** Returns the objective and the constraints at a point. */
  protected abstract Outcome outcomeAt(double[] point);

  @Override
  public final DoubleSolution evaluate(DoubleSolution solution) {
    for (int i = 0; i < bounds.size(); i++) {
      if (task.variables().get(i).isInteger()) {
        solution.variables().set(i, Math.rint(solution.variables().get(i)));
      }
    }
    Outcome outcome = outcomeAt(Problems.point(solution));
    solution.attributes().put(Outcome.class, outcome);
    if (outcome.failure().isPresent()) {
      Problems.markFailed(solution);
      return solution;
    }
    double[] values = outcome.constraints();
    if (values.length != numberOfConstraints()) {
      throw new IllegalStateException(
          "%s gave %s constraint values, but declares %s"
              .formatted(name, values.length, numberOfConstraints()));
    }
    solution.objectives()[0] = outcome.objective();
    for (int i = 0; i < values.length; i++) {
      Constraint constraint = task.constraints().get(i);
      solution.constraints()[i] =
          constraint.tolerance() - (constraint.isEquality() ? Math.abs(values[i]) : values[i]);
    }
    return solution;
  }

  @Override
  public final double constraintValue(DoubleSolution solution, int index) {
    // The solution's own value has lost an equality's sign.
    if (task.constraints().get(index).isEquality()
        && solution.attributes().get(Outcome.class) instanceof Outcome outcome
        && outcome.failure().isEmpty()) {
      return outcome.constraints()[index];
    }
    return -solution.constraints()[index];
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<double[]> start() {
    return task.start();
  }

  @Override
  public final List<Variable> variables() {
    return task.variables();
  }

  @Override
  public final List<LinearConstraint> linearConstraints() {
    return task.linearConstraints();
  }

  @Override
  public final List<Constraint> constraints() {
    return task.constraints();
  }

  @Override
  public final List<Bounds<Double>> variableBounds() {
    return bounds;
  }

  @Override
  public final int numberOfVariables() {
    return bounds.size();
  }

  @Override
  public final int numberOfObjectives() {
    return 1;
  }

  @Override
  public final int numberOfConstraints() {
    return task.constraints().size();
  }

  @Override
  public DoubleSolution createSolution() {
    return new DefaultDoubleSolution(bounds, 1, numberOfConstraints());
  }
}
