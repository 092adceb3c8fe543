package org.cobrapp.internal.kriging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;
import org.junit.jupiter.api.Test;

class KrigingTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<double[]> points =
      Stream.generate(() -> ScaledBox.randomPoint(3, random)).limit(60).toList();
  private final double[] parameters = {-1, 0, 1, 0.5, 1, -1, -4, 2, -7};
  private final double[] place = {0.3, -0.2, 0.6};

  private double[] values(ToDoubleFunction<double[]> function) {
    return points.stream().mapToDouble(function).toArray();
  }

  private static double rippled(double[] x) {
    return Math.sin(7 * x[0]) + Math.cos(6 * x[1]) + Math.sin(5 * x[2]);
  }

  private KrigingSystem system(double[] kernel) {
    return new KrigingSystem(points, new ProductKernel(kernel));
  }

  private Hyperparameters tuned(double[] values, WarpingChoice warpings) {
    Hyperparameters shape = Hyperparameters.initial(3, true, warpings.linear());
    for (int round = 0; round < 4; round++) {
      shape = shape.tuned(points, values, warpings);
    }
    return shape;
  }

  private static void assertDifferentiates(SmoothFunction f, double[] x) {
    double[] differences =
        Vectors.of(
            x.length,
            i -> {
              double[] step = Vectors.axis(x.length, i, 1e-5);
              return (f.value(Vectors.plus(x, 1, step)) - f.value(Vectors.minus(x, step))) / 2e-5;
            });
    assertArrayEquals(differences, f.gradient(x), 1e-5 * Vectors.norm(differences));
  }

  @Test
  void gradientsMatchDifferences() {
    double[] values = values(KrigingTest::rippled);
    KrigingModel model = KrigingModel.of(system(parameters), values);
    assertDifferentiates(model.mean(), place);
    assertDifferentiates(model.error(), place);
    assertDifferentiates(new KernelPrior(3), parameters);
    assertDifferentiates(
        SmoothFunction.of(p -> system(p).surprise(values), p -> system(p).surpriseGradient(values)),
        parameters);
  }

  @Test
  void learnsASumOfRipplesFromFewerPointsThanAGridWouldTake() {
    double[] values = values(KrigingTest::rippled);
    Hyperparameters shape = tuned(values, WarpingChoice.ofObjective(values));
    double predicted = shape.warping().value(shape.fit(points, values).mean().value(place));
    assertEquals(rippled(place), predicted, 0.01);
  }

  @Test
  void findsTheLimitThatWasSubtractedFromAnExponential() {
    double[] values = values(x -> 40 * Math.exp(2 * x[0] - x[1]) - 250);
    Warping warping = tuned(values, WarpingChoice.ofConstraint(values, 0)).warping();
    assertEquals(-250, warping.value(Double.NEGATIVE_INFINITY), 0.1);
    assertEquals(0, warping.modelled(0), 0);
  }

  @Test
  void aBelievedPointKeepsTheMeanAndRemovesTheError() {
    double[] exact = {-1, 0, 1, 0.5, 1, -1, -4, 2, -30};
    KrigingModel model = KrigingModel.of(system(exact), values(KrigingTest::rippled));
    KrigingModel believing = model.believing(List.of(place));
    double[] elsewhere = {0.4, 0, 0.5};
    assertEquals(model.mean().value(elsewhere), believing.mean().value(elsewhere), 1e-8);
    assertTrue(believing.error().value(place) < 1e-3 * model.error().value(place));
  }
}
