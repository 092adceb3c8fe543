package org.cobrapp.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues and unit eigenvectors of a symmetric matrix. */
@SuppressWarnings("ArrayRecordComponent")
public record EigenDecomposition(double[] values, List<double[]> vectors) {
  /** Decomposes a matrix's symmetric part. One that is not finite is taken for the identity. */
  public static EigenDecomposition of(double[][] rows) {
    int size = rows.length;
    DMatrixRMaj matrix = new DMatrixRMaj(rows);
    CommonOps_DDRM.add(0.5, matrix, 0.5, CommonOps_DDRM.transpose(matrix, null), matrix);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!Vectors.isFinite(matrix.data) || !eigen.decompose(matrix)) {
      return new EigenDecomposition(Vectors.of(size, k -> 1), List.of(Matrices.identity(size)));
    }
    return new EigenDecomposition(
        Vectors.of(size, k -> eigen.getEigenvalue(k).real),
        IntStream.range(0, size).mapToObj(k -> eigen.getEigenVector(k).data).toList());
  }

  /** Returns the matrix with the same eigenvectors and a function of each eigenvalue. */
  public double[][] map(DoubleUnaryOperator function) {
    return Matrices.outerSum(values.length, vectors, k -> function.applyAsDouble(values[k]));
  }

  /** Returns the greatest absolute eigenvalue. */
  public double radius() {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
