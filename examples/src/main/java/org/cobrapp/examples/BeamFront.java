package org.cobrapp.examples;

import org.cobrapp.Optimizer;
import org.cobrapp.ParetoFront;
import org.cobrapp.Result;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/** Trades a beam's mass against its stiffness. */
public final class BeamFront {
  private BeamFront() {}

  /** Prints the best compromise. */
  public static void main(String[] args) {
    System.out.println(optimize().knee().orElseThrow());
  }

  static ParetoFront optimize() {
    Task task =
        Task.builder()
            .real("width", 10, 100)
            .real("depth", 10, 200)
            .minimize("mass")
            .maximize("stiffness")
            .atMost("stress", 250)
            .build();
    Result result =
        Optimizer.builder(task)
            .budget(30)
            .build()
            .minimize(x -> Outcome.of(new double[] {Beam.mass(x), stiffness(x)}, Beam.stress(x)));
    return result.front();
  }

  /** Newtons for each millimetre at the tip. */
  private static double stiffness(double[] x) {
    return 210e3 * x[0] * Math.pow(x[1], 3) / 4e9;
  }
}
