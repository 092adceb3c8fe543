package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cobrapp.io.internal.read.Texts;
import org.junit.jupiter.api.Test;

class EvaluateCommandTest {
  private static final String ID = "bbob-constrained_f001_i01_d02";

  /** At (0.581, 1.3734), from COCO 2.8.2. */
  private static final double[] VALUES = {1267.2705192, -22920.68582651046};

  @Test
  void takesTheProblemFromTheArgumentOrFromEachLine() {
    for (Call call :
        List.of(
            Call.withInput("\uFEFF0.581\t1.3734\r\n\r\n", "evaluate", ID),
            Call.withInput(ID + " 5.81e-1 1.3734", "evaluate"))) {
      assertThat(call.code()).isZero();
      assertThat(numbers(call.out())).containsExactly(VALUES, within(1e-7));
    }
  }

  @Test
  @org.junit.jupiter.api.Timeout(60)
  void answersALineWhileTheInputIsStillOpen() throws Exception {
    PipedOutputStream questions = new PipedOutputStream();
    PipedInputStream in = new PipedInputStream(questions);
    PipedInputStream answers = new PipedInputStream();
    PrintWriter out =
        new PrintWriter(new PipedOutputStream(answers), false, StandardCharsets.UTF_8);
    CompletableFuture<Integer> code =
        CompletableFuture.supplyAsync(() -> Main.run(in, out, out, "evaluate", ID));

    questions.write("0.581 1.3734\n".getBytes(StandardCharsets.UTF_8));

    assertThat(numbers(Texts.reader(answers).readLine())).containsExactly(VALUES, within(1e-7));
    questions.close();
    assertThat(code.get()).isZero();
  }

  @Test
  void aBadLineIsNamedAfterTheGoodOnesAreAnswered() {
    Call call = Call.withInput("0 0\n1,5 2\n", "evaluate", ID);
    call.assertRefused("standard input, line 2", "'1,5'");
    assertThat(call.out().lines()).hasSize(1);
    Call.withInput("1 2 3", "evaluate", ID).assertRefused("2 variables, but the point has 3");
    Call.of("evaluate", "sphere").assertRefused("cobrapp problems");
  }

  @Test
  void givesEqualitiesWithTheirSignAndNanWhereAFunctionIsUndefined() {
    assertThat(
            Call.withInput("cec2006_g11_i01 0.5 0\nengineering_three-bar-truss_i01 0 0", "evaluate")
                .out()
                .lines())
        .containsExactly("1.25 -0.25", "NaN NaN NaN NaN");
  }

  @Test
  void listsProblemsWithIdsThatEvaluateTakes() {
    List<String> rows =
        Call.of("problems", "--suite", "bbob-constrained", "--dimension", "2", "--points")
            .out()
            .lines()
            .toList();

    assertThat(rows).hasSize(55);
    assertThat(rows.get(1))
        .startsWith(ID + ",f1 Sphere,2,1,0,1030.319347")
        .contains(",-5.0 -5.0,5.0 5.0,4.6008540706");
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void theKindsTellAnotherOptimizerWhichValuesAreAllowed() {
    assertThat(Call.of("problems", "--suite", "mixed-engineering", "--kinds").out())
        .contains(",kinds", "values:1.62;1.8;1.99;", ",step:0.0625 step:0.0625 real real");
  }
}
