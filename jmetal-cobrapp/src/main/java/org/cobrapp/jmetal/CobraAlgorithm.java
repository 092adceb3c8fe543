package org.cobrapp.jmetal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.task.Evaluation;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.errorchecking.JMetalException;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;

/**
 * One of cobrapp's algorithms as a jMetal algorithm; a {@link CobraAlgorithmBuilder} makes it.
 *
 * <p>After each evaluation, observers and the termination get {@code EVALUATIONS}, {@code
 * COMPUTING_TIME}, {@code BEST_SOLUTION} and {@code POPULATION}, which holds the best solution
 * alone.
 */
@SuppressWarnings(
    "serial") // jMetal's interfaces are Serializable, but nothing in it relies on that
public final class CobraAlgorithm
    implements org.uma.jmetal.algorithm.Algorithm<List<DoubleSolution>>,
        ObservableEntity<Map<String, Object>> {
  private final Algorithm algorithm;
  private final Batches batches;
  private final Optimizer.Builder options;
  private final Termination termination;
  private final Observable<Map<String, Object>> observable;

  private List<DoubleSolution> best = List.of();
  private int evaluations;
  private long computingTime;

  CobraAlgorithm(
      Algorithm algorithm, Batches batches, Optimizer.Builder options, Termination termination) {
    this.algorithm = algorithm;
    this.batches = batches;
    this.options = options;
    this.termination = termination;
    observable = new DefaultObservable<>(algorithm.label());
  }

  /**
   * Runs from the beginning, with the same seed each time. An evaluation that throws or gives NaN
   * has failed: it costs budget, and the search keeps away from it.
   *
   * @throws JMetalException with the first failure's reason, if no evaluation succeeded
   */
  @Override
  public void run() {
    long started = System.currentTimeMillis();
    Optimizer optimizer = options.build();
    best = List.of();
    evaluations = 0;
    Evaluation incumbent = null;
    boolean terminated = false;
    while (!optimizer.isDone() && !terminated) {
      for (Batches.Told told : batches.next(optimizer)) {
        if (incumbent == null || Evaluation.BEST_FIRST.compare(told.evaluation(), incumbent) < 0) {
          incumbent = told.evaluation();
          best = List.of(told.solution());
        }
        evaluations++;
        computingTime = System.currentTimeMillis() - started;
        terminated |= termination.isMet(notifyObservers());
      }
    }
    Optional<String> failure = optimizer.result().best().outcome().failure();
    if (failure.isPresent()) {
      best = List.of();
      throw new JMetalException(
          "All %s evaluations failed, the first with: %s".formatted(evaluations, failure.get()));
    }
  }

  /**
   * Returns the best solution alone; nothing before a run. Where no point was feasible it is the
   * least violating, which {@code ConstraintHandling.isFeasible} tells apart.
   */
  @Override
  public List<DoubleSolution> result() {
    return new ArrayList<>(best);
  }

  /**
   * Returns a tag of plain letters, such as {@code COBRAPP}: jMetal pastes it into paths and R
   * code.
   */
  @Override
  public String name() {
    return algorithm.tag();
  }

  @Override
  public String description() {
    return algorithm.label() + ": constrained optimization by radial basis function approximation";
  }

  @Override
  public Observable<Map<String, Object>> observable() {
    return observable;
  }

  /** Returns the evaluations of the latest run. */
  public int numberOfEvaluations() {
    return evaluations;
  }

  /** Returns the milliseconds of the latest run. */
  public long totalComputingTime() {
    return computingTime;
  }

  private Map<String, Object> notifyObservers() {
    Map<String, Object> status = new HashMap<>();
    status.put("EVALUATIONS", evaluations);
    status.put("COMPUTING_TIME", computingTime);
    status.put("POPULATION", result());
    status.put("BEST_SOLUTION", best.get(0));
    observable.setChanged();
    observable.notifyObservers(status);
    return status;
  }
}
