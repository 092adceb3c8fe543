package org.cobrapp.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Steps, lists and choices, and which points a task allows. */
class VariableTest {
  @Property(seed = "1", tries = 200)
  void stepsAreDecimal(
      @ForAll @IntRange(min = -999, max = 999) int first,
      @ForAll @IntRange(min = 1, max = 99) int step,
      @ForAll @IntRange(max = 50) int count,
      @ForAll @IntRange(min = -9, max = 12) int decimals) {
    Variable variable =
        Variable.stepped(
            "x",
            decimal(first, decimals),
            decimal(first + 50 * step, decimals),
            decimal(step, decimals));
    double expected = decimal(first + count * step, decimals);
    assertThat(variable.shifted(variable.lower(), count)).isEqualTo(expected);
    assertThat(variable.nearest(expected + 0.4 * decimal(step, decimals))).isEqualTo(expected);
  }

  @Test
  void theLastStepIsTheUpperBound() {
    assertThat(Variable.stepped("x", 1, 2.2, 0.5).upper()).isEqualTo(2);
    assertThat(Variable.stepped("x", 0, 1, 1.0 / 3).shifted(0, 3)).isEqualTo(1);
    assertThat(Variable.stepped("x", 0, 1, 7).upper()).isZero();
  }

  @Test
  void aSumOfStepsStandsForItsDecimal() {
    Task task = Task.builder().stepped("x", 0, 1, 0.1).start(3 * 0.1).build();
    assertThat(task.start().orElseThrow()).containsExactly(0.3);
    assertThat(task.objection(new double[] {0.33})).get().asString().contains("nearest is 0.3");
    assertThat(task.objection(new double[] {Double.NaN})).isPresent();
  }

  @Test
  void valuesAreSortedAndChoicesAreNot() {
    Variable values = Variable.ofValues("r", 4.7, 1, 10, 2.2);
    assertThat(values.values()).containsExactly(1.0, 2.2, 4.7, 10.0);
    assertThat(List.of(values.nearest(3.4), values.nearest(3.5), values.shifted(4.7, 5)))
        .containsExactly(2.2, 4.7, 10.0);
    assertThat(Variable.ofChoices("m", List.of("steel", "oak")).choice(1)).isEqualTo("oak");
  }

  @Test
  void badVariablesAreRefusedByName() {
    List<ThrowingCallable> mistakes =
        List.of(
            () -> Variable.stepped("w", 0, 1, 0),
            () -> Variable.stepped("w", 0, 1, Double.NaN),
            () -> Variable.stepped("w", 0, 1e9, 1e-9),
            () -> Variable.ofValues("w"),
            () -> Variable.ofValues("w", 0.0, -0.0),
            () -> Variable.ofValues("w", 1, Double.NaN),
            () -> Variable.ofChoices("w", List.of("a", "a")),
            () -> Variable.ofChoices("w", List.of("a", "b")).onLogScale(),
            () -> Variable.ofChoices("w", List.of("a", "b")).choice(0.5),
            () ->
                Task.builder()
                    .choices("w", "a", "b")
                    .linear(LinearConstraint.atMost(Map.of("w", 1), 1))
                    .build());
    for (ThrowingCallable mistake : mistakes) {
      assertThatThrownBy(mistake)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("'w'");
    }
  }

  @Test
  void aToleranceAdmitsRoundedSharesAndARefusalGivesTheSum() {
    LinearConstraint whole = LinearConstraint.equalTo(Map.of("a", 1, "b", 2), 1);
    Task task =
        Task.builder().real("a", 0, 1).real("b", 0, 1).linear(whole.withTolerance(0.002)).build();
    assertThat(task.objection(new double[] {0.333, 0.333})).isEmpty();
    assertThat(task.allowsExactly(new double[] {0.333, 0.333})).isFalse();
    assertThat(task.objection(new double[] {0.33, 0.33})).get().asString().endsWith("sum is 0.99");
  }

  @Test
  void anEarlierPointOutsideTheBoundsRanksAfterAFailure() {
    Task task = Task.builder().real("x", 0, 1).build();
    Evaluation outside = Evaluation.earlier(task, new double[] {2}, Outcome.of(-9));
    Evaluation failed = Evaluation.of(task, new double[] {1}, Outcome.failed("crash"));
    assertThat(outside.isFeasible()).isFalse();
    assertThat(Evaluation.BEST_FIRST.compare(failed, outside)).isNegative();
  }

  @Test
  void aFormulaReplacesTheToldObjective() {
    Task task =
        Task.builder()
            .real("x", 0, 9)
            .objective(Objective.minimize("f").computedBy(p -> 2 * p[0]))
            .build();
    assertThat(Evaluation.of(task, new double[] {4}, Outcome.of(0)).outcome().objective())
        .isEqualTo(8);
  }

  private static double decimal(int digits, int decimals) {
    return BigDecimal.valueOf(digits, decimals).doubleValue();
  }
}
