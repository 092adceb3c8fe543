package org.cobrapp.benchmarks;

import java.util.concurrent.TimeUnit;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.Trial;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.problems.classic.Fronts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** How a step's time grows: the mean of the 100 steps around a size, in a real run. */
@State(Scope.Thread)
@Fork(1)
@BenchmarkMode(Mode.SingleShotTime)
@Measurement(iterations = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StepBenchmark {
  private static final int STEPS = 100;
  private static final int WARM_UP_RUNS = 8;

  @Param Algorithm algorithm = Algorithm.TR_COBRA_PLUS_PLUS;

  @Param({"200", "2000"})
  int size;

  /** A problem of bbob-constrained or of the fronts. */
  @Param("bbob-constrained_f020_i01_d10")
  String id = "bbob-constrained_f020_i01_d10";

  private ConstrainedProblem problem = load();
  private Optimizer optimizer = start(1);

  @Setup
  public void reachTheSize() {
    problem = load();
    for (int run = 0; run < WARM_UP_RUNS; run++) {
      optimizer = start(2 * STEPS);
      advance(2 * STEPS);
    }
    optimizer = start(size + STEPS);
    advance(size - STEPS / 2);
  }

  @Benchmark
  @OperationsPerInvocation(STEPS)
  public void step() {
    advance(STEPS);
  }

  private ConstrainedProblem load() {
    return (id.startsWith(Fronts.suite().name()) ? Fronts.suite() : BbobConstrained.suite())
        .problem(id);
  }

  private Optimizer start(int budget) {
    return Optimizer.builder(Problems.task(problem)).algorithm(algorithm).budget(budget).build();
  }

  private void advance(int steps) {
    for (int step = 0; step < steps; step++) {
      Trial trial = optimizer.ask();
      optimizer.tell(trial, Problems.evaluate(problem, Problems.solution(problem, trial.point())));
    }
  }
}
