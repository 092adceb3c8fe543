package org.cobrapp.internal.search.trust.local;

import static org.assertj.core.api.Assertions.assertThat;

import org.cobrapp.internal.math.SmoothFunction;
import org.junit.jupiter.api.Test;

class LagrangianTest {
  private final Lagrangian lagrangian = Lagrangian.of(new double[] {2, 0, -3});

  @Test
  void onlyAnActiveConstraintThatIsUnknownMakesTheSumUnknown() {
    double[][] data = {{1, 1}, {10, Double.NaN}, {Double.NaN, 5}, {100, 100}};

    assertThat(lagrangian.values(data)).containsExactly(1 + 20 - 300, Double.NaN);
  }

  @Test
  void theObjectiveIsTheSumLessTheConstraints() {
    SmoothFunction sum = SmoothFunction.linear(new double[] {1}, 7);

    SmoothFunction objective =
        lagrangian.objective(sum, output -> SmoothFunction.linear(new double[] {output}, 0));

    assertThat(objective.value(new double[] {1})).isEqualTo(8 - 2 * 1 + 3 * 3);
    assertThat(objective.gradient(new double[] {1})).containsExactly(1 - 2 * 1 + 3 * 3);
  }

  @Test
  void aMultiplierThatOverflowedIsLeftOut() {
    assertThat(Lagrangian.of(new double[] {Double.POSITIVE_INFINITY, 2}).multipliers())
        .containsExactly(1, 0, 2);
  }
}
