package org.cobrapp.simulator.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Price;
import org.cobrapp.analysis.Sensitivity;
import org.cobrapp.analysis.Sensitivity.Leeway;
import org.cobrapp.analysis.Sensitivity.Prediction;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;

/**
 * The analysis of a problem's task, in the problem's own terms: a maximized objective has its sign,
 * and a constraint is one of the problem's limits, not a side of it.
 */
public record ProblemAnalysis(Problem problem, Analysis ofTask) implements Analysis {
  @Override
  public boolean isConverged() {
    return ofTask.isConverged();
  }

  @Override
  public double remainingGain() {
    return ofTask.remainingGain();
  }

  @Override
  public List<Price> prices() {
    return ofTask.prices().stream()
        .map(price -> new Price(own(price.boundary()), signed(price.value()), price.error()))
        .toList();
  }

  @Override
  public List<Sensitivity> sensitivities() {
    return ofTask.sensitivities().stream().map(this::own).toList();
  }

  @Override
  public List<Double> predictionErrors() {
    List<Double> bySide = ofTask.predictionErrors();
    List<Double> errors = new ArrayList<>(List.of(bySide.get(0)));
    for (int limit = 0; limit < problem.limits().size(); limit++) {
      int side = problem.constraintIndex(limit);
      errors.add(side < 0 ? Double.NaN : bySide.get(1 + side));
    }
    return List.copyOf(errors);
  }

  private double signed(double cost) {
    return problem.objectives().get(0).cost(cost);
  }

  private Sensitivity own(Sensitivity found) {
    return new Sensitivity(
        found.variable(),
        found.importance(),
        found.below().map(this::own),
        found.above().map(this::own),
        found.slice().stream()
            .map(
                at ->
                    new Prediction(
                        at.value(), signed(at.objective()), at.error(), own(at.broken())))
            .toList());
  }

  private Leeway own(Leeway leeway) {
    return new Leeway(leeway.value(), own(leeway.endedBy()));
  }

  private Optional<Boundary> own(Optional<Boundary> boundary) {
    return boundary.map(this::own);
  }

  private Boundary own(Boundary side) {
    return switch (side.kind()) {
      case BOUND -> side;
      case LINEAR ->
          named(
              side,
              side.index(),
              LimitText.sum(problem.task().linearConstraints().get(side.index())));
      case CONSTRAINT, FORMULA -> {
        String name = side.name().strip();
        yield named(side, problem.limits().stream().map(Limit::name).toList().indexOf(name), name);
      }
    };
  }

  private static Boundary named(Boundary side, int index, String name) {
    return new Boundary(side.kind(), index, name, side.limit(), side.isLower());
  }
}
