package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.cobrapp.task.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Warm starts with points that the task no longer allows. */
class ChangedTaskTest {
  private static Outcome bowl(double[] p) {
    return Outcome.of(Math.pow(p[0] - 0.2, 2) + Math.pow(p[1] - 0.7, 2) + Math.pow(p[2] - 0.4, 2));
  }

  @ParameterizedTest
  @EnumSource
  void pointsOutsideTheBoundsInformTheModelsButAreNeverTheBest(Algorithm algorithm) {
    // Every earlier point has x < 0.5, and many are better than the new optimum, 0.09.
    Task task = Task.builder().real("x", 0.5, 1).real("y", 0, 1).real("z", 0, 1).build();
    SplittableRandom random = new SplittableRandom(1);
    List<Evaluation> earlier =
        Stream.generate(
                () ->
                    new double[] {random.nextDouble(0.5), random.nextDouble(), random.nextDouble()})
            .limit(60)
            .map(p -> Evaluation.earlier(task, p, bowl(p)))
            .toList();
    Result result =
        Optimizer.builder(task)
            .algorithm(algorithm)
            .budget(5)
            .warmStart(earlier)
            .build()
            .minimize(ChangedTaskTest::bowl);
    assertThat(result.best().outcome().objective()).isCloseTo(0.09, within(1e-3));
    assertThat(result.evaluations())
        .contains(result.best(), result.recommended().orElseThrow().evaluation());
  }

  @ParameterizedTest
  @EnumSource
  void pointsThatHaveNoPlaceInTheSearchDoNoHarm(Algorithm algorithm) {
    Task task =
        Task.builder()
            .variable(Variable.real("x", 0.5, 1).onLogScale())
            .real("y", 0, 1)
            .real("z", 0.4, 0.4)
            .build();
    List<Evaluation> earlier =
        Stream.of(
                new double[] {-1, 0.5, 0.4},
                new double[] {0.6, 1e9, 0.4},
                new double[] {0.6, 0.5, 9})
            .map(p -> Evaluation.earlier(task, p, Outcome.of(-1)))
            .toList();
    Optimizer.Builder options = Optimizer.builder(task).algorithm(algorithm).budget(10);
    Result cold = options.build().minimize(ChangedTaskTest::bowl);
    Result warm = options.warmStart(earlier).build().minimize(ChangedTaskTest::bowl);
    assertThat(Tasks.points(warm)).isEqualTo(Tasks.points(cold));
    assertThat(warm.best().point()).isEqualTo(cold.best().point());
  }
}
