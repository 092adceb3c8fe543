package org.cobrapp.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Recommendation;
import org.cobrapp.Result;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;

/**
 * Delivers what one of cobrapp's algorithms recommends. That takes a fit of its models, so it is
 * asked only at the study's budgets, and at a few others for the curves.
 */
final class RecommendedDelivery implements Delivery {
  /** The even steps up to the largest budget at which a curve can change. */
  private static final int CURVE_STEPS = 10;

  private final Algorithm algorithm;
  private final Task task;
  private final List<Integer> budgets;
  private final List<Observation> observations = new ArrayList<>();

  RecommendedDelivery(Algorithm algorithm, Task task, List<Integer> budgets) {
    this.algorithm = algorithm;
    this.task = task;
    this.budgets = budgets;
  }

  @Override
  public void add(Observation observation) {
    observations.add(observation);
  }

  @Override
  public List<StoredRun.Design> designs(int evaluations) {
    long largest = Collections.max(budgets);
    int[] readings =
        IntStream.concat(
                budgets.stream().mapToInt(Integer::intValue),
                IntStream.rangeClosed(1, CURVE_STEPS).map(k -> (int) (largest * k / CURVE_STEPS)))
            .map(budget -> Math.min(budget, evaluations))
            .distinct()
            .sorted()
            .toArray();
    List<StoredRun.Design> designs = new ArrayList<>();
    for (int k = 0; k < readings.length; k++) {
      int last = k + 1 < readings.length ? readings[k + 1] - 1 : evaluations;
      for (Evaluation truth : recommended(readings[k])) {
        if (truth.isFeasible()) {
          designs.add(StoredRun.Design.of(readings[k], last, truth));
        }
      }
    }
    return designs;
  }

  /** Returns the truth about the designs that are recommended after so many evaluations. */
  private List<Evaluation> recommended(int evaluations) {
    List<Observation> known =
        observations.stream().filter(one -> one.number() <= evaluations).toList();
    Result result =
        Optimizer.builder(task)
            .algorithm(algorithm)
            .warmStart(known.stream().map(Observation::seen).toList())
            .build()
            .result();
    List<Evaluation> chosen =
        task.objectives().size() > 1
            ? result.front()
            : result.recommended().map(Recommendation::evaluation).stream().toList();
    return chosen.stream()
        .flatMap(
            design ->
                known.stream()
                    .filter(one -> Arrays.equals(one.seen().point(), design.point()))
                    .limit(1))
        .map(Observation::truth)
        .toList();
  }
}
