package org.cobrapp.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cobrapp.internal.math.LuFactorization;
import org.cobrapp.internal.math.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One fit at 10-D with 200 points and 55 outputs. */
@State(Scope.Thread)
public class LinearAlgebraBenchmark {
  private static final int SIZE = 221;
  private static final int OUTPUTS = 55;

  private final double[][] matrix = Matrices.outerSum(SIZE, List.of(rows(SIZE)), k -> k % 2 - 0.5);
  private final double[][] outputs = rows(OUTPUTS);
  private final DMatrixRMaj columns = CommonOps_DDRM.transpose(new DMatrixRMaj(outputs), null);

  @Benchmark
  public List<double[]> own() {
    LuFactorization lu =
        new LuFactorization(
            Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new), SIZE);
    return Arrays.stream(outputs).map(lu::solve).toList();
  }

  @Benchmark
  public double[] ejml() {
    DMatrixRMaj solutions = new DMatrixRMaj(SIZE, OUTPUTS);
    CommonOps_DDRM.solve(new DMatrixRMaj(matrix), columns, solutions);
    return solutions.data;
  }

  private static double[][] rows(int count) {
    SplittableRandom random = new SplittableRandom(count);
    return Stream.generate(() -> random.doubles(SIZE).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }
}
