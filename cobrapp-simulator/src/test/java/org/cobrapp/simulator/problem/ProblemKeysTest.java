package org.cobrapp.simulator.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.simulator.RandomText;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Discrete variables, formulas, several objectives, and where outputs are found. */
class ProblemKeysTest {
  private static final String PLATE =
      """
      command = ["solve", "--width={{width}}"]
      outputs = ["gap", "_", "life"]
      retries = 2
      stop_within = "0.1%"
      replicates = true
      [[objective]]
      name = "mass"
      formula = "2 * width * depth"
      [[objective]]
      name = "life"
      goal = "maximize"
      [[variable]]
      name = "width"
      lower = 10
      upper = 100
      step = 0.5
      start = 12.5
      [[variable]]
      name = "depth"
      values = [10, 2.2, 47]
      was = 3
      start = 10
      [[variable]]
      name = "material"
      choices = ["steel", "cast #1"]
      start = "cast #1"
      was = "steel"
      [[constraint]]
      name = "slenderness"
      formula = "depth / width"
      min = 0.1
      max = 4
      [[constraint]]
      name = "stress"
      max = 250
      file = "plate.dat"
      pattern = 'max stress\\s+(\\S+)'
      [[constraint]]
      name = "gap"
      min = 1
      [[linear]]
      coefficients = { width = 1, depth = 1 }
      max = 90
      tolerance = 0.002
      """;

  @Test
  void readsTheRunsSettings() throws IOException {
    ProblemFile file = read(PLATE);
    assertThat(file.retries()).isEqualTo(2);
    assertThat(file.stopWithin()).contains(0.001);
    assertThat(file.replicates()).contains(true);
  }

  @Test
  void aFormulaIsComputedAndItsLimitIsKnownBeforehand() throws IOException {
    Problem problem = read(PLATE).problem();
    assertThat(problem.simulatedNames()).containsExactly("life", "stress", "gap");
    double[] outputs = problem.outputs(new double[] {20, 10, 0}, 7, 200, 3);
    assertThat(outputs).containsExactly(400, 7, 0.5, 200, 3);
    Outcome outcome = problem.outcome(outputs);
    assertThat(outcome.objectives()).containsExactly(400, -7);
    assertThat(outcome.constraints()).containsExactly(-50, -2);
    assertThat(problem.constraintIndex(0)).isEqualTo(-1);
    assertThat(problem.constraintIndex(2)).isEqualTo(1);
    assertThat(problem.task().objection(new double[] {10, 47, 0}).orElseThrow())
        .contains("slenderness");
  }

  @Test
  void aProblemComesBackWholeFromItsTables() throws IOException {
    Problem first = read(PLATE).problem();
    Problem problem =
        ProblemTables.read(DocumentNode.of(ProblemTables.write(first), "run.json", ""));
    Task task = problem.task();
    assertThat(task.variables()).hasToString(first.task().variables().toString());
    assertThat(task.start().orElseThrow()).containsExactly(12.5, 10, 1);
    assertThat(task.linearConstraints().get(0).tolerance()).isEqualTo(0.002);
    assertThat(problem.text(2, 1)).isEqualTo("cast #1");
    assertThat(problem.earlierValue("depth")).contains(3.0);
    assertThat(problem.earlierValue("material")).contains(0.0);
    assertThat(problem.objectives()).hasToString("[minimize mass, maximize life]");
    assertThat(problem.limits()).hasToString("[from 0.1 to 4, <= 250, >= 1]");
    assertThat(problem.formula("slenderness")).contains("depth / width");
  }

  @Test
  void aVariableWithoutAStartMeetsTheFormulas() throws IOException {
    String text = PLATE.replace("start = 12.5", "").replace("min = 0.1", "min = 0.5");
    assertThat(read(text).problem().task().start().orElseThrow()[0]).isBetween(10.0, 20.0);
  }

  @Test
  void aVariableWithoutAStartBeginsMidwayAsStoredRunsDid() throws IOException {
    String text = "variable = [{name='a',lower=1,upper=2,start=1}, {name='b',lower=1,upper=1001}]";
    assertThat(read(text).problem().task().start().orElseThrow()).containsExactly(1, 501);
  }

  @Test
  void commentsAreLeftOutButNotWhatLooksLikeThemInText() throws IOException {
    String text =
        PLATE.replace("\"gap\"", "\"\"\"g\\\"#'\"\"\"\" # \"").replaceFirst("outputs.*", "");
    assertThat(read(text + "# it's a note\n".repeat(20_000)).problem().outputNames())
        .endsWith("g\"#'\"");
    assertThatThrownBy(() -> read("\n # a\n".repeat(10_000) + "budget = 1\n\nbudget = 2"))
        .hasMessageContainingAll("line 20003 is not valid", "at line 20001");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{{width}}|{{widht}}|line 1: The command: in {{widht}}",
        "retries = 2|templates = ['absent.inp']|line 3: The template absent.inp is not in",
        "retries = 2|templates = ['../a.inp']|within the folder",
        "\"gap\", \"_\"|\"gab\", \"_\"|did you mean gap?",
        "\"gap\", \"_\"|\"_\"|lacks 'gap'",
        "\"_\"|\"gap\"|twice",
        "\"_\"|\"stress\"|read by a pattern",
        "retries = 2|retries = -1|from 0 to 100",
        "\"0.1%\"|0.1|like \"0.1%\"",
        "true|\"yes\"|true or false",
        "* depth|* dpth|line 8: The formula of 'mass'",
        "name = \"life\"|name = \"mass\"|Two objectives",
        "step = 0.5|step = 0|its step",
        "start = 12.5|start = 12.4|such as 12.5",
        "was = 3|lower = 3|line 21: lower does not go with values",
        "2.2|\"M8\"|under choices",
        "[\"steel\"|[8|under values",
        "was = \"steel\"|was = \"wood\"|one of steel, cast #1",
        "min = 0.1|file = 'a'|file does not go with formula",
        "min = 0.1|min = 1|The start breaks the constraint slenderness",
        "(\\S+)|\\S+|line 37: The pattern",
        "plate.dat|/plate.dat|line 36: The file",
        "tolerance = 0.002|retries = 1|above the first"
      })
  void aMistakeIsRefusedBeforeAnythingRuns(String right, String wrong, String fault) {
    assertThatThrownBy(() -> read(PLATE.replace(right, wrong)).simulator())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  @Property(seed = "1", tries = 500)
  void anyEditGivesASimulatorOrAClearError(@ForAll long seed) throws IOException {
    String text =
        RandomText.edited(
            new SplittableRandom(seed),
            PLATE,
            "\"",
            "'",
            "#",
            "\n",
            "-",
            "e999",
            "(",
            "{{",
            "[]",
            "\\",
            "nan",
            "'''",
            "0",
            " ");
    try {
      assertThat(read(text).simulator().fingerprint()).isNotEmpty();
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageContaining(".toml").hasMessageNotContaining("Exception");
    }
  }

  private static ProblemFile read(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile("problem", ".toml"), text);
    try {
      return ProblemFile.read(file);
    } finally {
      Files.delete(file);
    }
  }
}
