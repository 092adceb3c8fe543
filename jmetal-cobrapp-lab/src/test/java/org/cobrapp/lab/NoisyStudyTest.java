package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoisyStudyTest {
  /** The least 10 + x with a response 100 x of at least 50. */
  private static final ConstrainedProblem LIMITED =
      Fixtures.problem(
          "limited",
          Task.builder().real("x", 0, 1).atLeast("strength", 50).start(1).build(),
          p -> Outcome.of(10 + p[0], 100 * p[0]));

  @TempDir Path folder;

  @Test
  void roundingActsOnTheResponseAndARivalDeliversWhatLookedBest() throws IOException {
    study(Fixtures.scripted("fooled", 1, 0.7, 0.68, 0.4996))
        .setDigits(3)
        .setBudgets(List.of(3, 4))
        .build()
        .run();
    assertThat(Fixtures.results(folder, "best")).containsExactly("10.7", "");
  }

  @Test
  void noiseHasItsSizeAndIsTheSameInPairedRunsAlone() throws IOException {
    List<Outcome> first = new ArrayList<>();
    List<Outcome> second = new ArrayList<>();

    study(watching("first", first), watching("second", second))
        .setNoise(0.01)
        .setBudgets(List.of(500))
        .setRuns(2)
        .setThreads(1)
        .build()
        .run();

    double[] objectives = first.stream().mapToDouble(Outcome::objective).toArray();
    double[] excesses = first.stream().mapToDouble(outcome -> outcome.constraints()[0]).toArray();
    assertThat(second.stream().mapToDouble(Outcome::objective).toArray())
        .isEqualTo(objectives)
        .hasSize(1000)
        .doesNotHaveDuplicates();
    assertThat(StatUtils.mean(objectives)).isCloseTo(10.5, within(0.02));
    assertThat(Math.sqrt(StatUtils.variance(objectives))).isCloseTo(0.105, withinPercentage(10));
    assertThat(Math.sqrt(StatUtils.variance(excesses))).isCloseTo(0.5, withinPercentage(10));
  }

  @Test
  void ourAlgorithmIsScoredOnTheTruthOfWhatItRecommendsAtEachBudget() throws IOException {
    List<Integer> budgets = List.of(7, 25);
    Study study =
        study(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
            .setNoise(0.01)
            .setBudgets(budgets)
            .setRuns(3)
            .build();
    study.run();

    List<String> expected = new ArrayList<>();
    for (PlannedRun run : study.runs()) {
      MeteredProblem noisy = new MeteredProblem(study, run);
      Optimizer optimizer =
          Optimizer.builder(Problems.task(noisy)).budget(25).seed(run.seed(1)).build();
      for (int spent = 1; spent <= 25; spent++) {
        double[] point = optimizer.ask().point();
        optimizer.tell(point, Problems.evaluate(noisy, Problems.solution(noisy, point)));
        if (budgets.contains(spent)) {
          double x = optimizer.result().recommended().orElseThrow().evaluation().point()[0];
          expected.add(x >= 0.5 ? Double.toString(x) : "");
        }
      }
    }
    assertThat(Fixtures.results(folder, "x")).isEqualTo(expected).anyMatch(x -> !x.isEmpty());
  }

  @Test
  void otherNoiseOrBudgetsNeverMixWithStoredRuns() throws IOException {
    Contender any = Fixtures.scripted("any", 1);
    study(any).setNoise(0.01).setDigits(4).build().run();

    assertThatThrownBy(study(any).build()::run)
        .hasMessageContaining("outputs with 1% of noise, rounded to 4 digits")
        .hasMessageContaining("not exact");
    assertThatThrownBy(
            study(any).setNoise(0.01).setDigits(4).setBudgets(List.of(9, 200)).build()::run)
        .hasMessageContaining("[9, 200]");
    assertThatThrownBy(() -> study(any).setNoise(Double.NaN)).hasMessageContaining("from 0 to 1");
  }

  private StudyBuilder study(Contender... contenders) {
    StudyBuilder study = Study.builder(folder).addProblem("Limited", LIMITED);
    Arrays.stream(contenders).forEach(study::addAlgorithm);
    return study;
  }

  private static Contender watching(String name, List<Outcome> seen) {
    return Fixtures.acting(
        name,
        problem -> {
          while (true) {
            seen.add(Problems.evaluate(problem, Problems.solution(problem, new double[] {0.5})));
          }
        });
  }
}
