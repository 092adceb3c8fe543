package org.cobrapp.internal.math;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Arithmetic on square matrices, given by rows. */
public final class Matrices {
  private Matrices() {}

  public static double[][] identity(int size) {
    return IntStream.range(0, size)
        .mapToObj(k -> Vectors.axis(size, k, 1))
        .toArray(double[][]::new);
  }

  public static double[][] times(double[][] a, double[][] b) {
    return CommonOps_DDRM.mult(new DMatrixRMaj(a), new DMatrixRMaj(b), null).get2DData();
  }

  /** Returns Σ weight(k) · v_k v_kᵀ. */
  public static double[][] outerSum(int size, List<double[]> vectors, IntToDoubleFunction weight) {
    double[][] sum = new double[size][size];
    for (int k = 0; k < vectors.size(); k++) {
      double[] vector = vectors.get(k);
      double factor = weight.applyAsDouble(k);
      for (int i = 0; i < size; i++) {
        Vectors.addScaled(sum[i], factor * vector[i], vector);
      }
    }
    return sum;
  }
}
