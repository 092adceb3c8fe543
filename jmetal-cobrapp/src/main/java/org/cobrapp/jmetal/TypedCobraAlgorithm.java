package org.cobrapp.jmetal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.Optimizer;
import org.cobrapp.ParetoFront;
import org.cobrapp.Result;
import org.cobrapp.jmetal.Batches.Told;
import org.cobrapp.jmetal.internal.OutageCheck;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Evaluation;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.JMetalLogger;
import org.uma.jmetal.util.errorchecking.JMetalException;
import org.uma.jmetal.util.observable.Observable;
import org.uma.jmetal.util.observable.ObservableEntity;
import org.uma.jmetal.util.observable.impl.DefaultObservable;

/**
 * One of cobrapp's algorithms as a jMetal algorithm; a {@link CobraAlgorithmBuilder} makes it.
 *
 * <p>After each evaluation, observers and the termination get {@code EVALUATIONS}, {@code
 * COMPUTING_TIME}, {@code FAILURES}, {@code POPULATION}, which is the {@linkplain #result() result}
 * so far, and {@code BEST_SOLUTION}, its first.
 *
 * <p>It is serializable, without its observers, if its problem and the parts that you set are.
 *
 * @param <S> the problem's solutions
 * @since 0.2
 */
@SuppressWarnings("serial") // it is serializable if the caller's parts are
public sealed class TypedCobraAlgorithm<S extends Solution<?>>
    implements Algorithm<List<S>>, ObservableEntity<Map<String, Object>> permits CobraAlgorithm {
  private static final long serialVersionUID = 1;

  private final Settings settings;
  private final Batches batches;
  private final @Nullable Termination termination;
  private final Class<S> type;
  private final List<Told> history = new ArrayList<>();
  private List<Told> best = List.of();
  private int failures;
  private long computingTime;
  private transient @Nullable Observable<Map<String, Object>> observable;

  TypedCobraAlgorithm(
      Settings settings, Batches batches, @Nullable Termination termination, Class<S> type) {
    this.settings = settings;
    this.batches = batches;
    this.termination = termination;
    this.type = type;
  }

  /**
   * Runs from the beginning, with the same seed each time. An evaluation that throws or gives NaN
   * has failed: it is logged, it costs budget, and the search keeps away from it.
   *
   * @throws JMetalException with the problem's own error, if no evaluation succeeded, or if after
   *     many failures in a row a point that had worked fails too. What was found until then stays.
   */
  @Override
  public void run() {
    long started = System.currentTimeMillis();
    Optimizer optimizer = settings.optimizer();
    OutageCheck outage = new OutageCheck();
    history.clear();
    best = List.of();
    failures = 0;
    boolean terminated = false;
    while (!optimizer.isDone() && !terminated) {
      List<double[]> points = outage.due().map(List::of).orElseGet(() -> batches.ask(optimizer));
      for (Told told : batches.evaluate(points, optimizer)) {
        record(told);
        computingTime = System.currentTimeMillis() - started;
        Optional<String> dead = outage.note(told.evaluation());
        if (dead.isPresent()) {
          throw error(dead.get(), told);
        }
        Map<String, Object> status = notifyObservers();
        terminated |= termination != null && termination.isMet(status);
      }
    }
    if (failures == history.size()) {
      best = List.of();
      String first = history.get(0).evaluation().outcome().failure().orElseThrow();
      throw error(
          "All %s evaluations failed, the first with: %s".formatted(failures, first),
          history.get(0));
    }
    ConstraintAdvice.of(history.stream().map(Told::flat).toList())
        .ifPresent(JMetalLogger.logger::warning);
  }

  /**
   * Returns the best solution alone or, with several objectives, the feasible solutions that no
   * other dominates; nothing before a run. Where no point was feasible it is the least violating,
   * which {@code ConstraintHandling.isFeasible} tells apart.
   */
  @Override
  public List<S> result() {
    return best.stream().map(this::solution).collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * Returns the solution to build, as {@link Result#recommended()} chooses it: with noisy outputs,
   * the best one is only the luckiest. It is empty until an evaluation has succeeded.
   *
   * @throws IllegalStateException if the problem has several objectives
   */
  public Optional<S> recommended() {
    Result run = details();
    return run.recommended()
        .map(r -> solution(history.get(run.evaluations().indexOf(r.evaluation()))));
  }

  /**
   * Returns the latest run in the optimizer's terms, where {@code g <= 0} is feasible: every
   * evaluation, each failure's reason, and the recommendation's estimates.
   */
  public Result details() {
    Optimizer optimizer = settings.optimizer();
    history.forEach(told -> optimizer.tell(told.evaluation().point(), told.evaluation().outcome()));
    return optimizer.result();
  }

  /**
   * Returns a tag of plain letters, such as {@code COBRAPP}: jMetal pastes it into paths and R
   * code.
   */
  @Override
  public String name() {
    return settings.algorithm().tag();
  }

  @Override
  public String description() {
    return settings.algorithm().label()
        + ": constrained optimization by radial basis function approximation";
  }

  @Override
  public Observable<Map<String, Object>> observable() {
    if (observable == null) {
      observable = new DefaultObservable<>(settings.algorithm().label());
    }
    return observable;
  }

  /** Returns the evaluations of the latest run. */
  public int numberOfEvaluations() {
    return history.size();
  }

  /** Returns how many of those failed. */
  public int numberOfFailures() {
    return failures;
  }

  /** Returns the milliseconds of the latest run. */
  public long totalComputingTime() {
    return computingTime;
  }

  private void record(Told told) {
    history.add(told);
    best = bestOf(Stream.concat(best.stream(), Stream.of(told)).toList());
    Optional<String> failure = told.evaluation().outcome().failure();
    if (failure.isPresent()) {
      failures++;
      JMetalLogger.logger.log(
          Level.WARNING,
          "Evaluation %s failed at %s: %s"
              .formatted(history.size(), told.flat().variables(), failure.get()),
          failures == 1 ? Problems.thrownBy(told.flat()).orElse(null) : null);
    }
  }

  private List<Told> bestOf(List<Told> candidates) {
    Told first =
        Collections.min(candidates, Comparator.comparing(Told::evaluation, Evaluation.BEST_FIRST));
    if (settings.task().objectives().size() == 1 || !first.evaluation().isFeasible()) {
      return List.of(first);
    }
    List<Evaluation> all = candidates.stream().map(Told::evaluation).toList();
    return ParetoFront.of(settings.task(), all).stream()
        .map(all::indexOf)
        .map(candidates::get)
        .toList();
  }

  private S solution(Told told) {
    return type.cast(told.solution());
  }

  private Map<String, Object> notifyObservers() {
    Map<String, Object> status = new HashMap<>();
    status.put("EVALUATIONS", history.size());
    status.put("COMPUTING_TIME", computingTime);
    status.put("FAILURES", failures);
    status.put("POPULATION", result());
    status.put("BEST_SOLUTION", solution(best.get(0)));
    observable().setChanged();
    observable().notifyObservers(status);
    return status;
  }

  /** The constructor that takes a cause would drop both it and the message. */
  private static JMetalException error(String message, Told failed) {
    JMetalException error = new JMetalException(message);
    Problems.thrownBy(failed.flat()).ifPresent(error::initCause);
    return error;
  }
}
