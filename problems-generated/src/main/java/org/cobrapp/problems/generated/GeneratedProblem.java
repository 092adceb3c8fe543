package org.cobrapp.problems.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/**
 * f = bowl − Σ λ_i g_i + Σ μ_i g_i g_{i+1} − Σ ν_j (h_j + h_j²), over the active constraints and
 * bounds. Where all g ≤ 0 and all h = 0 no term is negative, and at the chosen point all are 0. So
 * that point is the global optimum, however the constraints bend.
 */
@SuppressWarnings("serial")
final class GeneratedProblem extends AbstractConstrainedProblem {
  private static final double TOLERANCE = 1e-4;

  private final double[] solution;
  private final Field objective;
  private final List<Field> constraints;

  private GeneratedProblem(
      String id, Task task, double[] solution, Field objective, List<Field> constraints) {
    super(id, task);
    this.solution = solution;
    this.objective = objective;
    this.constraints = constraints;
  }

  static GeneratedProblem draw(String id, Kind kind, Draw draw) {
    int d = draw.dimension();
    int equalities = kind.equalities > 0 ? Math.max(1, draw.count(kind.equalities)) : 0;
    int bounds = Math.min(d - equalities, draw.count(kind.bounds));
    int active = Math.min(d - equalities - bounds, draw.count(kind.inequalities));
    Task.Builder task =
        Task.builder().start(DoubleStream.generate(() -> draw.uniform(-1, 1)).limit(d).toArray());
    IntStream.rangeClosed(1, d).forEach(i -> task.real("x" + i, -1, 1));
    double[] solution =
        IntStream.range(0, d).mapToDouble(i -> i < bounds ? -1 : draw.uniform(-0.9, 0.9)).toArray();

    Field objective = kind.bowl(draw);
    for (int i = 0; i < bounds; i++) {
      int axis = i;
      objective = objective.plus(((Field) z -> z[axis]).times(draw.logUniform(0.1, 3)));
    }
    List<Field> constraints = new ArrayList<>();
    Field previous = z -> 0;
    for (int i = 0; i < active + 1 + active / 2; i++) {
      Field g = kind.constraint(draw);
      double slack = i < active ? 0 : draw.logUniform(0.02, 1);
      if (i < active) {
        Field other = previous;
        double coupling = kind == Kind.BILINEAR || kind == Kind.VERTEX ? draw.uniform(0, 0.5) : 0;
        objective =
            objective
                .plus(g.times(-draw.logUniform(0.1, 3)))
                .plus(z -> coupling * g.at(z) * other.at(z));
        previous = g;
      }
      task.inequality("g" + (i + 1));
      constraints.add(g.plus(z -> -slack).times(draw.logUniform(1e-2, 1e4)));
    }
    for (int j = 0; j < equalities; j++) {
      Field h = kind.constraint(draw);
      objective = objective.plus(h.plus(z -> Math.pow(h.at(z), 2)).times(-draw.logUniform(0.1, 1)));
      task.equality("h" + (j + 1), TOLERANCE);
      constraints.add(h.times(draw.logUniform(1, 1e3)));
    }
    return new GeneratedProblem(
        id, task.build(), solution, objective.times(draw.logUniform(1, 100)), constraints);
  }

  double[] solution() {
    return solution.clone();
  }

  @Override
  public OptionalDouble optimum() {
    return OptionalDouble.of(0);
  }

  @Override
  protected Outcome outcomeAt(double[] x) {
    double[] z = IntStream.range(0, x.length).mapToDouble(i -> x[i] - solution[i]).toArray();
    return Outcome.of(objective.at(z), constraints.stream().mapToDouble(g -> g.at(z)).toArray());
  }
}
