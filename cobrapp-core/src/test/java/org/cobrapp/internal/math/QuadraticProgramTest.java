package org.cobrapp.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.convex.ConvexSolver;

class QuadraticProgramTest {
  private static final double[][] IDENTITY = {{1, 0}, {0, 1}};

  @Property(seed = "1", tries = 100)
  void agreesWithOjAlgoAndMeetsTheOptimalityConditions(
      @ForAll @IntRange(min = 1, max = 8) int n,
      @ForAll @IntRange(min = 1, max = 25) int m,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] curvatures = random.doubles(n, 0.1, 10).toArray();
    double[][] root =
        IntStream.range(0, n)
            .mapToObj(k -> Vectors.axis(n, k, 1 / Math.sqrt(curvatures[k])))
            .toArray(double[][]::new);
    double[][] hessian =
        IntStream.range(0, n)
            .mapToObj(k -> Vectors.axis(n, k, curvatures[k]))
            .toArray(double[][]::new);
    double[][] normals =
        Stream.generate(() -> Vectors.direction(n, random)).limit(m).toArray(double[][]::new);
    double[] gradient = random.doubles(n, -20, 20).toArray();
    double[] bounds = random.doubles(m, 0.01, 1).toArray();

    QuadraticProgram.Solution solution =
        QuadraticProgram.solve(root, gradient, normals, bounds).orElseThrow();

    double[] expected =
        ConvexSolver.newBuilder()
            .objective(
                RawStore.wrap(hessian), RawStore.wrap(Vectors.times(-1, gradient)).transpose())
            .inequalities(RawStore.wrap(normals), RawStore.wrap(bounds).transpose())
            .build()
            .solve()
            .toRawCopy1D();
    assertThat(solution.point()).containsExactly(expected, within(1e-6));
    double[] residual = Vectors.plus(gradient, 1, Vectors.times(hessian, solution.point()));
    for (int i = 0; i < m; i++) {
      Vectors.addScaled(residual, solution.multipliers()[i], normals[i]);
      assertThat(solution.multipliers()[i]).isNotNegative();
      assertThat(
              solution.multipliers()[i] * (Vectors.dot(normals[i], solution.point()) - bounds[i]))
          .isCloseTo(0, within(1e-9));
    }
    assertThat(Vectors.norm(residual)).isLessThan(1e-9);
  }

  @Test
  void takesRepeatedConstraintsAndAnEqualityAsTwo() {
    double[][] normals = {{1, 1}, {1, 1}, {-1, -1}};

    assertThat(
            QuadraticProgram.solve(
                    IDENTITY, new double[] {-3, -1}, normals, new double[] {1, 1, -1})
                .orElseThrow()
                .point())
        .containsExactly(new double[] {1.5, -0.5}, within(1e-14));
  }

  @Test
  void reportsAContradiction() {
    assertThat(
            QuadraticProgram.solve(
                IDENTITY, new double[2], new double[][] {{1, 0}, {-1, 0}}, new double[] {1, -2}))
        .isEmpty();
  }
}
