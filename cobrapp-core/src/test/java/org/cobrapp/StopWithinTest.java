package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.cobrapp.task.BlackBox;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StopWithinTest {
  /** The least surface of a box of volume 8 is 24. */
  private static final Task BOX =
      Task.builder()
          .real("a", 0.5, 9)
          .real("b", 0.5, 7)
          .real("c", 1, 6)
          .atLeast("volume", 8)
          .build();

  private static final double LEAST = 24;

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmEndsWithinTheShare(Algorithm algorithm) {
    Result result = run(0.01).algorithm(algorithm).build().minimize(box(value -> value));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.best().outcome().objective()).isLessThan(LEAST * 1.01);
  }

  @Test
  void aLooserShareEndsSoonerAndNoneSpendsTheBudget() {
    int[] spent = new int[3];
    double[] shares = {0.01, 1e-7, 0};
    for (int k = 0; k < 3; k++) {
      spent[k] = run(shares[k]).build().minimize(box(value -> value)).evaluations().size();
    }
    assertThat(spent).isSorted().doesNotHaveDuplicates().endsWith(200);
  }

  @Test
  void itLooksElsewhereBeforeItEnds() {
    List<Evaluation> made = run(0.001).build().minimize(box(value -> value)).evaluations();
    assertThat(made.subList(made.size() - 15, made.size()))
        .anyMatch(e -> Math.abs(e.point()[0] - 2) > 1);
  }

  @Test
  void aResumedRunEndsWhereAnUnbrokenOneDoes() {
    List<Evaluation> whole = run(0.001).build().minimize(box(value -> value)).evaluations();
    Optimizer resumed = run(0.001).build();
    whole.subList(0, whole.size() - 6).forEach(made -> resumed.tell(made.point(), made.outcome()));
    assertThat(resumed.isDone()).isFalse();
    assertThat(resumed.minimize(box(value -> value)).evaluations()).hasToString(whole.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNoisyOrRoundedRunEndsWithADesignThatHolds(boolean rounded) {
    SplittableRandom random = new SplittableRandom(1);
    DoubleUnaryOperator spoilt =
        rounded
            ? value -> new BigDecimal(value).round(new MathContext(4)).doubleValue()
            : value -> value * (1 + 0.002 * random.nextGaussian());
    Result result = run(0.01).build().minimize(box(spoilt));
    double[] x = result.recommended().orElseThrow().evaluation().point();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(x[0] * x[1] * x[2]).isGreaterThanOrEqualTo(8);
    assertThat(surface(x)).isLessThan(LEAST * 1.01);
  }

  @Test
  void anOptimumOfZeroEndsToo() {
    Task task = Task.builder().real("x", -1, 2).real("y", -3, 2).build();
    Result result =
        Optimizer.builder(task)
            .stopWithin(0.001)
            .build()
            .minimize(x -> Outcome.of(x[0] * x[0] + x[1] * x[1]));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.best().outcome().objective()).isLessThan(1e-8);
  }

  @Test
  void refusesABadShareAndSeveralObjectives() {
    for (double share : new double[] {-0.1, 1, Double.NaN}) {
      assertThatThrownBy(() -> run(share))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("0.001 for 0.1%");
    }
    Task two = Task.builder().real("x", 0, 1).minimize("a").minimize("b").build();
    assertThatThrownBy(() -> Optimizer.builder(two).stopWithin(0.01).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("one objective");
  }

  private static Optimizer.Builder run(double share) {
    return Optimizer.builder(BOX).stopWithin(share);
  }

  private static BlackBox box(DoubleUnaryOperator reported) {
    return x ->
        Outcome.of(reported.applyAsDouble(surface(x)), reported.applyAsDouble(x[0] * x[1] * x[2]));
  }

  private static double surface(double[] x) {
    return 2 * (x[0] * x[1] + x[1] * x[2] + x[0] * x[2]);
  }
}
