package org.cobrapp.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cobrapp.simulator.RunFixture.HALF_PLANE;
import static org.cobrapp.simulator.RunFixture.SQUARES;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cobrapp.Algorithm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmendmentTest {
  private static final String HEADER = "trial,x,y,f,sum";
  private RunFixture at;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    at = new RunFixture(folder.resolve("run"));
  }

  @Test
  void otherBoundsAndLimitsKeepEveryEvaluationAndLeadToTheNewOptimum() throws IOException {
    at.optimize(at.run(HALF_PLANE).budget(14), SQUARES);
    String changed =
        HALF_PLANE.replaceFirst("lower = -2", "lower = 1.5").replace("min = 1", "min = 2");
    assertThatThrownBy(() -> at.run(changed).open()).hasMessageContaining("--amend");

    Summary summary = at.optimize(at.run(changed).amend().budget(34), SQUARES);

    assertThat(summary.objective().orElseThrow()).isCloseTo(1.5 * 1.5 + 0.5 * 0.5, within(1e-3));
    assertThat(at.calls).hasSize(34).doesNotHaveDuplicates();
    assertThat(at.calls.subList(14, 34)).allMatch(point -> point.get(0) >= 1.5);
    assertThat(at.table()).hasSize(1 + 34);
    String change = "constraint 1 was 'sum >= 1', and is now 'sum >= 2'";
    assertThat(at.warnings).singleElement().asString().contains(change, "no longer allows");
    assertThat(at.read("run.json")).contains(change, "\"format\" : 2", "\"after_trial\" : 14");
    assertThat(at.open(at.run(changed).amend()).json()).isEqualTo(summary.json());
    assertThat(at.warnings).hasSize(1);
  }

  @Test
  void aNewVariableNeedsItsEarlierValueOnce() throws IOException {
    at.tell(at.run(HALF_PLANE), HEADER, ",1,0,1,1");
    String added =
        HALF_PLANE.replace("variable = [", "variable = [{ name = 'z', lower = 0, upper = 5 },");
    assertThatThrownBy(() -> at.run(added).amend().open())
        .hasMessageContainingAll("'z' is new", "was = 3");

    at.open(at.run(added.replace("upper = 5", "upper = 5, was = 3")).amend());

    assertThat(at.open(at.run(added)).variables()).isEqualTo(Map.of("z", 3.0, "x", 1.0, "y", 0.0));
    assertThat(at.tell(at.run(added), HEADER, ",1,0,1,1")).isZero();
  }

  @Test
  void anAddedConstraintIsUnknownUntilItIsToldOrHasAFormula() throws IOException {
    at.tell(at.run(HALF_PLANE), HEADER, ",1,0,1,1", ",1,1,2,2");
    String measured = HALF_PLANE.replace("min = 1 }", "min = 1 }, { name = 'heat', max = 5 }");

    Summary unknown = at.open(at.run(measured).amend());
    assertThat(unknown.recommended()).isEmpty();
    assertThat(List.of(unknown.evaluations(), unknown.failed())).containsExactly(2, 0);
    assertThat(at.table().get(1)).startsWith("1,incomplete,1,0,1,1,,false");

    assertThat(at.tell(at.run(measured), HEADER + ",heat", "1,1,0,1,1,", "2,1,1,2,2,4")).isOne();
    assertThat(Summary.read(at.folder).objective()).contains(2.0);
    Summary computed =
        at.open(at.run(measured.replace("max = 5", "max = 5, formula = '3 * x + y'")).amend());
    assertThat(computed.constraints()).isEqualTo(Map.of("sum", 1.0, "heat", 3.0));
  }

  @Test
  void aDroppedConstraintFreesTheRowsThatLackedItAndComesBackWhole() throws IOException {
    at.tell(at.run(HALF_PLANE), HEADER, ",1,0,1,1", ",0,0,0.1,nan", ",0.5,0,0.25,0.5");
    List<String> before = at.table();

    Summary free = at.open(at.run(HALF_PLANE.replaceFirst("constraint.*", "")).amend());
    assertThat(free.objective()).contains(0.1);

    at.open(at.run(HALF_PLANE).amend());
    assertThat(at.table()).isEqualTo(before);
  }

  @Test
  void resultsThatDependedOnADroppedVariableAreKeptButNeverTheAnswer() throws IOException {
    at.tell(at.run(HALF_PLANE), HEADER, ",0.5,0.5,0.5,1", ",2,2,8,4");
    String onlyX = HALF_PLANE.replace(", { name = \"y\", lower = -2, upper = 2 }", "");

    Summary summary =
        at.optimize(at.run(onlyX).amend().budget(14), (p, s) -> new double[] {p[0] * p[0], p[0]});

    assertThat(summary.objective().orElseThrow()).isCloseTo(1, within(1e-3));
    assertThat(at.calls).hasSize(12).startsWith(List.of(0.5));
    assertThat(at.table().get(1)).isEqualTo("1,outdated,0.5,0.5,1,false,0,made with y = 0.5");
    Files.delete(at.folder.resolve("journal.jsonl"));
    assertThat(at.open(at.run(onlyX)).json()).isEqualTo(summary.json());
  }

  @Test
  void choicesAreCarriedOverByName() throws IOException {
    String metals = "variable = [{ name = 'metal', choices = ['steel', 'tin', 'lead'] }]";
    at.tell(at.run(metals), "metal,objective", "steel,3", "TIN,2", "lead,1");
    String others = metals.replace("'steel', 'tin', 'lead'", "'tin', 'zinc', 'steel'");

    Summary summary = at.open(at.run(others).amend());

    assertThat(summary.recommended().orElseThrow().choices()).isEqualTo(Map.of("metal", "tin"));
    assertThat(at.table().get(3)).isEqualTo("3,outdated,,1,false,0,made with metal = lead");
    assertThat(at.ask(at.run(others), 2)).containsExactly("trial,metal,objective", "4,zinc,");
    at.open(at.run(others).warmStart(at.write("old.csv", "metal,objective", "lead,1", "tin,2")));
    assertThat(at.warnings).anyMatch(text -> text.matches("Left out 1 .* 'metal' is 'lead'.*"));
  }

  @Test
  void aPendingTrialOutsideTheNewBoundsCanBeToldButIsNotRun() throws IOException {
    List<String> form = at.ask(at.run(HALF_PLANE), 2);
    String far = HALF_PLANE.replace("lower = -2, upper = 2", "lower = 5, upper = 6");

    assertThat(at.tell(at.run(far).amend(), HEADER, form.get(1).replace(",,", ",0,1"))).isOne();
    Summary summary = at.optimize(at.run(far).budget(3), SQUARES);

    assertThat(at.calls).hasSize(2).allMatch(point -> point.get(0) >= 5);
    assertThat(summary.objective().orElseThrow()).isGreaterThanOrEqualTo(50);
    assertThat(summary.pending()).isZero();
  }

  @Test
  void aSimulatorThatAnAmendmentBrokeCostsNoBudget() throws IOException {
    at.optimize(at.run(HALF_PLANE).budget(6), SQUARES);
    String onlyX = HALF_PLANE.replace(", { name = \"y\", lower = -2, upper = 2 }", "");

    Summary summary = at.optimize(at.run(onlyX).amend().budget(60).retryIfAlwaysFailing(), SQUARES);

    assertThat(summary.status()).isEqualTo(RunStatus.OUTAGE);
    assertThat(summary.evaluations()).isEqualTo(6);
  }

  @Test
  void aLaterRevisionIsRecordedFromItsFirstTrial() throws IOException {
    at.optimize(at.run(HALF_PLANE).budget(4), SQUARES);
    at.write(
        "run.json", at.read("run.json").replaceFirst("\"revision\" : \\d+", "\"revision\" : 0"));

    assertThat(at.optimize(at.run(HALF_PLANE).budget(6), SQUARES).evaluations()).isEqualTo(6);

    assertThat(at.calls).hasSize(6);
    assertThat(at.warnings).singleElement().asString().contains("revision 0");
    assertThat(JSON.std.mapFrom(at.read("run.json")))
        .containsEntry("format", 1)
        .containsEntry(
            "revisions",
            List.of(
                Map.of("revision", 0, "from_trial", 1),
                Map.of("revision", Algorithm.TR_COBRA_PLUS_PLUS.revision(), "from_trial", 5)));
  }

  @Test
  void aBudgetThatWasRaisedOnceStaysUntilTheFileChanges() throws IOException {
    at.ask(at.run(HALF_PLANE).defaultBudget(12).budget(20), 2);

    assertThat(at.open(at.run(HALF_PLANE).defaultBudget(12)).budget()).isEqualTo(20);
    assertThat(at.open(at.run(HALF_PLANE).defaultBudget(15)).budget()).isEqualTo(15);
  }
}
