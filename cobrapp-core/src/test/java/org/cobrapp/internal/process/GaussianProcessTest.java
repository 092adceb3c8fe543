package org.cobrapp.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
  private static final double[] CENTRE = new double[3];

  private static double curved(double[] x) {
    return Math.sin(2 * x[0]) + x[0] * x[1];
  }

  private static GaussianProcess fit(ToDoubleFunction<double[]> function, double noise, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<double[]> points =
        Stream.generate(() -> ScaledBox.randomPoint(3, random)).limit(100).toList();
    double[] values =
        Vectors.of(100, k -> function.applyAsDouble(points.get(k)) + noise * random.nextGaussian());
    Observations data = new Observations(CENTRE, points, values, new double[100]);
    GaussianProcess model = GaussianProcess.of(data, 10 * noise);
    for (int round = 0; round < 8; round++) {
      model = model.improvedFor(data);
    }
    return model;
  }

  @Test
  void onAPlaneTheErrorIsAboutThatOfAMean() {
    GaussianProcess model = fit(x -> 5 + x[0] - 2 * x[1], 0.05, 1);

    assertThat(model.noise()).isCloseTo(0.05, withinPercentage(25));
    assertThat(model.error(CENTRE))
        .isBetween(0.7 * 0.05 / Math.sqrt(100), 3 * 0.05 / Math.sqrt(100));
  }

  @Test
  void twoErrorsCoverTheTruthAboutNineteenTimesInTwenty() {
    RandomGenerator random = new SplittableRandom(0);
    int covered = 0;
    for (int seed = 0; seed < 20; seed++) {
      GaussianProcess model = fit(GaussianProcessTest::curved, 0.03, seed);
      for (int k = 0; k < 20; k++) {
        double[] x = Vectors.times(0.5, ScaledBox.randomPoint(3, random));
        covered += Math.abs(model.mean().value(x) - curved(x)) < 2 * model.error(x) ? 1 : 0;
      }
    }
    assertThat(covered / 400.0).isBetween(0.88, 0.995);
  }

  @Property(tries = 5, seed = "1")
  void aDrawnFunctionsGradientIsItsDifferenceQuotient(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    SmoothFunction drawn = fit(GaussianProcessTest::curved, 0.01, seed).draw(random);
    double[] x = ScaledBox.randomPoint(3, random);

    for (int i = 0; i < 3; i++) {
      double[] step = Vectors.axis(3, i, 1e-4);
      double quotient =
          (drawn.value(Vectors.plus(x, 1, step)) - drawn.value(Vectors.minus(x, step))) / 2e-4;
      assertThat(drawn.gradient(x)[i]).isCloseTo(quotient, within(1e-5));
    }
  }
}
