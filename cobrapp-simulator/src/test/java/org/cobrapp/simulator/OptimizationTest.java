package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.problem.ProblemFile;
import org.cobrapp.simulator.program.CannotStartException;
import org.cobrapp.simulator.program.Simulator;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class OptimizationTest {
  /** The greatest x + y in the unit disc is √2. */
  private static final Simulator DISC =
      (p, scratch) -> new double[] {p[0] + p[1], p[0] * p[0] + p[1] * p[1]};

  private static final Simulator UNUSED =
      (p, scratch) -> {
        throw new CannotStartException("evaluated again", new IOException());
      };

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void keepsEveryWorkerBusyWhileOneIsSlow(Algorithm algorithm) throws IOException {
    CountDownLatch others = new CountDownLatch(20);
    CyclicBarrier together = new CyclicBarrier(3);
    AtomicInteger calls = new AtomicInteger();
    Summary summary =
        optimize(
            run(folder, 70).algorithm(algorithm).workers(3),
            (p, scratch) -> {
              int call = calls.incrementAndGet();
              if (call <= 3) {
                together.await();
              }
              if (call == 1) {
                others.await();
              }
              others.countDown();
              return DISC.simulate(p, scratch);
            });
    assertThat(calls).hasValue(70);
    assertThat(summary.objective().orElseThrow()).isBetween(1.4, Math.sqrt(2) + 1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void aRunCutAnywhereInItsJournalEndsAsAnUnbrokenOne(Algorithm algorithm) throws IOException {
    Simulator failing =
        (p, scratch) -> p[0] < -0.7 ? new double[] {Double.NaN, 0} : DISC.simulate(p, scratch);
    optimize(run(folder, 16).algorithm(algorithm), failing);
    List<String> unbroken = results(folder);
    SplittableRandom random = new SplittableRandom(1);
    for (int cut = 0; cut < 4; cut++) {
      String journal = Files.readString(folder.resolve("journal.jsonl"));
      String torn = journal.substring(0, random.nextInt(journal.length()));
      int kept =
          (int)
              torn.substring(0, torn.lastIndexOf('\n') + 1)
                  .lines()
                  .filter(line -> !line.contains("pending"))
                  .count();
      Files.writeString(folder.resolve("journal.jsonl"), torn);
      Files.write(
          folder.resolve("evaluations.csv"),
          Files.readAllLines(folder.resolve("evaluations.csv")).subList(0, Math.max(1, kept)));
      AtomicInteger calls = new AtomicInteger();
      optimize(
          run(folder, 16),
          (p, scratch) -> {
            calls.incrementAndGet();
            return failing.simulate(p, scratch);
          });
      assertThat(calls).hasValue(16 - kept);
      assertThat(results(folder)).isEqualTo(unbroken);
    }
  }

  @Test
  void aFaultInOneWorkerLetsTheOthersPaidEvaluationFinish() throws IOException {
    CountDownLatch faulted = new CountDownLatch(1);
    Simulator shaky =
        (p, scratch) -> {
          if (scratch.endsWith("0002")) {
            faulted.countDown();
            throw new OutOfMemoryError("solver");
          }
          faulted.await();
          Thread.sleep(100);
          return DISC.simulate(p, scratch);
        };

    assertThatThrownBy(() -> optimize(run(folder, 2).workers(2), shaky))
        .hasMessageContaining("OutOfMemoryError");

    assertThat(Summary.read(folder).evaluations()).isEqualTo(1);
    assertThat(optimize(run(folder, 2), DISC).failed()).isZero();
  }

  @Test
  void aTableThatAnotherProgramHoldsCatchesUpLater() throws IOException {
    Path table = folder.resolve("evaluations.csv");
    List<String> warnings = new ArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void warned(String message) {
            warnings.add(message);
          }
        };
    try (Optimization run = run(folder, 4).listener(listener).open()) {
      Files.delete(table);
      Files.createDirectory(table); // as unwritable as a file that Excel has open
      run.optimize(DISC);
    }
    Files.delete(table);

    optimize(run(folder, 4), UNUSED);

    assertThat(warnings).singleElement().asString().contains("catches up");
    assertThat(Files.readAllLines(table)).hasSize(1 + 4);
  }

  @Test
  void aStoredPolicyServesTheResumedRun() throws IOException {
    Policy policy = Policy.shipped("cobra++", 40);
    optimize(run(folder, 7).algorithm(Algorithm.COBRA_PLUS_PLUS).policy(policy), DISC);

    assertThat(optimize(run(folder, 9), DISC).evaluations()).isEqualTo(9);
    assertThat(folder.resolve("run.json")).content().contains(policy.checksum());
  }

  @Test
  void aManifestThatIsLaterDamagedOrLostIsRefusedAndTheResultsStay() throws IOException {
    optimize(run(folder, 3), DISC);
    Path manifest = folder.resolve("run.json");
    List<String> before = results(folder);

    Files.writeString(manifest, "{\"format\": 2}");
    assertThatThrownBy(() -> run(folder, 3).open()).hasMessageContaining("format 2");
    Files.writeString(manifest, "{\"form");
    assertThatThrownBy(() -> run(folder, 3).open()).hasMessageContaining("damaged");
    Files.delete(manifest);
    assertThatThrownBy(() -> run(folder, 3).open()).hasMessageContaining("no run.json");
    assertThat(results(folder)).isEqualTo(before);
  }

  @Test
  void aSecondUserOrAChangedProblemIsRefusedAndNothingIsOverwritten() throws IOException {
    try (Optimization first = run(folder, 5).open()) {
      first.optimize(DISC);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> run(folder, 5).open())
          .withMessageContaining("in use");
    }
    String before = Files.readString(folder.resolve("run.json")) + results(folder);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Optimization.builder(problem("width", "y", "disc"), folder).open())
        .withMessageContainingAll("variable 1 was 'x in", "now 'width in");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(folder, 9).seed(2).open())
        .withMessageContaining("the seed was 1");
    assertThat(Files.readString(folder.resolve("run.json")) + results(folder)).isEqualTo(before);
  }

  @Test
  void aTableThatASpreadsheetRoundedIsRestoredAndAnEditedOneRefused() throws IOException {
    optimize(run(folder, 12), DISC);
    Path table = folder.resolve("evaluations.csv");
    String clean = Files.readString(table);
    String rounded =
        Pattern.compile("\\d+\\.\\d{7,}")
            .matcher(clean)
            .replaceAll(
                number -> String.format(Locale.ROOT, "%.5E", Double.parseDouble(number.group())));
    Files.writeString(
        table,
        "\uFEFF"
            + rounded
                .replace(',', ';')
                .replace('.', ',')
                .replace("\n", "\r\n")
                .replace("true", "WAHR"));
    optimize(run(folder, 12), UNUSED);
    assertThat(table).hasContent(clean);
    Files.writeString(table, clean.replace("1,ok,0,0,0,", "1,ok,0,0,77,"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(folder, 12).open())
        .withMessageContaining("line 2: this is not what the run recorded");
    Files.delete(folder.resolve("journal.jsonl"));
    assertThat(optimize(run(folder, 12), UNUSED).objective()).contains(77.0);
  }

  @Test
  void anEarlierTableIsAWarmStartThatCostsNothing() throws IOException {
    Summary first = optimize(run(folder.resolve("a"), 30), DISC);
    Summary second =
        optimize(
            run(folder.resolve("b"), 1).warmStart(folder.resolve("a/evaluations.csv")),
            (p, scratch) -> new double[] {0, 0});
    assertThat(second.evaluations()).isEqualTo(1);
    assertThat(second.variables()).isEqualTo(first.variables());
    assertThat(Summary.read(folder.resolve("b")).objective()).isEqualTo(first.objective());
  }

  @Test
  void afterTheTimeLimitAnEvaluationFinishesAndNoneBegins() throws IOException {
    Summary summary =
        optimize(
            run(folder, 50).timeLimit(Duration.ofSeconds(2)),
            (p, scratch) -> {
              Thread.sleep(2_100);
              return DISC.simulate(p, scratch);
            });
    assertThat(summary.status()).isEqualTo(RunStatus.TIME_LIMIT);
    assertThat(summary.evaluations()).isEqualTo(1);
  }

  @Test
  void aMendedSimulatorBeginsAgain() throws IOException {
    Summary broken =
        optimize(
            run(folder, 50),
            (p, scratch) -> {
              throw new IOException("no licence");
            });
    assertThat(broken.status()).isEqualTo(RunStatus.ALWAYS_FAILING);
    assertThat(broken.text()).contains("20 of 50", "no licence");
    assertThat(optimize(run(folder, 5).retryIfAlwaysFailing(), DISC).failed()).isZero();
    assertThat(folder.resolve("failed-1/evaluations.csv")).content().contains("no licence");
  }

  @Test
  void namesStayText() throws IOException {
    Problem problem = problem("=1+1", "<b>", "Länge, a_b & 50% \"$(x)\"");
    optimize(Optimization.builder(problem, folder).budget(9), DISC);
    assertThat(folder.resolve("evaluations.csv"))
        .content(StandardCharsets.UTF_8)
        .contains(",'=1+1,<b>,");
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("&lt;b&gt;", "Länge, a_b &amp; 50%")
        .doesNotContain("<b>");
    Files.delete(folder.resolve("journal.jsonl"));
    assertThat(optimize(Optimization.builder(problem, folder), UNUSED).variables())
        .containsOnlyKeys("=1+1", "<b>");
  }

  @Test
  void aFolderOfFormatOneOpensWholeAndGoesOn() throws Exception {
    Path fixture = Path.of(getClass().getResource("format-1").toURI());
    try (Stream<Path> files = Files.list(fixture)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    List<String> stored = Files.readAllLines(folder.resolve("evaluations.csv"));
    Summary summary = Summary.read(folder);
    assertThat(List.of(summary.evaluations(), summary.failed(), summary.pending()))
        .containsExactly(3, 1, 1);
    assertThat(summary.variables()).containsExactly(Map.entry("Länge", 4.0), Map.entry("n", 2.0));
    optimize(
        Optimization.builder(ProblemFile.read(folder.resolve("problem.toml")).problem(), folder),
        (p, scratch) -> new double[] {p[0], 2, 5});
    assertThat(Files.readAllLines(folder.resolve("evaluations.csv")))
        .hasSize(1 + 8)
        .startsWith(stored.toArray(String[]::new));
  }

  private static Problem problem(String x, String y, String limit) {
    return Problem.builder()
        .variable(Variable.real(x, -2, 2))
        .variable(Variable.real(y, -2, 2))
        .maximize("sum")
        .constraint(Limit.atMost(limit, 1))
        .build();
  }

  private static Optimization.Builder run(Path folder, int budget) {
    return Optimization.builder(problem("x", "y", "disc"), folder).budget(budget);
  }

  private static Summary optimize(Optimization.Builder options, Simulator simulator)
      throws IOException {
    try (Optimization run = options.open()) {
      return run.optimize(simulator);
    }
  }

  /** Returns the table's rows without their times. */
  private static List<String> results(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("evaluations.csv")).stream()
        .map(row -> row.replaceFirst("(true|false),[\\d.]+", "$1"))
        .toList();
  }
}
