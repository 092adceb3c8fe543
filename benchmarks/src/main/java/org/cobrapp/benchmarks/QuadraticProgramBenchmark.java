package org.cobrapp.benchmarks;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.internal.math.QuadraticProgram;
import org.cobrapp.internal.math.Vectors;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One iteration of SQP at 10-D with 54 constraints and the box's faces. */
@State(Scope.Thread)
public class QuadraticProgramBenchmark {
  private static final int SIZE = 10;
  private static final int CONSTRAINTS = 74;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[][] identity =
      IntStream.range(0, SIZE).mapToObj(k -> Vectors.axis(SIZE, k, 1)).toArray(double[][]::new);
  private final double[][] normals =
      Stream.generate(() -> Vectors.direction(SIZE, random))
          .limit(CONSTRAINTS)
          .toArray(double[][]::new);
  private final double[] gradient = random.doubles(SIZE, -2, 2).toArray();
  private final double[] bounds = random.doubles(CONSTRAINTS).toArray();

  @Benchmark
  public double[] own() {
    return QuadraticProgram.solve(identity, gradient, normals, bounds).orElseThrow().point();
  }

  @Benchmark
  public double[] ojAlgo() {
    return ConvexSolver.newBuilder()
        .objective(RawStore.wrap(identity), RawStore.wrap(Vectors.times(-1, gradient)).transpose())
        .inequalities(RawStore.wrap(normals), RawStore.wrap(bounds).transpose())
        .build()
        .solve()
        .toRawCopy1D();
  }
}
