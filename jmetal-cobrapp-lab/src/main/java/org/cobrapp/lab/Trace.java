package org.cobrapp.lab;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cobrapp.lab.internal.coco.CocoLog;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run leaves behind; it can be read at any budget.
 *
 * @param start the objective at the problem's start, where the score needs it; otherwise 0
 * @param failures the numbers of the evaluations that failed, from 1
 * @param improvements each feasible point that was better than all before it, in order
 * @param crash what ended the run, if it crashed
 * @param shape the problem's {@link Run#shape()}
 * @param coco what COCO would have logged, on its own problems
 */
record Trace(
    int evaluations,
    double start,
    List<Integer> failures,
    List<Improvement> improvements,
    double cpuSeconds,
    @Nullable String crash,
    String shape,
    CocoLog.@Nullable Lines coco) {
  /** A new best feasible point, found by the evaluation with this number, from 1. */
  record Improvement(int evaluation, double objective, List<Double> x) {
    String coordinates(String separator) {
      return x.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
  }

  static Trace crashed(String reason) {
    return new Trace(0, 0, List.of(), List.of(), 0, reason, "", null);
  }

  /** Returns the best feasible point within a budget. */
  Optional<Improvement> best(int budget) {
    return improvements.stream()
        .filter(found -> found.evaluation() <= budget)
        .reduce((earlier, later) -> later);
  }

  /** Returns its objective; infinity if there is none. */
  double objective(int budget) {
    return best(budget).map(Improvement::objective).orElse(Double.POSITIVE_INFINITY);
  }
}
