package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cobrapp.simulator.RunFixture.HALF_PLANE;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TellTest {
  private static final String HEADER = "trial,x,y,f,sum";
  private static final String MIXTURE =
      """
      variable = [{ name = "a", lower = 0, upper = 1 }, { name = "b", lower = 0, upper = 1 },
                  { name = "c", lower = 0, upper = 1 }]
      linear = [{ coefficients = { a = 1, b = 1, c = 1 }, equals = 1 }]
      """;

  private RunFixture at;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    at = new RunFixture(folder.resolve("run"));
  }

  @Test
  void replicatesAreAllKeptAndTellingThemAgainChangesNothing() throws IOException {
    String[] rows = {HEADER, ",1,1,2.1,2", ",1,1,1.9,2", ",1,1,2.1,2"};

    assertThat(at.tell(at.run(HALF_PLANE), rows)).isEqualTo(3);
    assertThat(at.tell(at.run(HALF_PLANE), rows)).isZero();
    assertThatThrownBy(() -> at.tell(at.run(HALF_PLANE), HEADER, "1,1,1,7,2"))
        .hasMessageContainingAll("line 2", "tell --correct", "replicate");
  }

  @Test
  void aCorrectionKeepsItsRowAndThePendingTrials() throws IOException {
    at.tell(at.run(HALF_PLANE), HEADER, ",1,1,20,2", ",2,2,8,4");
    List<String> form = at.ask(at.run(HALF_PLANE), 2);

    Summary summary = at.open(at.run(HALF_PLANE).correct(at.write("fix.csv", HEADER, "1,1,1,2,2")));

    assertThat(summary.objective()).contains(2.0);
    assertThat(at.warnings).contains("Corrected trial 1: f was 20, and is now 2");
    assertThat(at.table()).hasSize(3).element(1).asString().startsWith("1,ok,1,1,2,2");
    assertThat(at.read("run.json")).contains("\"format\" : 2");
    assertThat(at.tell(at.run(HALF_PLANE), HEADER, form.get(2).replace(",,", ",1,1"))).isOne();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEditOfTheRunsOwnTableKeepsThePendingTrials(boolean byDeletingTheJournal)
      throws IOException {
    at.tell(at.run(HALF_PLANE), HEADER, ",1,1,20,2");
    List<String> form = at.ask(at.run(HALF_PLANE), 3);
    Path table = at.write("evaluations.csv", at.read("evaluations.csv").replace(",20,", ",2,"));
    Optimization.Builder options = at.run(HALF_PLANE);
    if (byDeletingTheJournal) {
      Files.delete(at.folder.resolve("journal.jsonl"));
    } else {
      options.correct(table);
    }

    try (Optimization run = options.open()) {
      assertThat(run.pending().lines()).containsExactlyElementsOf(form);
      assertThat(run.summary().objective()).contains(2.0);
    }
    assertThat(at.ask(at.run(HALF_PLANE), 1).get(1)).startsWith("5,");
  }

  @Test
  void anAbandonedTrialGivesItsBudgetBackAndLeavesNoTrace() throws IOException {
    List<String> form = at.ask(at.run(HALF_PLANE).budget(2), 2);
    String withdrawn = form.get(2).replace(",,", ",abandoned,");

    assertThat(at.tell(at.run(HALF_PLANE), HEADER, withdrawn)).isOne();
    assertThat(at.tell(at.run(HALF_PLANE), HEADER, withdrawn)).isZero();

    assertThat(at.table()).hasSize(1);
    assertThat(at.ask(at.run(HALF_PLANE), 5))
        .containsExactly(HEADER, form.get(2).replaceFirst("2", "3"));
  }

  @Test
  void aLockedTableCatchesUpWithACorrection() throws IOException {
    at.tell(at.run(HALF_PLANE), HEADER, ",1,1,20,2");
    Path held =
        Files.createDirectory(
            at.folder.resolve("evaluations.csv.part")); // so it cannot be replaced

    at.open(at.run(HALF_PLANE).correct(at.write("fix.csv", HEADER, "1,1,1,2,2")));
    assertThat(at.warnings).anyMatch(warning -> warning.contains("catches up"));
    Files.delete(held);

    assertThat(at.open(at.run(HALF_PLANE)).objective()).contains(2.0);
    assertThat(at.table().get(1)).startsWith("1,ok,1,1,2,2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.333,0.333,0.333", "0.33,0.33,0.33", "0.667,0.167,0.167", "0.000,0.725,0.276"})
  void sharesAreAcceptedWithinTheirDigits(String shares) throws IOException {
    at.tell(at.run(MIXTURE), "a,b,c,objective", shares + ",1");

    assertThat(Summary.read(at.folder).variables().values().stream().mapToDouble(v -> v).sum())
        .isCloseTo(1, within(1e-10));
    assertThat(at.tell(at.run(MIXTURE), "a,b,c,objective", shares + ",1")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.333,0.333,0.330|0.996", "0.3,0.3,0.3|0.9"})
  void sharesThatMissByMoreAreRefusedWithTheirSumUnlessTolerated(String shares, String sum)
      throws IOException {
    assertThatThrownBy(() -> at.tell(at.run(MIXTURE), "a,b,c,objective", shares + ",1"))
        .hasMessageEndingWith("the sum is " + sum);

    at.ask(at.run(MIXTURE), 2);
    String tolerant = MIXTURE.replace("equals = 1", "equals = 1, tolerance = 0.2");
    assertThat(at.tell(at.run(tolerant), "a,b,c,objective", shares + ",1")).isOne();
    assertThatThrownBy(() -> at.run(MIXTURE).open()).hasMessageContaining("the tolerance");
    assertThat(at.open(at.run(MIXTURE).amend()).evaluations()).isOne();
  }

  @Test
  void stepsValuesAndChoicesGoOutAndComeBackAsTheyAreWritten() throws IOException {
    String bought =
        """
        variable = [{ name = "t", lower = 0.1, upper = 0.9, step = 0.1 },
                    { name = "r", values = [1, 2.2, 4.7] },
                    { name = "m", choices = ["cast iron", "=x", "1.0"] }]
        """;
    assertThat(at.ask(at.run(bought), 6).subList(1, 7))
        .allMatch(row -> row.matches("\\d,0\\.\\d,(1|2\\.2|4\\.7),(cast iron|'=x|1\\.0),"));

    at.tell(at.run(bought), "t;r;m;objective", "0,30000000000000004;2,2;1;5");

    assertThat(JSON.std.mapFrom(Summary.read(at.folder).json()))
        .containsEntry("variables", Map.of("t", 0.3, "r", 2.2, "m", "1.0"));
    assertThat(at.tell(at.run(bought), "t,r,m,objective", "0.3,1,Cast \u2170ron,6")).isOne();
    assertThatThrownBy(() -> at.tell(at.run(bought), "t,r,m,objective", "0.3,2.2,wood,5"))
        .hasMessageContaining("'m' is 'wood', but it must be one of cast iron");
    assertThatThrownBy(() -> at.tell(at.run(bought), "t,r,m,objective", "0.3,3,cast iron,5"))
        .hasMessageContaining("the nearest is 2.2");
  }

  @Test
  void severalObjectivesGiveAFrontWithItsKnee() throws IOException {
    String two =
        """
        objective = [{ name = "mass" }, { name = "life", goal = "maximize" }]
        variable = [{ name = "x", lower = 0, upper = 9 }]
        constraint = [{ name = "g" }]
        """;
    at.tell(at.run(two), "x,mass,life,g", "1,9,10,0", "2,2,8,0", "3,1,1,0", "4,3,7,0", "5,0,99,1");
    Summary summary = Summary.read(at.folder);

    assertThat(at.read("front.csv").lines())
        .containsExactly("trial,x,mass,life,g", "3,3,1,1,0", "2,2,2,8,0", "1,1,9,10,0");
    assertThat(summary.recommended().orElseThrow().trial()).hasValue(2);
    assertThat(summary.text()).containsPattern("least mass +most life +knee\n +trial +3 +1 +2\n");
    assertThat((List<?>) JSON.std.mapFrom(summary.json()).get("front"))
        .hasSize(3)
        .first()
        .isEqualTo(
            Map.of(
                "trial", 3,
                "variables", Map.of("x", 3.0),
                "objectives", Map.of("mass", 1.0, "life", 1.0),
                "constraints", Map.of("g", 0.0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e20", "1e30", "1e12"})
  void aPenaltyValueMakesNoConstraintActive(String penalty) throws IOException {
    String limited = HALF_PLANE.replace("min = 1", "max = 0");
    at.tell(
        at.run(limited),
        HEADER,
        ",0,0,1,-43280",
        ",1,0,2,-50000",
        ",0,1,3," + penalty,
        ",1,1,3," + penalty);

    assertThat(Summary.read(at.folder).text()).contains("-43280").doesNotContain("active");
  }
}
