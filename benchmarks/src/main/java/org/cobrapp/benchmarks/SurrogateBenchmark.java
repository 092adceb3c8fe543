package org.cobrapp.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.Subproblem;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.internal.surrogate.Approximator;
import org.cobrapp.internal.surrogate.ModelPool;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.Outcome;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parts of a global step at 10-D, with 200 points and 16 constraints. */
@State(Scope.Thread)
public class SurrogateBenchmark {
  private static final ConstrainedProblem PROBLEM = BbobConstrained.of(22, 10, 1);

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<double[]> points = Stream.generate(this::anyPoint).limit(200).toList();
  private final List<Outcome> outcomes =
      points.stream()
          .map(x -> Problems.evaluate(PROBLEM, Problems.solution(PROBLEM, Vectors.times(5, x))))
          .toList();
  private final List<double[]> outputs =
      IntStream.rangeClosed(0, PROBLEM.numberOfConstraints()).mapToObj(this::output).toList();
  private final List<SmoothFunction> models = fit();

  @Benchmark
  public final List<SmoothFunction> fit() {
    Approximator cubic = ModelPool.of(points, List.of(Kernel.cubic())).model(0);
    return outputs.stream().map(cubic::fit).toList();
  }

  @Benchmark
  public double predictWithGradients() {
    double[] x = anyPoint();
    return models.stream().mapToDouble(model -> model.value(x) + model.gradient(x)[0]).sum();
  }

  @Benchmark
  public double[] subproblem() {
    return new Subproblem(
            models.get(0),
            models.subList(1, models.size()),
            new SearchSpace(Problems.task(PROBLEM)).region())
        .solve(anyPoint())
        .point();
  }

  private double[] anyPoint() {
    return random.doubles(PROBLEM.numberOfVariables(), -1, 1).toArray();
  }

  private double[] output(int index) {
    double[] values =
        outcomes.stream()
            .mapToDouble(
                outcome -> index == 0 ? outcome.objective() : outcome.constraints()[index - 1])
            .toArray();
    return Vectors.times(1 / Vectors.range(values), values);
  }
}
