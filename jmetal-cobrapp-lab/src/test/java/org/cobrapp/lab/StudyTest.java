package org.cobrapp.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.rivals.Rivals;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  @TempDir Path folder;

  @Test
  void countsOnlyFeasiblePointsWithinTheBoundsAndTheBudget() throws IOException {
    Fixtures.study(
            folder,
            Fixtures.scripted("greedy", 1, -0.5, 0.01, 0.5, 1e-6),
            Fixtures.scripted("lost", -1, 2))
        .build()
        .run();

    assertThat(
            Fixtures.results(
                folder,
                "algorithm",
                "problem",
                "run",
                "budget",
                "evaluations",
                "best",
                "x",
                "score"))
        .containsExactly(
            "greedy,ramp,0,2,2,1,1.0,0",
            "greedy,ramp,0,4,4,0.01,0.01,2",
            "lost,ramp,0,2,2,,,0",
            "lost,ramp,0,4,2,,,0");
    assertThat(folder.resolve("data/greedy/ramp/FUN0.csv")).hasContent("0.01");
    assertThat(folder.resolve("data/lost/ramp/FUN0.csv")).isEmptyFile();
    assertThat(folder.resolve("data/greedy/ramp/Error")).hasContent("0.01");
    assertThat(Files.readAllLines(folder.resolve("QualityIndicatorSummary.csv")))
        .containsExactly(
            "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue",
            "greedy,ramp,Error,0,0.01",
            "lost,ramp,Error,0,1");
  }

  @Test
  void anAlgorithmSeesNeitherTheOptimumNorTheName() throws IOException {
    List<String> seen = new ArrayList<>();
    Fixtures.study(
            folder,
            Fixtures.acting(
                "spy", problem -> seen.add(problem.name() + " " + problem.optimum().isPresent())))
        .build()
        .run();

    assertThat(seen).containsExactly("problem false");
  }

  @Test
  void aCrashIsReportedEverywhereAndTriedAgainWhileFinishedRunsAreNot() throws IOException {
    List<String> heard = new ArrayList<>();
    Contender crashing =
        Fixtures.acting(
            "shaky",
            problem -> {
              throw new AssertionError("out of bounds");
            });
    StudyResults results =
        Fixtures.study(folder, crashing, Fixtures.scripted("steady", 0.1))
            .build()
            .run(
                new StudyListener() {
                  @Override
                  public void crashed(String run, Throwable cause) {
                    heard.add(run);
                  }
                });

    assertThat(heard).containsExactly("shaky on ramp, run 0");
    assertThat(results.crashes()).singleElement().asString().contains("out of bounds");
    assertThat(results.text()).contains("(1 crashed)");
    assertThat(folder.resolve("latex/scores-4.tex")).content().contains("(1 crashed)");
    assertThat(Fixtures.results(folder, "score", "error"))
        .startsWith(",java.lang.AssertionError: out of bounds");

    StudyResults resumed =
        Fixtures.study(folder, Fixtures.scripted("shaky", 0.001), Fixtures.scripted("steady", 1))
            .build()
            .run();
    assertThat(resumed.crashes()).isEmpty();
    assertThat(resumed.scores("shaky", 4)).containsExactly(3);
    assertThat(resumed.scores("steady", 4)).containsExactly(1);
  }

  @Test
  void threadsOrderAndADamagedRunChangeNoResult() throws IOException {
    Contender cobra = Contender.of(Algorithm.COBRA);
    Contender learned = Contender.of(Algorithm.COBRA_PLUS_PLUS);
    Path other = folder.resolve("other");
    Fixtures.study(folder, cobra, learned).setRuns(4).setThreads(1).build().run();
    Study parallel = Fixtures.study(other, learned, cobra).setRuns(4).setThreads(4).build();
    parallel.run();
    Files.writeString(other.resolve("runs/COBRAPP/ramp/2.json"), "{\"evaluations\":4}");
    parallel.run();

    String[] columns = {"algorithm", "run", "budget", "x"};
    assertThat(Fixtures.results(other, columns))
        .containsExactlyInAnyOrderElementsOf(Fixtures.results(folder, columns));
  }

  @Test
  void eachProblemAndRunHasItsOwnSeed() throws IOException {
    Contender any = Fixtures.scripted("any");
    List<PlannedRun> runs =
        Fixtures.study(folder, any)
            .addProblem("Ramp", Fixtures.ramp("ramp2"))
            .setRuns(50)
            .build()
            .runs();

    assertThat(runs.stream().flatMap(run -> Stream.of(run.seed(1), run.seed(2))))
        .hasSize(200)
        .doesNotHaveDuplicates();
  }

  @Test
  void changedSettingsNeverMixWithStoredRuns() throws IOException {
    Contender learned = Contender.of(Algorithm.COBRA_PLUS_PLUS);
    Fixtures.study(folder, learned).build().run();
    String before = Files.readString(folder.resolve("results.csv"));

    assertThatThrownBy(Fixtures.study(folder, learned).setSeed(2).build()::run)
        .hasMessageContaining("the seed 1, not 2");
    assertThatThrownBy(Fixtures.study(folder, learned).setBudgets(List.of(9)).build()::run)
        .hasMessageContaining("largest budget 4, not 9");
    assertThatThrownBy(
            Fixtures.study(
                        folder,
                        Contender.of(Algorithm.COBRA_PLUS_PLUS, Policy.shipped("cobra++", 10)))
                    .build()
                ::run)
        .hasMessageContaining("cobra++ (default), not cobra++ (policy");
    Files.writeString(folder.resolve("study.json"), "{\"format\": 3}");
    assertThatThrownBy(Fixtures.study(folder, learned).build()::run)
        .hasMessageContaining("format '3'");
    assertThat(folder.resolve("results.csv")).hasContent(before);
  }

  @Test
  void aRunThatIsCutShortOrLostStopsTheStudyAndIsNotStored() throws IOException {
    Study interrupted =
        Fixtures.study(folder, Fixtures.acting("a", problem -> Thread.currentThread().interrupt()))
            .build();

    assertThatThrownBy(interrupted::run).hasMessageContaining("Interrupted in a on ramp");
    assertThatThrownBy(
            () ->
                interrupted.runOn(
                    (worker, tickets, finished) -> {}, () -> interrupted, new StudyListener() {}))
        .hasMessageContaining("without 1 runs");
    assertThat(folder.resolve("runs")).doesNotExist();
  }

  @Test
  void aChangedProblemOrALostManifestIsRefused() throws IOException {
    Contender any = Fixtures.scripted("any", 0.5);
    Fixtures.study(folder, any).build().run();
    ConstrainedProblem wider =
        new AbstractConstrainedProblem("ramp", Task.builder().real("x", -2, 2).start(1).build()) {
          @Override
          protected Outcome outcomeAt(double[] p) {
            return Outcome.of(p[0]);
          }
        };

    assertThatThrownBy(
            Study.builder(folder)
                    .addAlgorithm(any)
                    .addProblem("Ramp", wider)
                    .setBudgets(List.of(4))
                    .build()
                ::run)
        .hasMessageContaining("other bounds");
    Files.delete(folder.resolve("study.json"));
    assertThatThrownBy(Fixtures.study(folder, any).build()::run)
        .hasMessageContaining("no study.json");
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    Study study = Fixtures.study(folder, Fixtures.scripted("a", 1)).build();
    Closeable claim = new StudyFolder(study).claim(warning -> {});
    try (claim) {
      assertThatThrownBy(study::run).hasMessageContaining("in use");
    }
  }

  @Test
  void refusesAStudyThatCannotBeToldApartOrScored() {
    assertThatThrownBy(
            Fixtures.study(folder, Fixtures.scripted("a b"), Fixtures.scripted("A-B"))::build)
        .hasMessageContaining("'AB' twice");
    assertThatThrownBy(Fixtures.study(folder)::build).hasMessageContaining("no algorithm");
    assertThatThrownBy(Fixtures.study(folder, Fixtures.scripted("a")).setReference("b")::build)
        .hasMessageContaining("'b' is not among");
  }

  @Test
  void withoutAnOptimumTheBestValueFoundStandsIn() throws IOException {
    StudyResults results =
        Study.builder(folder)
            .addProblem(
                "Hidden",
                Fixtures.problem(
                    "r",
                    Task.builder().real("x", -1, 1).inequality("g").start(1).build(),
                    p -> Outcome.of(p[0], -p[0])))
            .addAlgorithm(Fixtures.scripted("near", 0.5))
            .addAlgorithm(Fixtures.scripted("far", 0.55))
            .setBudgets(List.of(1))
            .build()
            .run();

    assertThat(results.scores("far", 1)[0]).isCloseTo(1, within(1e-9)); // (1 − 0.5) / (0.55 − 0.5)
  }

  @Test
  void aProblemWithoutAStartGetsARandomOneThatPairedRunsShare() throws IOException {
    Study.builder(folder)
        .addProblem(
            "Bowl",
            Fixtures.problem(
                "bowl", Task.builder().real("x", -1, 1).build(), p -> Outcome.of(p[0] * p[0])))
        .addAlgorithm(Contender.of(Algorithm.TR_COBRA_PLUS_PLUS))
        .addAlgorithm(Rivals.cobyla())
        .setBudgets(List.of(1))
        .setRuns(3)
        .build()
        .run();

    List<String> starts = Fixtures.results(folder, "x");
    assertThat(starts.subList(0, 3))
        .doesNotHaveDuplicates()
        .doesNotContain("0.0")
        .isEqualTo(starts.subList(3, 6));
  }

  @Test
  void budgetsPerVariableGrowWithEachProblem() throws IOException {
    Task cube = Task.builder().real("x", 0, 1).real("y", 0, 1).real("z", 0, 1).build();
    StudyBuilder study =
        Fixtures.study(folder, Rivals.random())
            .addProblem("Cube", Fixtures.problem("cube", cube, p -> Outcome.of(p[0])));

    StudyResults results = study.setBudgetsPerVariable(true).build().run();

    assertThat(Fixtures.results(folder, "budget", "evaluations"))
        .containsExactly("2,2", "4,4", "2,6", "4,12");
    assertThat(results.text()).contains("after 4 evaluations per variable");
    assertThat(results.scores("random", 4)[1])
        .isEqualTo(8); // its own best stands in for the optimum
    assertThatThrownBy(study.setBudgetsPerVariable(false).build()::run)
        .hasMessageContaining("budget 4 per variable, not 4");
  }

  @Test
  void additionsMakeOnlyTheMissingRuns() throws IOException {
    AtomicInteger made = new AtomicInteger();
    Contender counted =
        Fixtures.acting(
            "counted",
            problem -> {
              made.incrementAndGet();
              problem.evaluate(problem.createSolution());
            });
    Fixtures.study(folder, counted).setRuns(2).build().run();

    Fixtures.study(folder, Rivals.random(), counted)
        .addProblem("Ramp", Fixtures.ramp("second"))
        .setRuns(3)
        .build()
        .run();

    assertThat(made).hasValue(2 * 3);
  }

  @Test
  void aFolderOfFormat1OpensWithoutANewRun() throws IOException {
    Fixtures.copyFormat1(folder);

    StudyResults results = Fixtures.study(folder, Fixtures.scripted("old")).build().run();

    assertThat(results.scores("old", 2)).containsExactly(1);
    assertThat(Fixtures.results(folder, "best", "failed")).containsExactly("0.1,0", "0.001,1");
    assertThat(folder.resolve("study.json")).content().contains("\"format\" : 1");
  }

  @ParameterizedTest
  @CsvSource({
    "RELATIVE_IMPROVEMENT, 5.001, 15, 5, 4", "RELATIVE_IMPROVEMENT, 99, 15, 5, 0",
        "RELATIVE_IMPROVEMENT, 5, 15, 5, 9", "RELATIVE_IMPROVEMENT, Infinity, 15, 5, 0",
    "CORRECT_DIGITS, -999.9, 0, -1000, 4", "CORRECT_DIGITS, 0.51, 0, 0.5, 2",
        "CORRECT_DIGITS, 0, 0, 0.5, 8", "CORRECT_DIGITS, Infinity, 0, 1, 0"
  })
  void scoresFollowTheirDefinitions(
      Score score, double best, double start, double optimum, double expected) {
    assertThat(score.of(best, start, optimum)).isCloseTo(expected, within(1e-9));
  }
}
