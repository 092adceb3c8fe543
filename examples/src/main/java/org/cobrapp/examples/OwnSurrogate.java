package org.cobrapp.examples;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Result;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.surrogate.Surrogate;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;

/** Adds kriging and a model of your own to SACOBRA's pool. */
public final class OwnSurrogate {
  private OwnSurrogate() {}

  /** Prints the best point. */
  public static void main(String[] args) {
    System.out.println(optimize().best());
  }

  static Result optimize() {
    Task task = Task.builder().real("x", -2, 2).real("y", -2, 2).inequality("sum").build();
    Pool pool = Algorithm.SACOBRA.pool().with(Surrogate.kriging(), new Shepard());
    Optimizer optimizer =
        Optimizer.builder(task).algorithm(Algorithm.SACOBRA).pool(pool).budget(40).build();
    return optimizer.minimize(x -> Outcome.of(Math.cosh(x[0]) + Math.cosh(x[1]), 1 - x[0] - x[1]));
  }

  /** The mean of the values, each weighted by its distance to the power −4 (Shepard, 1968). */
  record Shepard() implements Surrogate {
    @Override
    public String name() {
      return "shepard";
    }

    @Override
    public Fit fit(List<double[]> points, double[] values) {
      return x -> {
        double sum = 0;
        double weights = 0;
        for (int k = 0; k < values.length; k++) {
          double weight = 1 / (1e-40 + Math.pow(MathArrays.distance(x, points.get(k)), 4));
          sum += weight * values[k];
          weights += weight;
        }
        return sum / weights;
      };
    }
  }
}
