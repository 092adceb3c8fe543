package org.cobrapp.examples;

import java.util.Map;
import org.cobrapp.Optimizer;
import org.cobrapp.Result;
import org.cobrapp.Trial;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;

/** Keeps the loop in the caller's hands, on a task with an integer and a linear constraint. */
public final class AskAndTell {
  private AskAndTell() {}

  /** Prints the best design. */
  public static void main(String[] args) {
    System.out.println(optimize().best());
  }

  static Result optimize() {
    Task task =
        Task.builder()
            .variable(Variable.real("skin", 1, 10).onLogScale())
            .integer("ribs", 0, 12)
            .linear(LinearConstraint.atMost(Map.of("skin", 1, "ribs", 1), 12))
            .inequality("buckling")
            .build();
    Optimizer optimizer = Optimizer.builder(task).budget(40).build();
    while (!optimizer.isDone()) {
      Trial trial = optimizer.ask();
      optimizer.tell(trial, simulate(trial.point()));
    }
    return optimizer.result();
  }

  private static Outcome simulate(double[] x) {
    return Outcome.of(x[0] + 0.3 * x[1], 4 - x[0] - 0.5 * x[1]);
  }
}
