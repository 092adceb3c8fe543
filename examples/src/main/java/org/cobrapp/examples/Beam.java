package org.cobrapp.examples;

import org.cobrapp.Optimizer;
import org.cobrapp.Result;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/** Sizes a cantilever beam with the plain Java API: the least mass that bears a load. */
public final class Beam {
  private Beam() {}

  /** Prints the best design. */
  public static void main(String[] args) {
    System.out.println(optimize().best());
  }

  static Result optimize() {
    Task task =
        Task.builder()
            .real("width", 10, 100)
            .real("depth", 10, 200)
            .inequality("stress")
            .inequality("shape")
            .build();
    Optimizer optimizer = Optimizer.builder(task).budget(80).seed(1).build();
    return optimizer.minimize(x -> Outcome.of(mass(x), stress(x) - 250, x[1] - 4 * x[0]));
  }

  /** Kilograms, for a metre of steel. */
  static double mass(double[] x) {
    return 7.85e-3 * x[0] * x[1];
  }

  /** Megapascals, under 18 kN at the tip. */
  static double stress(double[] x) {
    return 6 * 18e6 / (x[0] * x[1] * x[1]);
  }
}
