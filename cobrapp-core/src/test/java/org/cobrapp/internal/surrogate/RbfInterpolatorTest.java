package org.cobrapp.internal.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.Algorithm;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;
import org.cobrapp.surrogate.Kernel;
import org.junit.jupiter.api.Test;

class RbfInterpolatorTest {
  private static final List<Kernel> KERNELS = Algorithm.COBRA_PLUS_PLUS.kernels();
  private static final ToDoubleFunction<double[]> WAVY =
      p -> Math.sin(2 * p[0]) * Math.exp(p[1]) + p[2] * p[0];

  @Property(seed = "1", tries = 60)
  void passesThroughItsDataAndItsGradientMatchesDifferences(
      @ForAll @IntRange(max = 10) int kernel, @ForAll long seed) {
    List<double[]> points = points(20, seed);
    SmoothFunction model = ModelPool.of(points, KERNELS).model(kernel).fit(values(points, WAVY));
    double[] x = points(1, seed + 1).get(0);

    points.forEach(p -> assertThat(model.value(p)).isCloseTo(WAVY.applyAsDouble(p), within(1e-7)));
    double[] differences =
        Vectors.of(
            3,
            i ->
                (model.value(Vectors.plus(x, 1e-5, Vectors.axis(3, i, 1)))
                        - model.value(Vectors.plus(x, -1e-5, Vectors.axis(3, i, 1))))
                    / 2e-5);
    assertThat(model.gradient(x)).containsExactly(differences, within(1e-5));
  }

  @Property(seed = "2", tries = 60)
  void reproducesPlanesAndFromTwoDPlusOnePointsSquares(
      @ForAll @IntRange(max = 10) int kernel, @ForAll long seed) {
    ToDoubleFunction<double[]> plane = p -> 3 + 2 * p[0] - p[1] + 0.5 * p[2];
    ToDoubleFunction<double[]> bowl = p -> plane.applyAsDouble(p) + 4 * p[0] * p[0] - p[2] * p[2];
    double[] x = points(1, seed + 1).get(0);

    assertThat(predict(points(6, seed), kernel, plane, x))
        .isCloseTo(plane.applyAsDouble(x), within(1e-8));
    assertThat(predict(points(12, seed), kernel, bowl, x))
        .isCloseTo(bowl.applyAsDouble(x), within(1e-8));
  }

  @Property(seed = "3", tries = 30)
  void predictingWithoutFittingGivesTheSameValue(
      @ForAll @IntRange(max = 10) int kernel, @ForAll long seed) {
    List<double[]> points = points(20, seed);
    double[] x = points(1, seed + 1).get(0);

    assertThat(
            ModelPool.of(points, KERNELS)
                .model(kernel)
                .predictorAt(x)
                .applyAsDouble(values(points, WAVY)))
        .isCloseTo(predict(points, kernel, WAVY, x), within(1e-7));
  }

  @Test
  void inOneDimensionTheCubicIsTheNaturalSpline() {
    // Through (−1, 0), (0, 1), (1, 0) it is 1 − 1.5 x² + 0.5 |x|³.
    RbfCentres centres =
        new RbfCentres(List.of(new double[] {-1}, new double[] {0}, new double[] {1}));

    assertThat(
            new RbfInterpolator(centres, Kernel.cubic(), PolynomialTail.linear(1))
                .fit(new double[] {0, 1, 0})
                .value(new double[] {0.5}))
        .isCloseTo(0.6875, within(1e-12));
  }

  @Test
  void theSurpriseIsTheRestrictedLikelihood() {
    // With four points on a line, two contrasts z = C y are blind to planes. For K = C Φ Cᵀ, the
    // surprise is
    // 2 ln(zᵀ K⁻¹ z) + ln det K, plus what depends on neither the kernel nor the tail.
    List<double[]> line =
        List.of(new double[] {-0.9}, new double[] {-0.3}, new double[] {0.3}, new double[] {0.9});
    double[] y = {1, 0, 0, 3};
    ToDoubleFunction<Kernel> byFormula =
        kernel -> {
          double[] phi = Vectors.of(4, k -> kernel.value(k * Math.sqrt(8) / 3));
          double same = 6 * phi[0] - 8 * phi[1] + 2 * phi[2];
          double next = -4 * phi[0] + 7 * phi[1] - 4 * phi[2] + phi[3];
          double determinant = same * same - next * next;
          return 2 * Math.log(Math.abs(same * (1 + 9) - 2 * next * 3) / determinant)
              + Math.log(determinant);
        };
    ToDoubleFunction<Kernel> byModel =
        kernel ->
            new RbfInterpolator(new RbfCentres(line), kernel, PolynomialTail.linear(1)).surprise(y);

    for (Kernel kernel : List.of(Kernel.multiquadric(1), Kernel.gaussian(2))) {
      assertThat(byModel.applyAsDouble(kernel) - byModel.applyAsDouble(Kernel.cubic()))
          .isCloseTo(
              byFormula.applyAsDouble(kernel) - byFormula.applyAsDouble(Kernel.cubic()),
              within(1e-8));
    }
  }

  @Test
  void theLikelihoodTakesSquaresAlongTheGivenAxesOnlyWhereTheDataHaveThem() {
    double[][] axes = {{0.6, 0.8, 0}, {-0.8, 0.6, 0}, {0, 0, 1}};
    List<double[]> points = points(25, 1);
    ModelPool pool =
        ModelPool.withBothTails(new RbfCentres(points), List.of(Kernel.cubic()), axes, point -> 0);
    double[] aligned = values(points, p -> Math.pow(Vectors.dot(axes[0], p), 2));
    double[] crossed = values(points, p -> p[0] * p[2]);

    assertThat(pool.model(1).surprise(aligned)).isLessThan(pool.model(0).surprise(aligned));
    assertThat(pool.model(1).surprise(crossed)).isGreaterThan(pool.model(0).surprise(crossed));
    assertThat(pool.model(1).fit(aligned).gradient(axes[0]))
        .containsExactly(Vectors.times(2, axes[0]), within(2e-4)); // the ridge shrinks them
  }

  @Test
  void kernelsFollowTheirFormulas() {
    assertThat(Kernel.multiquadric(4).value(3)).isEqualTo(1.25);
    assertThat(Kernel.gaussian(0.5).value(1)).isEqualTo(Math.exp(-4));
  }

  @Property(seed = "4", tries = 60)
  void repeatedClusteredAndCollinearPointsStillGiveAFit(
      @ForAll @IntRange(max = 10) int kernel, @ForAll @IntRange(min = 3, max = 12) int decades) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      double t = i < 10 ? i / 10.0 : 0.5 + i / 2 * Math.pow(10, -decades);
      points.add(new double[] {t, t, 0});
    }
    SmoothFunction model = ModelPool.of(points, KERNELS).model(kernel).fit(values(points, WAVY));

    assertThat(model.value(points.get(20)))
        .isCloseTo(WAVY.applyAsDouble(points.get(20)), within(1e-4));
    assertThat(model.gradient(new double[] {-1, 1, 1})).matches(Vectors::isFinite);
  }

  private static double predict(
      List<double[]> points, int kernel, ToDoubleFunction<double[]> f, double[] x) {
    return ModelPool.of(points, KERNELS).model(kernel).fit(values(points, f)).value(x);
  }

  private static double[] values(List<double[]> points, ToDoubleFunction<double[]> f) {
    return points.stream().mapToDouble(f).toArray();
  }

  private static List<double[]> points(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> ScaledBox.randomPoint(3, random)).limit(count).toList();
  }
}
