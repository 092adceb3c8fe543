package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Steps, value lists and choices, with every algorithm. */
class MixedVariablesTest {
  @ParameterizedTest
  @EnumSource
  void theBestDesignIsFoundAmongStepsValuesAndChoices(Algorithm algorithm) {
    // The terms are apart: 0.7 is the least step above 0.63, 4.7 the nearest to 4, and oak
    // cheapest.
    Task task =
        Task.builder()
            .stepped("t", 0.1, 2, 0.1)
            .values("r", 1, 2.2, 4.7, 6.8, 10)
            .choices("wood", "pine", "oak", "teak", "ash")
            .real("x", -1, 1)
            .atLeast("strength", 0.63)
            .build();
    double[] price = {3, 1, 4, 2};
    Result result =
        Tasks.optimizer(algorithm, task, 70)
            .minimize(
                p ->
                    Outcome.of(
                        p[0]
                            + Math.pow(p[1] - 4, 2) / 9
                            + price[(int) p[2]]
                            + Math.pow(p[3] - 0.3, 2),
                        p[0]));
    assertThat(result.best().point()).startsWith(0.7, 4.7, 1);
    assertThat(result.best().point()[3]).isCloseTo(0.3, within(0.01));
    assertThat(Tasks.points(result))
        .doesNotHaveDuplicates()
        .allMatch(p -> p.get(0) == Math.round(10 * p.get(0)) / 10.0);
  }

  @ParameterizedTest
  @EnumSource
  void everyCombinationIsTriedOnceAndThenTheRunEnds(Algorithm algorithm) {
    Task task =
        Task.builder()
            .choices("a", "p", "q", "r")
            .choices("only", "one")
            .values("b", 0.5, 8)
            .stepped("c", 0, 0.3, 0.3)
            .build();
    Result result =
        Tasks.optimizer(algorithm, task, 50).minimize(p -> Outcome.of(p[0] * p[2] - p[3]));
    assertThat(Tasks.points(result)).hasSize(12).doesNotHaveDuplicates();
    assertThat(result.status()).isEqualTo(Status.NO_POINT_LEFT);
  }

  @ParameterizedTest
  @EnumSource
  void steppedSharesSumToOne(Algorithm algorithm) {
    Task task =
        Task.builder()
            .stepped("a", 0, 1, 0.05)
            .stepped("b", 0, 1, 0.05)
            .stepped("c", 0, 1, 0.1)
            .linear(LinearConstraint.equalTo(Map.of("a", 1, "b", 1, "c", 1), 1))
            .build();
    Result result =
        Tasks.optimizer(algorithm, task, 25)
            .minimize(p -> Outcome.of(Math.pow(p[0] - 0.26, 2) + Math.pow(p[1] - 0.44, 2)));
    assertThat(Tasks.points(result))
        .allMatch(p -> Math.abs(p.get(0) + p.get(1) + p.get(2) - 1) < 1e-12);
    assertThat(result.best().point()).containsExactly(0.25, 0.45, 0.3);
  }

  @ParameterizedTest
  @EnumSource(names = {"COBRA", "TR_COBRA_PLUS_PLUS"})
  void noPositionInTheListOfChoicesIsFavoured(Algorithm algorithm) {
    // Two of five in each of 300 runs is a count of 120, with a standard deviation of 8.5.
    Task task = Task.builder().choices("c", "a", "b", "c", "d", "e").build();
    Map<Double, Long> counts =
        LongStream.range(0, 300)
            .mapToObj(
                seed ->
                    Optimizer.builder(task)
                        .algorithm(algorithm)
                        .seed(seed)
                        .budget(2)
                        .build()
                        .minimize(p -> Outcome.of(0)))
            .flatMap(result -> Tasks.points(result).stream())
            .collect(Collectors.groupingBy(p -> p.get(0), Collectors.counting()));
    assertThat(counts.values()).hasSize(5).allMatch(count -> Math.abs(count - 120) < 30);
  }
}
