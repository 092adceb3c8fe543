package org.cobrapp.problems.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class GeneratedTest {
  @Property(seed = "1", tries = 200)
  void theOptimumIsAttainedAndNoFeasiblePointBeatsIt(
      @ForAll @IntRange(min = 1, max = 8) int function,
      @ForAll @IntRange(min = 2, max = 12) int dimension,
      @ForAll @IntRange(min = 1) int instance) {
    GeneratedProblem problem = (GeneratedProblem) Generated.of(function, dimension, instance);
    Task task = Problems.task(problem);
    double[] solution = problem.solution();

    assertThat(Evaluation.of(task, solution, problem.outcomeAt(solution)).isFeasible()).isTrue();
    assertThat(problem.outcomeAt(solution).objective()).isCloseTo(0, within(0.0));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double share = random.nextDouble();
      double[] x =
          Arrays.stream(solution).map(s -> s + share * (random.nextDouble(-1, 1) - s)).toArray();
      Evaluation evaluation = Evaluation.of(task, x, problem.outcomeAt(x));
      if (evaluation.isFeasible()
          && task.constraints().stream().noneMatch(Constraint::isEquality)) {
        assertThat(evaluation.outcome().objective()).isPositive();
      }
    }
  }

  @Test
  void anIdNamesTheSameProblemAgain() {
    ConstrainedProblem problem = Generated.of(3, 5, 2);

    assertThat(problem.constraints()).anyMatch(Constraint::isEquality);
    assertThat(Generated.suite().problem("generated_f3_i02_d05").start().orElseThrow())
        .isEqualTo(problem.start().orElseThrow())
        .isNotEqualTo(Generated.of(3, 5, 3).start().orElseThrow());
    assertThatThrownBy(() -> Generated.of(9, 5, 1)).hasMessageContaining("no function 9");
  }
}
