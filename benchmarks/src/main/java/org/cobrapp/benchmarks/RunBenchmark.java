package org.cobrapp.benchmarks;

import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Result;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A whole run of 200 evaluations at 10-D, with 16 constraints. */
@State(Scope.Thread)
public class RunBenchmark {
  @Param Algorithm algorithm = Algorithm.TR_COBRA_PLUS_PLUS;

  private final ConstrainedProblem problem = BbobConstrained.of(22, 10, 1);

  @Benchmark
  public Result run() {
    return Optimizer.builder(Problems.task(problem))
        .algorithm(algorithm)
        .build()
        .minimize(x -> Problems.evaluate(problem, Problems.solution(problem, x)));
  }
}
