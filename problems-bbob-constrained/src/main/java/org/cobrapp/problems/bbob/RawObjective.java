package org.cobrapp.problems.bbob;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * An objective before it is warped, shifted and scaled.
 *
 * @param uphill the direction of the gradient at the origin, where the solution will be
 */
record RawObjective(ToDoubleFunction<RealVector> height, RealVector uphill) {
  /** A function of one coordinate. */
  interface Term {
    double at(int axis, double z);
  }

  /** Returns Σ term_i(z_i), where z = turn(x) − centre and turn is a rotation, or null for none. */
  private static RawObjective separable(
      @Nullable RealMatrix turn, RealVector centre, Term term, Term slope) {
    RealVector gradient = each(centre.mapMultiply(-1), slope);
    return new RawObjective(
        x ->
            Arrays.stream(
                    each((turn == null ? x : turn.operate(x)).subtract(centre), term).toArray())
                .sum(),
        turn == null ? gradient : turn.preMultiply(gradient));
  }

  /** Returns Σ w_i z_i², where z = R (x − centre). */
  static RawObjective quadratic(
      @Nullable RealMatrix rotation, RealVector centre, IntToDoubleFunction weight) {
    double[] w = IntStream.range(0, centre.getDimension()).mapToDouble(weight).toArray();
    return separable(
        rotation,
        rotation == null ? centre : rotation.operate(centre),
        (i, z) -> w[i] * z * z,
        (i, z) -> w[i] * z);
  }

  /**
   * Returns Σ z_i² + 10 (1 − cos 2πz_i), where z = R x − centre. At the origin only z² has a slope.
   */
  static RawObjective rastrigin(@Nullable RealMatrix rotation, RealVector centre) {
    return separable(
        rotation, centre, (i, z) -> z * z + 10 * (1 - Math.cos(2 * Math.PI * z)), (i, z) -> z);
  }

  /** Returns √Σ |z_i|^p_i with p from 2 to 6, where z = R (x − c) and c is 0.01 from the origin. */
  static RawObjective differentPowers(ProblemKey instance) {
    RealMatrix rotation = instance.rotation();
    double[] p =
        IntStream.range(0, instance.dimension())
            .mapToDouble(i -> 2 + 4 * instance.position(i))
            .toArray();
    RawObjective sum =
        separable(
            rotation,
            rotation.operate(instance.centre().unitVector().mapMultiply(0.01)),
            (i, z) -> Math.pow(Math.abs(z), p[i]),
            (i, z) -> Math.copySign(p[i] * Math.pow(Math.abs(z), p[i] - 1), z));
    return new RawObjective(x -> Math.sqrt(sum.height.applyAsDouble(x)), sum.uphill);
  }

  /** Returns Σ 10^position_i · max(0, 5 − s_i x_i), which falls toward the corner s of the box. */
  static RawObjective slope(ProblemKey instance) {
    RealVector corner = instance.centre().map(Math::signum);
    return separable(
        null,
        new ArrayRealVector(instance.solution())
            .mapMultiply(-1), // it alone is not moved to the solution
        (i, x) -> Math.pow(10, instance.position(i)) * Math.max(0, 5 - corner.getEntry(i) * x),
        (i, x) -> -Math.pow(10, instance.position(i)) * corner.getEntry(i));
  }

  private static RealVector each(RealVector z, Term term) {
    return new ArrayRealVector(
        IntStream.range(0, z.getDimension()).mapToDouble(i -> term.at(i, z.getEntry(i))).toArray(),
        false);
  }
}
