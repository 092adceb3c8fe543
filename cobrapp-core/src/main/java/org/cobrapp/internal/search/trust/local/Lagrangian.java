package org.cobrapp.internal.search.trust.local;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;

/**
 * The sum f + Σ λ_i g_i, which is what a step along the active constraints gains. Near an optimum
 * its terms all but cancel, so it may be far smaller than the errors of their separate models.
 *
 * @param multipliers for each output; 1 for the objective
 */
@SuppressWarnings("ArrayRecordComponent")
record Lagrangian(double[] multipliers) {
  /**
   * Returns the sum with a multiplier for each of the task's constraints, but for those that have
   * overflowed.
   */
  static Lagrangian of(double[] ofConstraints) {
    DoubleStream finite = Arrays.stream(ofConstraints).map(m -> Double.isFinite(m) ? m : 0);
    return new Lagrangian(DoubleStream.concat(DoubleStream.of(1), finite).toArray());
  }

  /** Returns the objective alone. */
  static Lagrangian objectiveAlone(int constraints) {
    return of(new double[constraints]);
  }

  /** Returns the sum without the constraints whose outputs fail a test. */
  Lagrangian keeping(IntPredicate outputs) {
    return new Lagrangian(
        Vectors.of(
            multipliers.length,
            output -> output == 0 || outputs.test(output) ? multipliers[output] : 0));
  }

  /** Returns the sum of some outputs, of which the inactive ones may be unknown. */
  double value(IntToDoubleFunction outputs) {
    double sum = 0;
    for (int output = 0; output < multipliers.length; output++) {
      sum += multipliers[output] == 0 ? 0 : multipliers[output] * outputs.applyAsDouble(output);
    }
    return sum;
  }

  /** Returns the sum at each sample, given data[output][sample]. */
  double[] values(double[][] data) {
    return Vectors.of(data[0].length, k -> value(output -> data[output][k]));
  }

  /** Returns the objective that a model of this sum and those of the constraints imply. */
  SmoothFunction objective(SmoothFunction sum, IntFunction<SmoothFunction> outputs) {
    Stream<SmoothFunction> terms =
        IntStream.range(1, multipliers.length)
            .filter(output -> multipliers[output] != 0)
            .mapToObj(output -> outputs.apply(output).affine(-multipliers[output], 0));
    return SmoothFunction.sum(Stream.concat(Stream.of(sum), terms).toList());
  }
}
