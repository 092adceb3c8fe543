package org.cobrapp.examples;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.cobrapp.Optimizer;
import org.cobrapp.Recommendation;
import org.cobrapp.Result;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/** Sizes a beam from stock, with a solver whose outputs jump by 1%. */
public final class NoisyBeam {
  private NoisyBeam() {}

  /** Prints the design to build. */
  public static void main(String[] args) {
    System.out.println(optimize());
  }

  static Recommendation optimize() {
    RandomGenerator random = new SplittableRandom(1);
    DoubleSupplier remeshing = () -> 1 + 0.01 * random.nextGaussian();
    Task task =
        Task.builder()
            .values("width", 20, 25, 32, 40, 50)
            .real("depth", 10, 200)
            .atMost("stress", 250)
            .constraint(Constraint.atMost("slenderness", 4), x -> x[1] / x[0])
            .build();
    Result result =
        Optimizer.builder(task)
            .budget(50)
            .build()
            .minimize(x -> Outcome.of(Beam.mass(x), Beam.stress(x) * remeshing.getAsDouble()));
    return result.recommended().orElseThrow();
  }
}
