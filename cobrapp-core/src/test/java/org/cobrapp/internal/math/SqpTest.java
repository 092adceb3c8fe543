package org.cobrapp.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SqpTest {
  private static final SmoothFunction ROSENBROCK =
      SmoothFunction.of(
          p -> 100 * Math.pow(p[1] - p[0] * p[0], 2) + Math.pow(1 - p[0], 2),
          p ->
              new double[] {
                -400 * p[0] * (p[1] - p[0] * p[0]) - 2 * (1 - p[0]), 200 * (p[1] - p[0] * p[0])
              });

  @Test
  void findsRosenbrocksMinimum() {
    assertThat(
            Sqp.minimize(ROSENBROCK, List.of(), new double[] {-1.2, 1}, StoppingRule.FULL).point())
        .containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Property(seed = "1", tries = 100)
  void aSlopeOnTheBallIsLeastOppositeItsNormalAtAnyScale(
      @ForAll @IntRange(min = 2, max = 20) int n,
      @ForAll @IntRange(min = -200, max = 200) int exponent,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] normal = Vectors.direction(n, random);
    double scale = Math.pow(10, exponent);

    Sqp.Solution solution =
        Sqp.minimize(
            SmoothFunction.linear(Vectors.times(scale, normal), 0),
            List.of(SmoothFunction.within(new double[n], 1)),
            random.doubles(n, -1, 1).toArray(),
            StoppingRule.FULL);

    assertThat(solution.feasible()).isTrue();
    assertThat(solution.point()).containsExactly(Vectors.times(-1, normal), within(1e-6));
    assertThat(solution.multipliers()[0] / scale).isCloseTo(1, within(1e-5));
  }

  @Test
  void roughEffortStopsShortWithNearlyAllTheGain() {
    SmoothFunction quartic =
        SmoothFunction.of(
            p -> Math.pow(p[0] - 3, 4), p -> new double[] {4 * Math.pow(p[0] - 3, 3)});
    double[] start = {0};

    double[] rough = Sqp.minimize(quartic, List.of(), start, StoppingRule.ROUGH).point();
    double[] full = Sqp.minimize(quartic, List.of(), start, StoppingRule.FULL).point();

    assertThat(quartic.value(rough) / quartic.value(start)).isBetween(1e-4, 0.01);
    assertThat(full[0]).isCloseTo(3, within(1e-6));
  }

  @Test
  void keepsItsDistanceFromAPoint() {
    Sqp.Solution solution =
        Sqp.minimize(
            SmoothFunction.bowl(new double[] {0.1, 0}),
            List.of(SmoothFunction.beyond(new double[2], 0.5)),
            new double[] {0, 0.9},
            StoppingRule.FULL);

    assertThat(solution.point()).containsExactly(new double[] {0.5, 0}, within(1e-6));
  }
}
