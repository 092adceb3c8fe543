package org.cobrapp.jmetal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.problem.FlatProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Outcome;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.SequentialEvaluation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.errorchecking.JMetalException;

/** Passes an optimizer's trials through one of jMetal's evaluation components. */
@SuppressWarnings("serial") // it is serializable if the caller's parts are
final class Batches implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * An evaluation that the optimizer has been told.
   *
   * @param solution the problem's own, which for a {@code DoubleProblem} is the flat one
   */
  record Told(Solution<?> solution, DoubleSolution flat, org.cobrapp.task.Evaluation evaluation)
      implements Serializable {}

  private final DoubleProblem problem;
  private final boolean flattened;
  private final int size;
  private final @Nullable Evaluation<DoubleSolution> component;

  /**
   * Prepares batches of a size, which go through a component or else are evaluated in turn.
   *
   * @param flattened whether the problem is a view that stands for the caller's own
   */
  Batches(
      DoubleProblem problem,
      boolean flattened,
      int size,
      @Nullable Function<DoubleProblem, Evaluation<DoubleSolution>> component) {
    this.problem = problem;
    this.flattened = flattened;
    this.size = size;
    this.component = component == null ? null : component.apply(new Guarded(problem));
  }

  List<double[]> ask(Optimizer optimizer) {
    List<double[]> points = new ArrayList<>();
    while (points.size() < size && optimizer.canAsk()) {
      points.add(optimizer.ask().point());
    }
    return points;
  }

  /** Evaluates points and tells the outcomes, in their order. */
  List<Told> evaluate(List<double[]> points, Optimizer optimizer) {
    List<DoubleSolution> batch = new ArrayList<>();
    points.forEach(point -> batch.add(Problems.solution(problem, point)));
    List<DoubleSolution> evaluated =
        Objects.requireNonNullElseGet(
                component, () -> new SequentialEvaluation<>(new Guarded(problem)))
            .evaluate(batch);
    if (evaluated.size() != points.size()) {
      throw new JMetalException(
          "The evaluation returned %s solutions of %s".formatted(evaluated.size(), points.size()));
    }
    List<Told> told = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      DoubleSolution flat = evaluated.get(k);
      if (!(flat.attributes().remove(Batches.class) instanceof Outcome outcome)) {
        throw new JMetalException(
            "The evaluation must use the problem that setEvaluation gives it");
      }
      Solution<?> own = flattened ? ((FlatProblem<?>) problem).original(flat) : flat;
      told.add(new Told(own, flat, optimizer.tell(points.get(k), outcome)));
    }
    return told;
  }

  /** Leaves each outcome, failures too, in its solution. */
  private record Guarded(DoubleProblem problem) implements DoubleProblem {
    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      solution.attributes().put(Batches.class, Problems.evaluate(problem, solution));
      return solution;
    }

    @Override
    public List<Bounds<Double>> variableBounds() {
      return problem.variableBounds();
    }

    @Override
    public int numberOfVariables() {
      return problem.numberOfVariables();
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
      return problem.createSolution();
    }
  }
}
