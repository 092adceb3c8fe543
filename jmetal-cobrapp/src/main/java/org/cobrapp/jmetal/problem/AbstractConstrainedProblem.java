package org.cobrapp.jmetal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.FormulaConstraint;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A jMetal problem written in the optimizer's terms: a {@link Task}, and a function from a point to
 * an {@link Outcome} for that task.
 *
 * <p>A solution holds −g for an inequality and tolerance − |h| for an equality, where g and h are
 * the excess over the limit, and the negative of a maximized objective. So jMetal's own comparators
 * judge it rightly. A failed outcome gives infinite objectives and violations. Evaluating a
 * solution rounds its discrete variables.
 */
@SuppressWarnings("serial") // its list is the JDK's, which is serializable
public abstract class AbstractConstrainedProblem implements ConstrainedProblem {
  private static final long serialVersionUID = 1;

  private final String name;
  private final Task task;
  private final List<Bounds<Double>> bounds;

  /** Makes a problem with the task's variables, constraints and start. */
  protected AbstractConstrainedProblem(String name, Task task) {
    this.name = name;
    this.task = task;
    bounds = Problems.bounds(task.variables());
  }

  /** Returns the objectives and the constraints at a point. */
  protected abstract Outcome outcomeAt(double[] point);

  @Override
  public final DoubleSolution evaluate(DoubleSolution solution) {
    Problems.round(solution, task.variables());
    Outcome outcome = asCostsAndExcesses(outcomeAt(Problems.point(solution)));
    solution.attributes().put(Outcome.class, outcome);
    if (outcome.failure().isPresent()) {
      Problems.markFailed(solution);
      return solution;
    }
    double[] values = outcome.constraints();
    System.arraycopy(outcome.objectives(), 0, solution.objectives(), 0, numberOfObjectives());
    for (int i = 0; i < values.length; i++) {
      Constraint constraint = task.constraints().get(i);
      solution.constraints()[i] =
          constraint.tolerance() - (constraint.isEquality() ? Math.abs(values[i]) : values[i]);
    }
    return solution;
  }

  private Outcome asCostsAndExcesses(Outcome outcome) {
    double[] values = outcome.reported();
    int m = numberOfObjectives();
    if (values.length != m + numberOfConstraints()) {
      if (outcome.failure().isPresent()) {
        return Outcome.failed(outcome.failure().get());
      }
      throw new IllegalStateException(
          "%s gave %s objective and %s constraint values, but declares %s and %s"
              .formatted(
                  name,
                  outcome.objectives().length,
                  outcome.constraints().length,
                  m,
                  numberOfConstraints()));
    }
    double[] costs = new double[m];
    double[] excesses = new double[numberOfConstraints()];
    Arrays.setAll(costs, i -> task.objectives().get(i).cost(values[i]));
    Arrays.setAll(excesses, i -> task.constraints().get(i).excess(values[m + i]));
    return outcome
        .failure()
        .map(why -> Outcome.partial(why, costs, excesses))
        .orElseGet(() -> Outcome.of(costs, excesses));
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
  public List<FormulaConstraint> formulaConstraints() {
    return task.formulaConstraints();
  }

  @Override
  public List<Objective> objectives() {
    return task.objectives();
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
    return task.objectives().size();
  }

  @Override
  public final int numberOfConstraints() {
    return task.constraints().size();
  }

  @Override
  public DoubleSolution createSolution() {
    return new DefaultDoubleSolution(bounds, numberOfObjectives(), numberOfConstraints());
  }
}
