package org.cobrapp.problems.generated;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/** A problem of real variables, whose functions have a {@link PlantedOptimum} at a random point. */
@SuppressWarnings("serial")
final class GeneratedProblem extends AbstractConstrainedProblem {
  private final double[] solution;
  private final PlantedOptimum functions;

  private GeneratedProblem(String id, Task task, double[] solution, PlantedOptimum functions) {
    super(id, task);
    this.solution = solution;
    this.functions = functions;
  }

  static GeneratedProblem draw(ProblemFamily family, RandomFunctions draw) {
    int d = draw.dimension();
    int equalities = family.equalities > 0 ? Math.max(1, draw.count(family.equalities)) : 0;
    int bounds = Math.min(d - equalities, draw.count(family.bounds));
    int active = Math.min(d - equalities - bounds, draw.count(family.inequalities));
    Task.Builder task =
        Task.builder().start(DoubleStream.generate(() -> draw.uniform(-1, 1)).limit(d).toArray());
    IntStream.rangeClosed(1, d).forEach(i -> task.real("x" + i, -1, 1));
    double[] solution =
        IntStream.range(0, d).mapToDouble(i -> i < bounds ? -1 : draw.uniform(-0.9, 0.9)).toArray();

    PlantedOptimum functions = PlantedOptimum.draw(family, draw, equalities, bounds, active);
    functions.limits().forEach(task::constraint);
    return new GeneratedProblem(draw.id(), task.build(), solution, functions);
  }

  double[] solution() {
    return solution.clone();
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
    double[] z = IntStream.range(0, x.length).mapToDouble(i -> x[i] - solution[i]).toArray();
    return Outcome.of(functions.objective().at(z), functions.constraintsAt(z));
  }
}
