package org.cobrapp.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class ModelScoreboardTest {
  private final Task task = Task.builder().real("x", -1, 1).inequality("g").build();
  private final History history = new History(new SearchSpace(task), 1, task.constraints(), 10);

  @Test
  void theNinetyFeaturesFollowTheirDefinitions() {
    List<double[]> seen = new ArrayList<>();
    ModelScoreboard board =
        new ModelScoreboard(
            state -> {
              seen.add(state.features());
              return 0;
            },
            11,
            ModelScoreboard.Features.PUBLISHED);
    add(100, -1);
    step(board, 2, 50, -1); // improves
    step(board, 2, 0, 1); // infeasible
    step(board, 10, 75, -1); // feasible, but no better
    step(board, 10, 25, -1); // improves
    double[][] errors = new double[11][2];
    errors[2][0] = -0.1;
    board.recordErrors(() -> errors);

    board.choose(history, (model, output) -> 0, new SplittableRandom(1));

    double[] expected = new double[90];
    // An error of 1e-3 of the range is 9 decades up a scale of 12.
    System.arraycopy(new double[] {0.75, 0, 0, 1, 1, 0, 0.2, 0.5}, 0, expected, 16, 8);
    System.arraycopy(new double[] {0, 1, 1, 0, 0, 0, 0.4, 0.5}, 0, expected, 80, 8);
    expected[88] = 1 + Math.log10(Math.sqrt(1250) / 100) / 12;
    expected[89] = 0.5;
    assertThat(seen.get(0)).containsExactly(expected, within(1e-12));
  }

  @Test
  void eachFunctionGetsTheModelWithTheLowestMedianErrorOfTenSteps() {
    ModelScoreboard board =
        new ModelScoreboard(ModelSelector.lowestError(), 2, ModelScoreboard.Features.PUBLISHED);
    add(0, 0);
    IntStream.range(0, 30).forEach(i -> board.recordErrors(() -> new double[][] {{0, 9}, {9, 0}}));
    IntStream.range(0, 9).forEach(i -> board.recordErrors(() -> new double[][] {{2, 1}, {1, 2}}));
    board.recordErrors(() -> new double[][] {{0, Double.NaN}, {1e9, 0}});

    assertThat(board.choose(history, (model, output) -> 0, new SplittableRandom(1)))
        .containsExactly(1, 0);
  }

  @Test
  void theLikeliestModelIsChosenForEachOutputAndFeaturesCompareWithIt() {
    ModelScoreboard.Measure evidence = (model, output) -> model == output ? 37 : 7;
    List<double[]> seen = new ArrayList<>();
    ModelScoreboard board =
        new ModelScoreboard(
            state -> {
              seen.add(state.features());
              return 0;
            },
            2,
            ModelScoreboard.Features.COMPARATIVE);
    add(0, 0);
    board.recordErrors(() -> new double[][] {{1, 1e3}, {10, 1}});

    board.choose(history, evidence, new SplittableRandom(1));

    // Behind by 1 decade gives 1/2, by 3 gives 3/4, and so does a surprise of 30 in one dimension.
    assertThat(seen.get(0))
        .containsExactly(
            new double[] {0, 0, 0, 0.75, 0.75, 0, 0, 0, 0.5, 0, 0, 0, 0, 0.75, 0, 0, 0, 0.1},
            within(1e-12));
    assertThat(
            new ModelScoreboard(ModelSelector.likeliest(), 2, ModelScoreboard.Features.COMPARATIVE)
                .choose(history, evidence, new SplittableRandom(1)))
        .containsExactly(1, 0);
  }

  private void step(ModelScoreboard board, int model, double f, double g) {
    add(f, g);
    board.recordUse(model, history);
  }

  private void add(double f, double g) {
    history.add(
        Sample.of(new double[1], Evaluation.of(task, new double[1], Outcome.of(f, g)), task));
  }
}
