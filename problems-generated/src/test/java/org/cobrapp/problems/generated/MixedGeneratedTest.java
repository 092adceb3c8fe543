package org.cobrapp.problems.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;

class MixedGeneratedTest {
  @Property(seed = "1", tries = 150)
  void theOptimumIsAttainedAndNoFeasibleDesignNearOrFarBeatsIt(
      @ForAll @IntRange(min = 1, max = 5) int function,
      @ForAll @IntRange(min = 2, max = 12) int dimension,
      @ForAll @IntRange(min = 1) int instance) {
    MixedProblem problem =
        (MixedProblem) MixedGenerated.suite().problem(function, dimension, instance);
    Task task = Problems.task(problem);
    double[] solution = problem.solution();

    assertThat(Evaluation.of(task, solution, problem.outcomeAt(solution)).isFeasible()).isTrue();
    assertThat(problem.outcomeAt(solution).objective()).isCloseTo(0, within(0.0));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double reach = Math.pow(random.nextDouble(), 2);
      double[] x = solution.clone();
      Arrays.setAll(
          x,
          i -> {
            Variable v = task.variables().get(i);
            return v.nearest(x[i] + reach * random.nextDouble(-1, 1) * (v.upper() - v.lower()));
          });
      Outcome outcome = problem.outcomeAt(x);
      if (Evaluation.of(task, x, outcome).isFeasible()) {
        assertThat(outcome.objective()).isGreaterThan(-1e-12);
      }
    }
  }

  @Test
  void betweenTheStepsThereAreFeasiblePointsBelowTheOptimum() {
    MixedProblem problem = (MixedProblem) MixedGenerated.suite().problem(1, 6, 1);
    Task.Builder relaxed = Task.builder().start(problem.solution());
    problem.variables().forEach(v -> relaxed.real(v.name(), v.lower(), v.upper()));
    problem.constraints().forEach(relaxed::constraint);

    Evaluation best =
        Optimizer.builder(relaxed.build()).budget(80).build().minimize(problem::outcomeAt).best();

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.outcome().objective()).isNegative();
  }

  @Test
  void anIdNamesAProblemWithEveryKindOfVariable() {
    assertThat(MixedGenerated.suite().problem("mixed-generated_f4_i02_d05").variables())
        .extracting(Variable::kind)
        .containsOnly(
            Variable.Kind.CHOICES, Variable.Kind.REAL, Variable.Kind.STEPPED, Variable.Kind.VALUES);
    assertThatThrownBy(() -> MixedGenerated.suite().problem(6, 5, 1))
        .hasMessageContaining("no function 6");
  }
}
