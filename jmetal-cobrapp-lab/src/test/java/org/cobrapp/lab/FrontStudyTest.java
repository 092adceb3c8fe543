package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.util.DoubleComparator;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.lab.rivals.FrontRivals;
import org.cobrapp.lab.rivals.Rivals;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.GenerateFriedmanTestTables;

class FrontStudyTest {
  /** Scaled, its objectives are x and 1 − x. Points beyond x = 1 are infeasible. */
  private static final ConstrainedProblem LINE =
      Fixtures.problem(
          "line",
          Task.builder().real("x", 0, 2).minimize("a").minimize("b").atMost("g", 1).build(),
          p -> Outcome.of(new double[] {5 + 10 * p[0], -100 * p[0]}, p[0]));

  private static final double[][] FRONT = {{5, 0}, {10, -50}, {15, -100}};

  /** The three steps below the corner at 1.1. */
  private static final double VOLUME = 0.5 * 0.1 + 0.5 * 0.6 + 0.1 * 1.1;

  @TempDir Path folder;

  @Test
  void theScoreAndTheDistancesFollowTheirDefinitions() throws IOException {
    StudyResults results =
        study(Fixtures.scripted("half", 2, 0.5, 0.5, 0), Fixtures.scripted("lost", 2))
            .build()
            .run();

    assertThat(results.scores("half", 2)[0]).isCloseTo(0.6 * 0.6 / VOLUME, within(1e-12));
    assertThat(results.scores("half", 4)[0])
        .isCloseTo((0.6 * 0.6 + 0.5 * 0.1) / VOLUME, within(1e-12));
    assertThat(results.scores("lost", 4)).containsExactly(0);
    assertThat(Fixtures.results(folder, "front_size", "igd_plus", "epsilon"))
        .containsExactly("1," + 1 / 3.0 + ",0.5", "2," + 0.5 / 3 + ",0.5", "0,,", "0,,");
    assertThat(folder.resolve("data/half/line/FUN0.csv")).hasContent("10.0,-50.0\n5.0,-0.0");
    assertThat(folder.resolve("data/lost/line/EP")).hasContent("2.0");
  }

  @Test
  void aDominatedDesignLeavesTheFrontAndAllRunsStandInForAnUnknownOne() throws IOException {
    ConstrainedProblem peak =
        Fixtures.problem(
            "peak",
            Task.builder().real("x", -1, 2).minimize("a").minimize("b").build(),
            p -> Outcome.of(new double[] {Math.abs(p[0]), Math.abs(1 - p[0])}));

    StudyResults results =
        Study.builder(folder)
            .addProblem("Peak", peak)
            .addAlgorithm(Fixtures.scripted("ends", 2, -1, 0, 1))
            .addAlgorithm(Fixtures.scripted("middle", 0.5))
            .setBudgets(List.of(2, 3, 4))
            .build()
            .run();

    assertThat(Fixtures.results(folder, "front_size")).startsWith("2", "1", "2");
    assertThat(results.scores("ends", 4)[0]).isCloseTo(0.21 / VOLUME, within(1e-12));
  }

  @Test
  void jMetalComputesTheSameIndicatorsAndRanksByThem() throws IOException {
    Study study =
        study(Fixtures.scripted("even", 0, 0.5, 1), Fixtures.scripted("poor", 0.1))
            .setRuns(2)
            .build();
    study.run();
    List<String> files = List.of("Error", "IGD+", "EP");
    List<Double> own = firstValues(files);
    var experiment = new GenerateJMetalLayout(study).experiment();

    new ComputeQualityIndicators<>(experiment).run();
    new GenerateFriedmanTestTables<>(experiment).run();

    assertThat(firstValues(files))
        .usingComparatorForType(new DoubleComparator(1e-12), Double.class)
        .containsExactlyElementsOf(own);
    assertThat(files)
        .allSatisfy(
            name ->
                assertThat(folder.resolve("latex/FriedmanTest" + name + ".tex"))
                    .content()
                    .contains("even&1.0", "poor&2.0"));
  }

  @Test
  void aClusterGivesTheSameFronts() throws IOException {
    StudyResults local = rivals(folder.resolve("local")).run();

    StudyResults remote =
        rivals(folder)
            .runOn(
                (worker, tickets, finished) ->
                    tickets.forEach(ticket -> finished.accept(ticket, worker.perform(ticket))),
                () -> rivals(Path.of("")),
                new StudyListener() {});

    for (String id : List.of("tr-cobra++", "nsga-ii", "sms-emoa")) {
      assertThat(remote.scores(id, 40)).isEqualTo(local.scores(id, 40));
      assertThat(remote.scores(id, 40)[0]).as(id).isGreaterThan(0.7);
    }
  }

  @Test
  void whatDoesNotFitSeveralObjectivesIsRefused() {
    Contender any = Fixtures.scripted("any");

    assertThatThrownBy(study(Contender.of(Algorithm.SACOBRA))::build)
        .hasMessageContaining("2 objectives, which sacobra does not take");
    assertThatThrownBy(study(Rivals.cobyla())::build).hasMessageContaining("cobyla does not take");
    assertThatThrownBy(Fixtures.study(folder, FrontRivals.nsgaII())::build)
        .hasMessageContaining("one objective, which nsga-ii");
    assertThatThrownBy(study(any).addProblem("Ramp", Fixtures.ramp("ramp"))::build)
        .hasMessageContaining("'ramp' cannot be scored by HYPERVOLUME");
    assertThatThrownBy(() -> study(any).addProblem("Line", LINE, new double[][] {{0, 1}, {1}}))
        .hasMessageContaining("[1.0]; each needs 2 finite values");
  }

  private List<Double> firstValues(List<String> files) throws IOException {
    List<Double> values = new ArrayList<>();
    for (String file : files) {
      values.add(
          Double.valueOf(
              Files.readAllLines(folder.resolve("data/poor/line").resolve(file)).get(0)));
    }
    return values;
  }

  private static Study rivals(Path folder) throws IOException {
    return Study.builder(folder)
        .addProblem("Line", LINE, FRONT)
        .addAlgorithm(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
        .addAlgorithm(FrontRivals.nsgaII())
        .addAlgorithm(FrontRivals.smsEmoa())
        .setBudgets(List.of(40))
        .build();
  }

  private StudyBuilder study(Contender... contenders) {
    StudyBuilder study =
        Study.builder(folder).addProblem("Line", LINE, FRONT).setBudgets(List.of(2, 4));
    Arrays.stream(contenders).forEach(study::addAlgorithm);
    return study;
  }
}
