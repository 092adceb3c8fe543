package org.cobrapp.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cobrapp.lab.internal.coco.CocoLog;
import org.cobrapp.task.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * What a finished run leaves behind; it can be read at any budget.
 *
 * @param revision the algorithm's
 * @param start the objective at the problem's start, where the score needs it; otherwise 0
 * @param failures the numbers of the evaluations that failed, from 1
 * @param designs the truly feasible designs that the run would have delivered at some time
 * @param crash what ended the run, if it crashed
 * @param shape the problem's {@link PlannedRun#shape()}
 * @param coco what COCO would have logged, on its own problems
 */
record StoredRun(
    int revision,
    int evaluations,
    double start,
    List<Integer> failures,
    List<Design> designs,
    double cpuSeconds,
    @Nullable String crash,
    String shape,
    CocoLog.@Nullable Lines coco) {
  /**
   * A design with its true objectives, and the first and the last number of evaluations after which
   * it is the run's answer, or on its front.
   */
  record Design(int first, int last, List<Double> objectives, List<Double> x) {
    static Design of(int first, int last, Evaluation truth) {
      return new Design(
          first,
          last,
          Arrays.stream(truth.costs()).boxed().toList(),
          Arrays.stream(truth.point()).boxed().toList());
    }

    double[] costs() {
      return objectives.stream().mapToDouble(Double::doubleValue).toArray();
    }

    String coordinates(String separator) {
      return x.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
  }

  static StoredRun crashed(int revision, String reason) {
    return new StoredRun(revision, 0, 0, List.of(), List.of(), 0, reason, "", null);
  }

  /**
   * Returns what the run delivers within a budget: at most one design where there is one objective.
   */
  List<Design> delivered(int budget) {
    int spent = Math.min(budget, evaluations);
    return designs.stream()
        .filter(design -> design.first() <= spent && spent <= design.last())
        .toList();
  }

  /** Returns the objectives of each such design. */
  double[][] front(int budget) {
    return delivered(budget).stream().map(Design::costs).toArray(double[][]::new);
  }

  /** Returns the only design's objective; infinity if there is none. */
  double objective(int budget) {
    double[][] front = front(budget);
    return front.length == 0 ? Double.POSITIVE_INFINITY : front[0][0];
  }
}
