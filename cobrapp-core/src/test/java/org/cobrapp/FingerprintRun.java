package org.cobrapp;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/**
 * The short runs by which {@link RevisionTest} notices other points. Changing one voids every line
 * of fingerprints.txt.
 */
enum FingerprintRun {
  REALS(
      70,
      Task.builder().real("x", -2, 2).real("y", -1, 3).real("z", -3, 1).inequality("g"),
      () ->
          p ->
              Outcome.of(
                  Math.cosh(p[0] - 1.3) + Math.sin(p[1] * p[2]) + 0.3 * p[1] * p[1],
                  Math.exp(p[0]) + p[2] * p[2] - p[1] - 2)),

  POSITIVE_BOUNDS(
      40,
      Task.builder().real("width", 0.5, 90).real("depth", 2, 700).inequality("g").start(40, 300),
      () -> p -> Outcome.of(p[0] * p[1] + 9000 / p[0], 3e5 / (p[0] * Math.pow(p[1], 2.1)) - 1)),

  INTEGERS(
      40,
      Task.builder().real("x", -3, 4).integer("m", -9, 12).integer("n", 0, 20).inequality("g"),
      () ->
          p ->
              Outcome.of(
                  Math.cosh(p[0] - 0.2 * p[1]) + Math.hypot(p[1] - 3.4, p[2] - 6.3),
                  11 - p[0] - p[1] - 0.8 * p[2])),

  FAILURES(
      40,
      Task.builder().real("x", -2, 2).real("y", -2, 3).inequality("g").start(-0.3, 0.2),
      () ->
          p ->
              p[0] + 0.7 * p[1] > 0.4
                  ? Outcome.failed("diverged")
                  : Outcome.of(Math.exp(-p[0]) + Math.cosh(p[1] - 1), p[0] * p[1] - 1)),

  NOISE(
      60,
      Task.builder().real("x", -2, 2).real("y", -2, 3).inequality("g"),
      () -> {
        SplittableRandom noise = new SplittableRandom(1);
        return p ->
            Outcome.of(
                Math.cosh(p[0] - 1) + p[1] * p[1] + noise.nextDouble(-0.1, 0.1),
                p[0] - p[1] + noise.nextDouble(-0.05, 0.05));
      });

  private final int budget;
  private final Task task;
  private final Supplier<BlackBox> blackBox;

  FingerprintRun(int budget, Task.Builder task, Supplier<BlackBox> blackBox) {
    this.budget = budget;
    this.task = task.build();
    this.blackBox = blackBox;
  }

  /** Returns the fingerprint of each run of an algorithm. */
  static double[] fingerprints(String id) {
    return Stream.of(values()).mapToDouble(run -> run.fingerprint(Algorithm.ofId(id))).toArray();
  }

  /** Returns a randomly weighted sum of all the coordinates, each as a share of its range. */
  private double fingerprint(Algorithm algorithm) {
    Optimizer optimizer = Optimizer.builder(task).algorithm(algorithm).budget(budget).build();
    SplittableRandom weights = new SplittableRandom(2);
    double sum = 0;
    for (Evaluation evaluation : optimizer.minimize(blackBox.get()).evaluations()) {
      for (int i = 0; i < task.variables().size(); i++) {
        Variable variable = task.variables().get(i);
        sum +=
            weights.nextDouble(1, 2)
                * (evaluation.point()[i] - variable.lower())
                / (variable.upper() - variable.lower());
      }
    }
    return sum;
  }
}
