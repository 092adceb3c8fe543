package org.cobrapp.jmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Outcome;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.errorchecking.JMetalException;

/** Passes an optimizer's trials through one of jMetal's evaluation components. */
final class Batches {
  record Told(DoubleSolution solution, org.cobrapp.task.Evaluation evaluation) {}

  private final DoubleProblem problem;
  private final int size;
  private final Evaluation<DoubleSolution> component;

  Batches(
      DoubleProblem problem,
      int size,
      Function<DoubleProblem, Evaluation<DoubleSolution>> component) {
    this.problem = problem;
    this.size = size;
    this.component = component.apply(new Guarded(problem));
  }

  /** Asks for a batch, evaluates it and tells the outcomes, in the order asked. */
  List<Told> next(Optimizer optimizer) {
    List<DoubleSolution> batch = new ArrayList<>();
    while (batch.size() < size && optimizer.canAsk()) {
      batch.add(Problems.solution(problem, optimizer.ask().point()));
    }
    List<double[]> points = batch.stream().map(Problems::point).toList();
    List<DoubleSolution> evaluated = component.evaluate(batch);
    if (evaluated.size() != points.size()) {
      throw new JMetalException(
          "The evaluation returned %s solutions of %s".formatted(evaluated.size(), points.size()));
    }
    List<Told> told = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      if (!(evaluated.get(k).attributes().remove(Batches.class) instanceof Outcome outcome)) {
        throw new JMetalException(
            "The evaluation must use the problem that setEvaluation gives it");
      }
      told.add(new Told(evaluated.get(k), optimizer.tell(points.get(k), outcome)));
    }
    return told;
  }

  /** Leaves each outcome, failures too, in its solution. */
  @SuppressWarnings("serial")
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
      return 1;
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
