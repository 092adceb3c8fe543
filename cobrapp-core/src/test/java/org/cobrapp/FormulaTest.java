package org.cobrapp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Formula;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.LinearConstraint;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Constraints and objectives that are computed, and not modelled. */
class FormulaTest {
  private static final Formula RADIUS = p -> Math.hypot(p[0], p[1]);

  @ParameterizedTest
  @EnumSource
  void anOptimumOnACurvedLimitIsReachedFromInside(Algorithm algorithm) {
    // Outside the unit circle, and so away from the box's centre, (0.6, 0.8) is nearest to (0.3,
    // 0.4).
    Task task = Tasks.square().constraint(Constraint.atLeast("radius", 1), RADIUS).build();
    Result result =
        Tasks.optimizer(algorithm, task, 40)
            .minimize(p -> Outcome.of(Math.pow(p[0] - 0.3, 2) + Math.pow(p[1] - 0.4, 2)));
    assertThat(result.evaluations()).hasSize(40).allMatch(e -> RADIUS.at(e.point()) >= 1);
    assertThat(result.best().outcome().objective()).isCloseTo(0.25, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void aNarrowEqualityHoldsAtEveryPoint(Algorithm algorithm) {
    Task task = Tasks.square().constraint(Constraint.equalTo("radius", 1, 1e-9), RADIUS).build();
    Result result =
        Tasks.optimizer(algorithm, task, 30).minimize(p -> Outcome.of(3 * p[0] + 4 * p[1]));
    assertThat(result.evaluations()).allMatch(e -> Math.abs(RADIUS.at(e.point()) - 1) <= 1e-9);
    assertThat(result.best().outcome().objective()).isCloseTo(-5, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource
  void aCheapObjectiveNeedsNoEvaluationsToBeLearned(Algorithm algorithm) {
    // No model of 12 points in three variables has the minimum of exp(u) − u, at u = 0, so exactly.
    Formula bowl =
        p -> DoubleStream.of(p[0] - 0.3, p[0] + p[1], p[2] - p[1]).map(u -> Math.exp(u) - u).sum();
    Task task =
        Task.builder()
            .real("x", -1, 1)
            .real("y", -1, 1)
            .real("z", -1, 1)
            .objective(Objective.maximize("f").computedBy(p -> -bowl.at(p)))
            .build();
    Result result = Tasks.optimizer(algorithm, task, 12).minimize(p -> Outcome.of(0));
    assertThat(result.best().outcome().objective()).isCloseTo(-3, within(1e-8));
  }

  @Property(seed = "1", tries = 30)
  void noPointOfAnyKindBreaksALimit(@ForAll Algorithm algorithm, @ForAll long seed) {
    double[] density = new SplittableRandom(seed).doubles(3, 0.5, 9).toArray();
    Formula mass = p -> density[(int) p[2]] * p[0] * Math.sqrt(p[1] - 1); // NaN in part of the box
    Task task =
        Task.builder()
            .stepped("width", 0.5, 5, 0.25)
            .real("depth", 0, 9)
            .choices("metal", "a", "b", "c")
            .linear(LinearConstraint.atMost(Map.of("width", 1, "depth", 1), 8))
            .constraint(Constraint.atMost("mass", 4), mass)
            .build();
    Optimizer optimizer =
        Optimizer.builder(task).algorithm(algorithm).seed(seed).budget(21).build();
    while (!optimizer.isDone()) {
      List<Trial> batch = List.of(optimizer.ask(), optimizer.ask(), optimizer.ask());
      batch.forEach(
          trial -> optimizer.tell(trial, Outcome.of(-trial.point()[0] * trial.point()[1])));
    }
    assertThat(optimizer.result().evaluations())
        .allMatch(e -> mass.at(e.point()) <= 4 && e.point()[0] + e.point()[1] <= 8);
    assertThat(Tasks.points(optimizer.result())).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void aForbiddenCombinationIsLeftOutAndAllOthersAreTried(Algorithm algorithm) {
    Task task =
        Task.builder()
            .choices("a", "p", "q", "r")
            .integer("n", 0, 2)
            .constraint(Constraint.inequality("match"), p -> p[0] == p[1] ? 1 : 0)
            .build();
    Result result = Tasks.optimizer(algorithm, task, 20).minimize(p -> Outcome.of(p[0] + p[1]));
    assertThat(Tasks.points(result)).hasSize(6).noneMatch(p -> p.get(0).equals(p.get(1)));
  }

  @Test
  void aLimitThatLeavesNoPointOrBreaksTheStartIsRefusedByName() {
    Task.Builder task = Tasks.square().constraint(Constraint.atLeast("radius", 3), RADIUS);
    assertThatThrownBy(() -> Optimizer.builder(task.build()).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("radius >= 3");
    assertThatThrownBy(() -> task.start(0, 2).build())
        .hasMessageContaining("its formula gives 2.0");
  }
}
