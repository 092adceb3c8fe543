package org.cobrapp.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CholeskyFactorizationTest {
  /**
   * The matrix min(i, j) has the inverse with 2 on its diagonal, 1 at its end, and −1 beside it.
   */
  @Property(tries = 20, seed = "1")
  void itSolvesAndInvertsTheCovarianceOfARandomWalk(
      @ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
    double[][] matrix = new double[n][];
    for (int i = 0; i < n; i++) {
      int row = i;
      matrix[i] = Vectors.of(n, j -> 1 + Math.min(row, j));
    }
    double[] x = new SplittableRandom(seed).doubles(n).toArray();
    double[] b = Vectors.times(matrix, x);

    CholeskyFactorization factors = new CholeskyFactorization(matrix);

    assertThat(factors.solve(b)).containsExactly(x, within(1e-10));
    assertThat(Math.pow(Vectors.norm(factors.whiten(b)), 2))
        .isCloseTo(Vectors.dot(x, b), within(1e-9));
    double[][] inverse = factors.inverse();
    for (int i = 0; i < n; i++) {
      assertThat(inverse[i][i]).isCloseTo(i < n - 1 ? 2 : 1, within(1e-12));
      for (int j = i + 1; j < n; j++) {
        assertThat(inverse[i][j]).isCloseTo(j == i + 1 ? -1 : 0, within(1e-12));
      }
    }
  }

  @Test
  void aRepeatedRowStillGivesASolution() {
    double[] x =
        new CholeskyFactorization(new double[][] {{4, 4}, {4, 4}}).solve(new double[] {8, 8});

    assertThat(x).containsExactly(2, 0);
  }
}
