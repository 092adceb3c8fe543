package org.cobrapp.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cobrapp.internal.math.Smooth;
import org.cobrapp.internal.math.Sqp;
import org.cobrapp.internal.space.Box;
import org.junit.jupiter.api.Test;

class SubproblemTest {
  private static final Smooth RIGHTWARD = Smooth.linear(new double[] {-1, 0}, 0);

  @Test
  void reachesTheCornerOfTwoDiscsFromOutsideBoth() {
    List<Smooth> discs =
        List.of(
            Smooth.within(new double[] {0, 0.3}, 0.5), Smooth.within(new double[] {0, -0.3}, 0.5));

    Sqp.Solution solution =
        new Subproblem(RIGHTWARD, discs, Box.faces(2)).solve(new double[] {-1, 1});

    assertThat(solution.feasible()).isTrue();
    assertThat(solution.point()).containsExactly(new double[] {0.4, 0}, within(1e-8));
  }

  @Test
  void withContradictoryConstraintsMinimizesTheSquaredViolation() {
    // (0.5 − x)² + (2x)² is least at x = 0.1.
    List<Smooth> constraints =
        List.of(Smooth.linear(new double[] {-1, 0}, 0.5), Smooth.linear(new double[] {2, 0}, 0));

    Sqp.Solution solution =
        new Subproblem(RIGHTWARD, constraints, Box.faces(2)).solve(new double[] {-1, 0});

    assertThat(solution.feasible()).isFalse();
    assertThat(solution.point()[0]).isCloseTo(0.1, within(1e-7));
  }
}
