package org.cobrapp.internal.process;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.cobrapp.internal.math.Vectors;

/**
 * The prior of an output around a centre, as a sum of parts that each have a variance. With t and u
 * measured from the centre, and r their distance weighted by each variable's relevance:
 *
 * <pre>
 *   k(t, u) = 1 + Σ slopes_i t_i u_i + Σ squares_i t_i² u_i²
 *               + smooth · exp(−r² / 2) + rough · (1 + r) exp(−r)
 * </pre>
 *
 * A sample also has independent noise, and a misfit of variance misfit · ‖t‖⁶, by which the model
 * becomes as local as the output demands.
 */
@SuppressWarnings("ArrayRecordComponent")
record Covariance(
    double[] slopes, double[] squares, double smooth, double rough, double noise, double misfit) {
  /** How much the radial parts ignore weak variables: 0 not at all, and 1/2 in proportion. */
  private static final double SELECTIVITY = 0.25;

  /** The length of the radial parts along the strongest variable, in the scaled box. */
  private static final double LENGTH = 1;

  /** Returns a first guess for an output of range 1: mostly a plane. */
  static Covariance initial(int dimension, double noise) {
    return new Covariance(
        Vectors.of(dimension, i -> 1), Vectors.of(dimension, i -> 0.01), 0.01, 1e-4, noise, 1e-6);
  }

  /** Returns each axis's factor in r. */
  double[] relevance() {
    double[] effects = Vectors.plus(slopes, 1, squares);
    double most = Arrays.stream(effects).max().orElseThrow();

    return Vectors.of(effects.length, i -> Math.pow(effects[i] / most, SELECTIVITY) / LENGTH);
  }

  /** Returns the variances of the {@link #terms}. */
  double[] termVariances() {
    return DoubleStream.concat(Arrays.stream(slopes), Arrays.stream(squares)).toArray();
  }

  double radial(double r) {
    return smooth * smoothPart(r) + rough * roughPart(r);
  }

  /** Returns the derivative of {@link #radial}, over r. */
  double radialSlope(double r) {
    return -smooth * smoothPart(r) - rough * Math.exp(-r);
  }

  /** Returns each t_i, and then each t_i². */
  static double[] terms(double[] t) {
    return Vectors.of(2 * t.length, j -> j < t.length ? t[j] : t[j - t.length] * t[j - t.length]);
  }

  static double smoothPart(double r) {
    return Math.exp(-r * r / 2);
  }

  static double roughPart(double r) {
    return (1 + r) * Math.exp(-r);
  }

  static double misfitPart(double[] t) {
    double square = Vectors.dot(t, t);
    return square * square * square;
  }
}
