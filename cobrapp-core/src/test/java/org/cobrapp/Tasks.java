package org.cobrapp;

import java.util.Arrays;
import java.util.List;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/** Small problems whose solutions follow from the Karush-Kuhn-Tucker conditions. */
final class Tasks {
  /** The least x² + y² with x + y ≥ 1, at (0.5, 0.5). */
  static final double HALF_PLANE_OPTIMUM = 0.5;

  private Tasks() {}

  static Task.Builder square() {
    return Task.builder().real("x", -2, 2).real("y", -2, 2);
  }

  static Task halfPlane() {
    return square().inequality("g").build();
  }

  static Outcome halfPlane(double[] p) {
    return Outcome.of(p[0] * p[0] + p[1] * p[1], 1 - p[0] - p[1]);
  }

  /** A problem that no surrogate fits exactly, so that every step matters. */
  static Outcome rugged(double[] p) {
    return p[0] > 1.5
        ? Outcome.failed("too far")
        : Outcome.of(
            Math.sin(3 * p[0]) * Math.exp(p[1]) + p[0] * p[1], Math.cos(p[0] * p[1]) - 0.8);
  }

  static Optimizer optimizer(Algorithm algorithm, Task task, int budget) {
    return Optimizer.builder(task).algorithm(algorithm).budget(budget).build();
  }

  static List<List<Double>> points(Result result) {
    return result.evaluations().stream()
        .map(e -> Arrays.stream(e.point()).boxed().toList())
        .toList();
  }
}
