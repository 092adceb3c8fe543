package org.cobrapp.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

class LuTest {
  @Property(seed = "1", tries = 60)
  void solvesAsEjmlDoes(@ForAll @IntRange(min = 2, max = 40) int size, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] matrix =
        Stream.generate(() -> random.doubles(size, -1, 1).toArray())
            .limit(size)
            .toArray(double[][]::new);
    matrix[0][0] = 0; // fails without pivoting
    double[] b = random.doubles(size).toArray();
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(new DMatrixRMaj(matrix), new DMatrixRMaj(b), expected);

    assertThat(new Lu(matrix).solve(b))
        .containsExactly(expected.data, within(1e-9 * Vectors.norm(expected.data)));
  }
}
