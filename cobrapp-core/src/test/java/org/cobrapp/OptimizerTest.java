package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimizerTest {
  @ParameterizedTest
  @EnumSource
  void findsTheOptimumOnACurvedConstraintFromAnInfeasibleStart(Algorithm algorithm) {
    // The least x + y on the unit disc is −√2.
    Task task = Tasks.square().inequality("disc").start(2, 2).build();

    Result result =
        Tasks.optimizer(algorithm, task, 60)
            .minimize(p -> Outcome.of(p[0] + p[1], p[0] * p[0] + p[1] * p[1] - 1));

    assertThat(result.evaluations().get(0).point()).containsExactly(2, 2);
    assertThat(result.best().isFeasible()).isTrue();
    assertThat(result.best().outcome().objective()).isCloseTo(-Math.sqrt(2), within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void meetsAnEquality(Algorithm algorithm) {
    // The greatest x y on the unit circle is 1/2.
    Task task = Tasks.square().equality("circle", 1e-6).build();

    Evaluation best =
        Tasks.optimizer(algorithm, task, 80)
            .minimize(p -> Outcome.of(-p[0] * p[1], p[0] * p[0] + p[1] * p[1] - 1))
            .best();

    assertThat(best.isFeasible()).isTrue();
    assertThat(best.outcome().objective()).isCloseTo(-0.5, within(1e-4));
  }

  @Property(seed = "1", tries = 40)
  void spendsTheBudgetExactlyOnDistinctPointsAndRepeatsFromItsSeed(
      @ForAll Algorithm algorithm,
      @ForAll @IntRange(min = 1, max = 30) int budget,
      @ForAll long seed) {
    Optimizer.Builder options =
        Optimizer.builder(Tasks.halfPlane()).algorithm(algorithm).budget(budget).seed(seed);
    AtomicInteger calls = new AtomicInteger();

    Result result =
        options
            .build()
            .minimize(
                p -> {
                  calls.incrementAndGet();
                  return Tasks.rugged(p);
                });

    assertThat(calls).hasValue(budget);
    assertThat(result.status()).isEqualTo(Status.BUDGET_SPENT);
    assertThat(Tasks.points(result))
        .doesNotHaveDuplicates()
        .isEqualTo(Tasks.points(options.build().minimize(Tasks::rugged)));
    List<List<Double>> reseeded =
        Tasks.points(options.seed(seed + 1).budget(2).build().minimize(Tasks::rugged));
    assertThat(Tasks.points(result)).doesNotContain(reseeded.get(1));
  }

  @Property(seed = "2", tries = 30)
  void toldAnEarlierRunItGoesOnAsThatRunDid(
      @ForAll Algorithm algorithm, @ForAll @IntRange(max = 59) int told) {
    Result whole = Tasks.optimizer(algorithm, Tasks.halfPlane(), 60).minimize(Tasks::rugged);
    Optimizer resumed = Tasks.optimizer(algorithm, Tasks.halfPlane(), 60);

    whole.evaluations().subList(0, told).forEach(e -> resumed.tell(e.point(), e.outcome()));

    assertThat(Tasks.points(resumed.minimize(Tasks::rugged))).isEqualTo(Tasks.points(whole));
  }

  @ParameterizedTest
  @EnumSource
  void severalTrialsMayBePendingAndBeToldInAnyOrder(Algorithm algorithm) {
    Optimizer optimizer = Tasks.optimizer(algorithm, Tasks.halfPlane(), 62);
    while (!optimizer.isDone()) {
      Deque<Trial> batch = new ArrayDeque<>();
      while (batch.size() < 4 && optimizer.canAsk()) {
        batch.addFirst(optimizer.ask());
      }
      batch.forEach(trial -> optimizer.tell(trial, Tasks.halfPlane(trial.point())));
    }

    assertThat(Tasks.points(optimizer.result())).hasSize(62).doesNotHaveDuplicates();
    assertThat(optimizer.result().best().outcome().objective())
        .isCloseTo(Tasks.HALF_PLANE_OPTIMUM, within(1e-3));
  }

  @Test
  void pendingTrialsCountAgainstTheBudget() {
    Optimizer optimizer = Tasks.optimizer(Algorithm.COBRA, Tasks.halfPlane(), 1);
    optimizer.ask();

    assertThat(optimizer.isDone()).isFalse();
    assertThatIllegalStateException().isThrownBy(optimizer::ask).withMessageContaining("1 pending");
  }

  @Test
  void aRefusedOutcomeLeavesTheTrialPendingAndATrialIsToldOnce() {
    Optimizer optimizer = Tasks.optimizer(Algorithm.COBRA, Tasks.halfPlane(), 5);
    Trial trial = optimizer.ask();

    assertThatThrownBy(() -> optimizer.tell(trial, Outcome.of(1, 2, 3)))
        .hasMessageContaining("2 constraint values, but the task declares 1");
    optimizer.tell(trial, Outcome.of(1, 2));
    assertThatThrownBy(() -> optimizer.tell(trial, Outcome.of(1, 2)))
        .hasMessageContaining("told already");
    assertThat(optimizer.result().evaluations()).hasSize(1);
  }

  @Test
  void anInterruptEndsMinimizeAndKeepsWhatWasPaidFor() {
    AtomicInteger calls = new AtomicInteger();

    Result result =
        Tasks.optimizer(Algorithm.COBRA, Tasks.halfPlane(), 20)
            .minimize(
                p -> {
                  if (calls.incrementAndGet() == 4) {
                    throw new InterruptedException();
                  }
                  return Tasks.halfPlane(p);
                });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.evaluations()).hasSize(3);
    assertThat(result.status()).isEqualTo(Status.UNFINISHED);
  }

  @ParameterizedTest
  @EnumSource
  void usesTheCallersDesignKernelsAndSelector(Algorithm algorithm) {
    List<Integer> poolSizes = new ArrayList<>();
    Result result =
        Optimizer.builder(Tasks.halfPlane())
            .algorithm(algorithm)
            .budget(12)
            .initialDesign(
                (dimension, random) ->
                    List.of(new double[] {0, 1}, new double[] {0.5, 0.75}, new double[] {1, 1}))
            .kernels(List.of(Kernel.gaussian(3), Kernel.cubic()))
            .selector(
                state -> {
                  poolSizes.add(state.models());
                  return 1;
                })
            .build()
            .minimize(Tasks::halfPlane);

    assertThat(Tasks.points(result).subList(0, 3))
        .containsExactly(List.of(-2.0, 2.0), List.of(0.0, 1.0), List.of(2.0, 2.0));
    assertThat(poolSizes)
        .hasSize(9)
        .containsOnly(algorithm == Algorithm.TR_COBRA_PLUS_PLUS ? 4 : 2);
  }

  @Test
  void refusesBadOptionsByName() {
    Task task = Tasks.halfPlane();
    assertThatThrownBy(() -> Optimizer.builder(task).budget(0)).hasMessageContaining("budget is 0");
    assertThatThrownBy(() -> Optimizer.builder(task).kernels(List.of()))
        .hasMessageContaining("no kernel");
    assertThatThrownBy(
            () ->
                Optimizer.builder(task)
                    .initialDesign((d, random) -> List.of(new double[] {0, 2}))
                    .build())
        .hasMessageContaining("[0.0, 2.0]");
    assertThatThrownBy(
            () ->
                Optimizer.builder(task)
                    .selector(ModelSelector.fixed(99))
                    .build()
                    .minimize(Tasks::halfPlane))
        .hasMessageContaining("chose model 99");
    assertThatThrownBy(() -> Algorithm.ofId("kobra")).hasMessageContaining("cobra, sacobra");
  }
}
