package org.cobrapp.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.cobrapp.simulator.Optimization;
import org.cobrapp.simulator.Summary;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Variable;

/**
 * Gives a Java function what {@code cobrapp optimize} gives a program: workers, a run folder and
 * resuming.
 */
public final class SimulatorInJava {
  private SimulatorInJava() {}

  /** Prints the best design, and keeps the run below results. */
  public static void main(String[] args) throws IOException {
    System.out.print(optimize(Path.of("results/pump")).text());
  }

  static Summary optimize(Path folder) throws IOException {
    Problem problem =
        Problem.builder()
            .variable(Variable.real("speed", 0, 10))
            .maximize("flow")
            .constraint(Limit.atMost("power", 27))
            .build();
    try (Optimization run = Optimization.builder(problem, folder).budget(60).workers(2).open()) {
      return run.optimize((x, scratch) -> new double[] {2 * x[0], Math.pow(x[0], 3)});
    }
  }
}
