package org.cobrapp.problems.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * A problem whose variables of any kind displace z from a {@link PlantedOptimum}.
 *
 * <p>The objective gains terms c · u · (u − τ), with |τ| below 1, where u is the difference of two
 * successive ordered variables' places. As u is whole, no term is negative and the optimum stays.
 * Between the values they are negative, so the continuous relaxation has its optimum elsewhere.
 */
@SuppressWarnings("serial")
final class MixedProblem extends AbstractConstrainedProblem {
  /** The most constraints that are active, as a share of the variables. */
  private static final double ACTIVE = 0.5;

  /** The size of c, beside the curvature of the planted objective. */
  private static final double COUPLING = 30;

  private final List<PlantedVariable> planted;
  private final PlantedOptimum functions;
  private final double tilt;

  private MixedProblem(
      String id, Task task, List<PlantedVariable> planted, PlantedOptimum functions, double tilt) {
    super(id, task);
    this.planted = planted;
    this.functions = functions;
    this.tilt = tilt;
  }

  /** Draws a problem whose variables take these kinds in turn. */
  static MixedProblem draw(List<Variable.Kind> kinds, RandomFunctions draw) {
    List<PlantedVariable> planted = new ArrayList<>();
    Task.Builder task = Task.builder();
    double[] start = new double[draw.dimension()];
    for (int i = 0; i < start.length; i++) {
      planted.add(PlantedVariable.draw("x" + (i + 1), kinds.get(i % kinds.size()), draw));
      Variable variable = planted.get(i).variable();
      task.variable(variable);
      start[i] = variable.nearest(draw.uniform(variable.lower(), variable.upper()));
    }
    ProblemFamily family = draw.chance(0.5) ? ProblemFamily.CURVED : ProblemFamily.BILINEAR;
    PlantedOptimum functions =
        PlantedOptimum.draw(family, draw, 0, 0, Math.max(1, draw.count(ACTIVE)));
    functions.limits().forEach(task::constraint);
    double tilt = draw.uniform(0.6, 0.95) * (draw.chance(0.5) ? 1 : -1);
    return new MixedProblem(draw.id(), task.start(start).build(), planted, functions, tilt);
  }

  double[] solution() {
    return planted.stream().mapToDouble(PlantedVariable::best).toArray();
  }

  /** Returns what is serialized in its place. */
  private Object writeReplace() {
    return new SerializedProblem(name());
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }

  @Override
  protected Outcome outcomeAt(double[] x) {
    double[] z = new double[x.length];
    double coupling = 0;
    double previous = 0;
    for (int i = 0; i < x.length; i++) {
      planted.get(i).displace(x[i], z, i);
      if (planted.get(i) instanceof PlantedVariable.Ordered ordered) {
        double places = ordered.places().applyAsDouble(x[i]);
        double u = places - previous;
        coupling += Math.pow(ordered.spacing(), 2) * u * (u - tilt);
        previous = places;
      }
    }
    return Outcome.of(
        functions.objective().at(z) + COUPLING * coupling, functions.constraintsAt(z));
  }
}
