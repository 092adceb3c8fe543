package org.cobrapp.examples;

import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Result;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/** Runs COBRA++ with a kernel and a selector of your own. */
public final class CustomParts {
  private CustomParts() {}

  /** Prints the best point. */
  public static void main(String[] args) {
    System.out.println(optimize().best());
  }

  static Result optimize() {
    Task task = Task.builder().real("x", -2, 2).real("y", -2, 2).inequality("sum").build();
    ModelSelector curious =
        state ->
            state.random().nextDouble() < 0.1
                ? state.random().nextInt(state.models())
                : ModelSelector.lowestError().choose(state);
    Optimizer optimizer =
        Optimizer.builder(task)
            .algorithm(Algorithm.COBRA_PLUS_PLUS)
            .kernels(List.of(Kernel.cubic(), new ThinPlate()))
            .selector(curious)
            .budget(60)
            .build();
    return optimizer.minimize(x -> Outcome.of(Math.cosh(x[0]) + Math.cosh(x[1]), 1 - x[0] - x[1]));
  }

  private record ThinPlate() implements Kernel {
    @Override
    public double value(double r) {
      return r == 0 ? 0 : r * r * Math.log(r);
    }

    @Override
    public double derivative(double r) {
      return r * (2 * Math.log(r) + 1);
    }

    @Override
    public String name() {
      return "thin-plate";
    }
  }
}
