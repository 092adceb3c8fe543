package org.cobrapp.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.space.ScaledBox;
import org.junit.jupiter.api.Test;

class SubproblemTest {
  private static final SmoothFunction RIGHTWARD = SmoothFunction.linear(new double[] {-1, 0}, 0);

  @Test
  void reachesTheCornerOfTwoDiscsFromOutsideBoth() {
    List<SmoothFunction> discs =
        List.of(
            SmoothFunction.within(new double[] {0, 0.3}, 0.5),
            SmoothFunction.within(new double[] {0, -0.3}, 0.5));

    Sqp.Solution solution =
        new Subproblem(RIGHTWARD, discs, ScaledBox.faces(2)).solve(new double[] {-1, 1});

    assertThat(solution.feasible()).isTrue();
    assertThat(solution.point()).containsExactly(new double[] {0.4, 0}, within(1e-8));
  }

  @Test
  void withContradictoryConstraintsMinimizesTheSquaredViolation() {
    // (0.5 − x)² + (2x)² is least at x = 0.1.
    List<SmoothFunction> constraints =
        List.of(
            SmoothFunction.linear(new double[] {-1, 0}, 0.5),
            SmoothFunction.linear(new double[] {2, 0}, 0));

    Sqp.Solution solution =
        new Subproblem(RIGHTWARD, constraints, ScaledBox.faces(2)).solve(new double[] {-1, 0});

    assertThat(solution.feasible()).isFalse();
    assertThat(solution.point()[0]).isCloseTo(0.1, within(1e-7));
  }
}
