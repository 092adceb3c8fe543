package org.cobrapp.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.internal.math.Vectors;
import org.junit.jupiter.api.Test;

class SurrogateTest {
  @Property(seed = "1", tries = 20)
  void theQuadraticRecoversAnyQuadratic(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int dimension) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> terms = points(3, dimension, random);
    ToDoubleFunction<double[]> truth =
        x ->
            0.3
                + Vectors.dot(terms.get(0), x)
                + Vectors.dot(terms.get(1), x) * Vectors.dot(terms.get(2), x);

    Surrogate.Fit fit = fit(Surrogate.quadratic(), points(40, dimension, random), truth);

    double[] x = random.doubles(dimension, -1, 1).toArray();
    assertThat(fit.value(x)).isCloseTo(truth.applyAsDouble(x), within(1e-6));
    assertThat(fit.gradient(x))
        .containsExactly(((Surrogate.Fit) truth::applyAsDouble).gradient(x), within(1e-5));
  }

  @Test
  void theQuadraticIsThatOfLeastSquares() {
    // The normal equations for x⁴ at these points give 31/28 x² − 9/70.
    List<double[]> points =
        Stream.of(-1, -0.5, 0, 0.5, 1).map(x -> new double[] {x.doubleValue()}).toList();

    Surrogate.Fit fit = fit(Surrogate.quadratic(), points, x -> Math.pow(x[0], 4));

    assertThat(fit.value(new double[] {0.3})).isCloseTo(31.0 / 28 * 0.09 - 9.0 / 70, within(1e-4));
  }

  @Test
  void krigingFindsTheOneVariableThatMatters() {
    SplittableRandom random = new SplittableRandom(1);
    ToDoubleFunction<double[]> truth = x -> (1 + Math.sin(4 * x[2])) / 2;

    Surrogate.Fit fit = fit(Surrogate.kriging(), points(40, 5, random), truth);

    // With one length for all five variables, 40 points would leave errors of about 0.3.
    assertThat(points(20, 5, random))
        .allSatisfy(x -> assertThat(fit.value(x)).isCloseTo(truth.applyAsDouble(x), within(0.05)));
  }

  @Property(seed = "1", tries = 15)
  void bothPassThroughFewPointsAndGiveTheirOwnSlopes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> points = points(size, 3, random);
    ToDoubleFunction<double[]> truth = x -> Math.exp(x[0] * x[1] + x[2] / 2) / 5;
    double[] x = random.doubles(3, -1, 1).toArray();

    for (Surrogate surrogate : List.of(Surrogate.kriging(), Surrogate.quadratic())) {
      Surrogate.Fit fit = fit(surrogate, points, truth);
      assertThat(fit.value(points.get(0)))
          .isCloseTo(truth.applyAsDouble(points.get(0)), within(1e-2));
      assertThat(fit.gradient(x))
          .containsExactly(((Surrogate.Fit) fit::value).gradient(x), within(1e-4));
    }
  }

  @Test
  void aPoolNumbersItsKernelsFirstAndCannotBeEmpty() {
    assertThat(
            Pool.of(List.of(Kernel.cubic()))
                .with(Surrogate.quadratic(), Surrogate.kriging())
                .names())
        .containsExactly("cubic", "quadratic", "kriging");
    assertThatThrownBy(Pool::of).hasMessageContaining("needs at least one");
  }

  private static Surrogate.Fit fit(
      Surrogate surrogate, List<double[]> points, ToDoubleFunction<double[]> truth) {
    return surrogate.fit(points, points.stream().mapToDouble(truth).toArray());
  }

  private static List<double[]> points(int size, int dimension, SplittableRandom random) {
    return Stream.generate(() -> random.doubles(dimension, -1, 1).toArray()).limit(size).toList();
  }
}
