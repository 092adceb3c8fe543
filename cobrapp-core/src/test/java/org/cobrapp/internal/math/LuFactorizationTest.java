package org.cobrapp.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

class LuFactorizationTest {
  @Property(seed = "1", tries = 60)
  void solvesTheWholeAndALeadingBlockAsEjmlDoes(
      @ForAll @IntRange(min = 2, max = 40) int size, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] matrix = new double[size][size];
    for (int i = 1; i < size; i++) { // the first pivot stays 0
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = random.nextDouble(-1, 1);
        matrix[j][i] = matrix[i][j];
      }
    }
    DMatrixRMaj whole = new DMatrixRMaj(matrix);
    int block = random.nextInt(2, size + 1);
    LuFactorization lu = new LuFactorization(matrix, block);
    assertAgrees(lu, whole, random);
    assertAgrees(lu.leading(block), CommonOps_DDRM.extract(whole, 0, block, 0, block), random);
  }

  private static void assertAgrees(
      LuFactorization lu, DMatrixRMaj matrix, SplittableRandom random) {
    double[] b = random.doubles(matrix.numRows).toArray();
    DMatrixRMaj expected = new DMatrixRMaj(b.length, 1);
    CommonOps_DDRM.solve(matrix, new DMatrixRMaj(b), expected);
    assertThat(lu.solve(b))
        .containsExactly(expected.data, within(1e-8 * Vectors.norm(expected.data)));
    assertThat(lu.logDeterminant())
        .isCloseTo(Math.log(Math.abs(CommonOps_DDRM.det(matrix))), within(1e-7));
  }
}
