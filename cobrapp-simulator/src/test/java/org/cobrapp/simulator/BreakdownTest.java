package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cobrapp.simulator.RunFixture.HALF_PLANE;
import static org.cobrapp.simulator.RunFixture.SQUARES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.cobrapp.simulator.program.Simulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BreakdownTest {
  private RunFixture at;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    at = new RunFixture(folder.resolve("run"));
  }

  @ParameterizedTest
  @CsvSource({"1, 60", "4, 60", "1, 14"})
  void anOutageStopsTheRunAndCostsNoBudget(int workers, int budget) throws IOException {
    AtomicInteger licences = new AtomicInteger(8);
    Simulator licensed =
        (p, scratch) -> {
          if (licences.getAndDecrement() <= 0) {
            throw new IOException("no licence");
          }
          return SQUARES.simulate(p, scratch);
        };

    Summary stopped = at.optimize(at.run(HALF_PLANE).budget(budget).workers(workers), licensed);

    assertThat(stopped.status()).isEqualTo(RunStatus.OUTAGE);
    assertThat(stopped.lastFailure()).contains("no licence");
    assertThat(stopped.evaluations() - stopped.failed()).isEqualTo(8);
    assertThat(stopped.failed()).isLessThan(workers);
    assertThat(at.table()).hasSize(1 + stopped.evaluations());
  }

  @Test
  void afterAnOutageTheRunGoesOnAsAnUnbrokenOne() throws IOException {
    RunFixture unbroken = new RunFixture(at.folder.resolveSibling("unbroken"));
    unbroken.optimize(unbroken.run(HALF_PLANE).budget(14), SQUARES);
    at.optimize(
        at.run(HALF_PLANE).budget(14),
        (p, s) -> at.calls.size() > 7 ? new double[0] : SQUARES.simulate(p, s));
    at.calls.subList(7, at.calls.size()).clear();

    assertThat(at.optimize(at.run(HALF_PLANE).retryIfAlwaysFailing(), SQUARES).failed()).isZero();

    assertThat(at.calls).isEqualTo(unbroken.calls);
  }

  @Test
  void failuresThatAreThePointsFaultStayAndTheRepeatCostsBudget() throws IOException {
    Simulator onlyTheCentre =
        (p, s) -> p[0] == 0 && p[1] == 0 ? new double[] {0, 1} : new double[0];

    Summary summary = at.optimize(at.run(HALF_PLANE).budget(20), onlyTheCentre);

    assertThat(summary.status()).isEqualTo(RunStatus.BUDGET_SPENT);
    assertThat(at.calls).hasSize(20);
    assertThat(summary.failed()).isEqualTo(18);
    assertThat(at.table().get(12)).contains("repeats trial 1");
  }

  @Test
  void aRetryHasTheSamePointAndCostsNoBudget() throws IOException {
    Simulator flaky =
        (p, s) -> at.calls.size() % 3 == 0 ? SQUARES.simulate(p, s) : new double[] {Double.NaN, 0};

    Summary summary = at.optimize(at.run(HALF_PLANE).budget(4).retries(2), flaky);

    assertThat(List.of(summary.evaluations(), summary.failed())).containsExactly(4, 0);
    assertThat(at.calls).hasSize(12);
    assertThat(Set.copyOf(at.calls)).hasSize(4);
    assertThat(at.table().get(1)).contains("retry 2, after: f is NaN");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, 1e20})
  void knownOutputsAreStoredCountedAndLeadToTheFeasibleRegion(double unknown) throws IOException {
    String corner = HALF_PLANE.replace("min = 1", "min = 3.9"); // 1 part in 3,200 of the box
    Simulator skipping =
        (p, s) -> p[0] + p[1] < 3.9 ? new double[] {unknown, p[0] + p[1]} : SQUARES.simulate(p, s);

    Summary summary = at.optimize(at.run(corner).budget(25), skipping);

    long skipped = at.calls.stream().filter(p -> p.get(0) + p.get(1) < 3.9).count();
    assertThat(summary.isFeasible()).isTrue();
    assertThat(List.of(summary.failed(), summary.partial())).containsOnly((int) skipped);
    assertThat(at.table().get(1)).containsPattern("^1,\\w+,0,0,(|1e20),0,false");
    assertThat(Summary.read(at.folder).json()).isEqualTo(summary.json());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunTakesOverACheckUnlessTheSimulatorHasChanged(boolean changed) throws Exception {
    at.run(HALF_PLANE)
        .check(
            new Simulator() {
              @Override
              public double[] simulate(double[] point, Path scratch) throws IOException {
                Files.writeString(scratch.resolve("log"), "checked");
                return new double[] {-7, 1};
              }

              @Override
              public String fingerprint() {
                return changed ? "older" : "";
              }
            });

    Summary summary = at.optimize(at.run(HALF_PLANE).seed(9).budget(3), SQUARES);

    assertThat(at.calls).hasSize(changed ? 3 : 2);
    assertThat(summary.objective().equals(Optional.of(-7.0))).isEqualTo(!changed);
    assertThat(Files.exists(at.folder.resolve("trials/0001/log"))).isEqualTo(!changed);
  }

  @Test
  void aSimulatorsRoundingIsRecordedAndRepeatsNoPointAlsoAfterAResume() throws IOException {
    Simulator twoDecimals =
        new Simulator() {
          @Override
          public double[] simulate(double[] point, Path scratch) throws Exception {
            return SQUARES.simulate(point, scratch);
          }

          @Override
          public double[] asWritten(double[] point, Predicate<double[]> isNew) {
            double[] written = Arrays.stream(point).map(v -> Math.rint(100 * v) / 100).toArray();
            while (!isNew.test(written)) {
              written[0] = Math.rint(100 * written[0] - Math.copySign(1, point[0])) / 100;
            }
            return written;
          }
        };
    for (int budget : List.of(3, 20)) {
      try (Optimization run = at.run(HALF_PLANE).budget(budget).open()) {
        run.optimize(twoDecimals);
      }
    }

    assertThat(at.table().stream().skip(1).map(row -> List.of(row.split(",")).subList(2, 4)))
        .hasSize(20)
        .doesNotHaveDuplicates()
        .allMatch(point -> point.stream().allMatch(value -> value.matches("-?\\d(\\.\\d\\d?)?")));
  }
}
