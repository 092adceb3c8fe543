package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Integers, log scales, linear constraints, warm starts and pending trials. */
class ShapesTest {
  @ParameterizedTest
  @EnumSource
  void nineCombinationsEndAfterNine(Algorithm algorithm) {
    Task task = Task.builder().integer("a", 1, 3).integer("b", 1, 3).build();
    for (int workers : List.of(1, 4)) {
      Result result =
          inParallel(Tasks.optimizer(algorithm, task, 50), workers, p -> Outcome.of(p[0] - p[1]));
      assertThat(Tasks.points(result)).hasSize(9).doesNotHaveDuplicates();
      assertThat(result.status()).isEqualTo(Status.NO_POINT_LEFT);
      assertThat(result.best().point()).containsExactly(1, 3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBestWholeNumberIsNotTheRoundedOne(Algorithm algorithm) {
    // The relaxed optimum has n = 7.3; n = 7 forces x = 3 and costs 16, and n = 8 costs 8.
    Task task = Task.builder().integer("n", 0, 40).real("x", 0, 5).inequality("g").build();
    Result result =
        Tasks.optimizer(algorithm, task, 50)
            .minimize(p -> Outcome.of(p[0] + 3 * p[1], 73 - 10 * p[0] - p[1]));
    assertThat(result.best().point()).containsExactly(new double[] {8, 0}, within(1e-6));
    assertThat(Tasks.points(result)).doesNotHaveDuplicates().allMatch(p -> p.get(0) % 1 == 0);
  }

  @ParameterizedTest
  @EnumSource
  void aLogScaleFindsAnOptimumNearItsLowerEnd(Algorithm algorithm) {
    Task task = Task.builder().variable(Variable.real("c", 1e-12, 1).onLogScale()).build();
    Result result =
        Tasks.optimizer(algorithm, task, 25)
            .minimize(p -> Outcome.of(Math.pow(Math.log(p[0] / 3e-10), 2)));
    assertThat(result.best().point()[0]).isCloseTo(3e-10, withinPercentage(0.1));
  }

  @ParameterizedTest
  @EnumSource
  void aMixtureAlwaysSumsToOne(Algorithm algorithm) {
    // The least a² + b² + c² with a + b + c = 1 and a ≥ b + 0.5 is at (7, 1, 4) / 12.
    Task task =
        Task.builder()
            .real("a", 0, 1)
            .real("b", 0, 1)
            .real("c", 0, 1)
            .linear(LinearConstraint.equalTo(Map.of("a", 1, "b", 1, "c", 1), 1))
            .linear(LinearConstraint.atLeast(Map.of("a", 1, "b", -1), 0.5))
            .build();
    Result result =
        Tasks.optimizer(algorithm, task, 40)
            .minimize(p -> Outcome.of(p[0] * p[0] + p[1] * p[1] + p[2] * p[2]));
    assertThat(Tasks.points(result))
        .allMatch(
            p ->
                Math.abs(p.get(0) + p.get(1) + p.get(2) - 1) < 1e-14 && p.get(0) - p.get(1) >= 0.5);
    assertThat(result.best().point())
        .containsExactly(new double[] {7 / 12.0, 1 / 12.0, 4 / 12.0}, within(1e-3));
  }

  @Property(seed = "1", tries = 40)
  void noPointBreaksALinearConstraintOrComesTwice(@ForAll Algorithm algorithm, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] a = random.doubles(3, -1, 1).toArray();
    double most = 3 * a[0] + 0.5 * a[1] + 2 * a[2] + random.nextDouble(0.01, 1);
    Task task =
        Task.builder()
            .integer("n", 0, 6)
            .real("x", -1, 1)
            .variable(Variable.real("y", 0.01, 10).onLogScale())
            .linear(LinearConstraint.atMost(Map.of("n", a[0], "x", a[1], "y", a[2]), most))
            .build();
    Result result =
        inParallel(
            Tasks.optimizer(algorithm, task, 20),
            random.nextInt(1, 5),
            p -> Outcome.of(Math.sin(p[0]) - a[1] * p[1] - a[2] * p[2]));
    assertThat(Tasks.points(result))
        .hasSize(20)
        .doesNotHaveDuplicates()
        .allMatch(p -> a[0] * p.get(0) + a[1] * p.get(1) + a[2] * p.get(2) <= most);
  }

  @Test
  void aChainOfHundredsOfOrderedVariablesGetsItsFirstPoints() {
    Task.Builder task = Task.builder().real("x0", -5, 5);
    for (int i = 1; i < 300; i++) {
      task.real("x" + i, -5, 5)
          .linear(LinearConstraint.atMost(Map.of("x" + (i - 1), 1, "x" + i, -1), 0));
    }
    Result result =
        Optimizer.builder(task.build()).budget(2).build().minimize(p -> Outcome.of(p[0]));
    assertThat(Tasks.points(result)).hasSize(2).allSatisfy(point -> assertThat(point).isSorted());
  }

  @Test
  void linearConstraintsThatLeaveNoPointAreRefused() {
    Task task =
        Task.builder()
            .integer("a", 0, 9)
            .integer("b", 0, 9)
            .linear(LinearConstraint.equalTo(Map.of("a", 2, "b", 4), 7))
            .build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimizer.builder(task).build())
        .withMessageContaining("linear constraints");
  }

  @ParameterizedTest
  @EnumSource
  void aLargeWarmStartCostsNoBudgetAndReplacesTheDesign(Algorithm algorithm) {
    SplittableRandom random = new SplittableRandom(1);
    Task task = Tasks.halfPlane();
    List<Evaluation> known =
        Stream.generate(() -> random.doubles(2, -2, 2).toArray())
            .limit(2_000)
            .map(p -> Evaluation.of(task, p, Tasks.halfPlane(p)))
            .toList();
    Result result =
        Optimizer.builder(task)
            .algorithm(algorithm)
            .budget(8)
            .warmStart(known)
            .build()
            .minimize(Tasks::halfPlane);
    assertThat(result.evaluations()).hasSize(8).contains(result.best());
    assertThat(result.best().outcome().objective())
        .isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource
  void fourWorkersFindTheOptimum(Algorithm algorithm) {
    Result result =
        inParallel(Tasks.optimizer(algorithm, Tasks.halfPlane(), 80), 4, Tasks::halfPlane);
    assertThat(Tasks.points(result)).hasSize(80).doesNotHaveDuplicates();
    assertThat(result.best().outcome().objective())
        .isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-3));
  }

  private static Result inParallel(
      Optimizer optimizer, int workers, Function<double[], Outcome> function) {
    Deque<Trial> going = new ArrayDeque<>();
    while (!optimizer.isDone()) {
      while (going.size() < workers && optimizer.canAsk()) {
        going.add(optimizer.ask());
      }
      Trial oldest = going.remove();
      optimizer.tell(oldest, function.apply(oldest.point()));
    }
    return optimizer.result();
  }
}
