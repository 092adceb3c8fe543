package org.cobrapp.problems.generated;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.task.InvalidInputException;

/** Draws the random functions that problems are made of. All are 0 at the origin. */
final class RandomFunctions {
  private static final int MAX_DIMENSION = 1000;

  private final String id;
  private final int dimension;

  /** Its sequences are fixed by its specification, so problems are the same on any JVM. */
  private final Random random;

  /** Prepares the draws for one problem of a suite, or refuses its dimension or instance. */
  RandomFunctions(String suite, int function, int dimension, int instance) {
    if (dimension < 2 || dimension > MAX_DIMENSION || instance < 1) {
      throw new InvalidInputException(
          "%s has no dimension %s with instance %s; choose 2 to %s, and 1 or more"
              .formatted(suite, dimension, instance, MAX_DIMENSION));
    }
    id = String.format(Locale.ROOT, "%s_f%d_i%02d_d%02d", suite, function, instance, dimension);
    this.dimension = dimension;
    long seed = ((long) instance << 32) + 100L * dimension + function;
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  String id() {
    return id;
  }

  int dimension() {
    return dimension;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double uniform(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  /** Returns a whole number from 0 to below a bound. */
  int below(int bound) {
    return random.nextInt(bound);
  }

  double logUniform(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  /** Returns a count between a third of this share of the variables and all of it. */
  int count(double share) {
    return (int) Math.round(uniform(1.0 / 3, 1) * share * dimension);
  }

  ScalarFunction plane() {
    double[] normal = direction();
    return z -> dot(normal, z);
  }

  ScalarFunction convex() {
    double curvature = logUniform(0.3, 10);
    return separable((slope, z) -> slope * z + curvature * slope * slope * z * z)
        .plus(squared(plane()).times(chance(0.5) ? curvature : 0));
  }

  ScalarFunction bilinear() {
    ScalarFunction field = plane();
    for (int term = 0; term < 2; term++) {
      int i = random.nextInt(dimension);
      int j = random.nextInt(dimension);
      double factor = random.nextGaussian();
      field = field.plus(z -> factor * z[i] * z[j]);
    }
    return field;
  }

  ScalarFunction exponential() {
    double rate = uniform(1, 5);
    return separable(
        (slope, z) -> Math.abs(slope) * Math.expm1(Math.signum(slope) * rate * z) / rate);
  }

  ScalarFunction waved() {
    ScalarFunction across = plane();
    double frequency = uniform(1, 4);
    return plane().plus(z -> 0.5 * Math.sin(frequency * across.at(z)) / frequency);
  }

  /** Σ w_k (a_k · z)², with weights that span the condition. */
  ScalarFunction quadratic(double condition) {
    List<ScalarFunction> axes = axes();
    double[] weights =
        DoubleStream.generate(() -> logUniform(1 / Math.sqrt(condition), Math.sqrt(condition)))
            .limit(dimension)
            .toArray();
    return z -> sum(k -> weights[k] * Math.pow(axes.get(k).at(z), 2));
  }

  ScalarFunction steepBowl() {
    List<ScalarFunction> axes = axes();
    double[] rates =
        DoubleStream.generate(() -> uniform(1, 5) * (chance(0.5) ? 1 : -1))
            .limit(dimension)
            .toArray();
    return z ->
        sum(
            k -> {
              double t = rates[k] * axes.get(k).at(z);
              return k % 2 == 0 ? Math.expm1(t) - t : t * t * (0.1 + t * t);
            });
  }

  /** The least of the origin's bowl and of others that lie higher. */
  ScalarFunction wells() {
    ScalarFunction field = quadratic(10).times(3);
    for (int well = 0; well < 4; well++) {
      ScalarFunction lower = field;
      ScalarFunction bowl = quadratic(10).times(3);
      double[] centre = DoubleStream.generate(() -> uniform(-1, 1)).limit(dimension).toArray();
      double floor = uniform(0.1, 1);
      field =
          z ->
              Math.min(
                  lower.at(z),
                  floor
                      + bowl.at(
                          IntStream.range(0, dimension)
                              .mapToDouble(i -> z[i] - centre[i])
                              .toArray()));
    }
    return field;
  }

  ScalarFunction ripples() {
    List<ScalarFunction> axes = axes();
    double frequency = logUniform(6, 30);
    double height = logUniform(0.02, 0.3);
    return quadratic(4)
        .times(0.5)
        .plus(z -> height * sum(k -> 1 - Math.cos(frequency * axes.get(k).at(z))));
  }

  /**
   * The coordinates in a third of the problems, and otherwise mixtures of them that still span the
   * space.
   */
  private List<ScalarFunction> axes() {
    double mixing = chance(1.0 / 3) ? 0 : 0.9;
    return IntStream.range(0, dimension)
        .mapToObj(k -> plane().times(mixing).plus(z -> z[k]))
        .toList();
  }

  private ScalarFunction separable(DoubleBinaryOperator term) {
    double[] slopes = direction();
    return z -> sum(i -> term.applyAsDouble(slopes[i], z[i]));
  }

  /** A unit vector, in half the cases with only a few coordinates. */
  private double[] direction() {
    double density = chance(0.5) ? 1 : 3.0 / dimension;
    double[] vector =
        DoubleStream.generate(() -> chance(density) ? random.nextGaussian() : 0)
            .limit(dimension)
            .toArray();
    double length = Math.sqrt(dot(vector, vector));
    return length == 0 ? direction() : Arrays.stream(vector).map(v -> v / length).toArray();
  }

  private static ScalarFunction squared(ScalarFunction field) {
    return z -> Math.pow(field.at(z), 2);
  }

  private double dot(double[] a, double[] b) {
    return sum(i -> a[i] * b[i]);
  }

  private double sum(IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < dimension; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }
}
