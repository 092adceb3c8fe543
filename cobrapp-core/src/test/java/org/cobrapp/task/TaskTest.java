package org.cobrapp.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskTest {
  @ParameterizedTest
  @CsvSource({"2, 1", "0, Infinity", "NaN, 1"})
  void badBoundsAreRefusedNamingTheVariable(double lower, double upper) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Task.builder().real("width", lower, upper))
        .withMessageContaining("'width'");
  }

  @Test
  void refusesOtherBadPartsByName() {
    assertThatThrownBy(() -> Task.builder().real("x", 0, 1).start(2).build())
        .hasMessageContaining("'x' = 2.0, outside");
    assertThatThrownBy(() -> Task.builder().real("x", 0, 1).start(0, 0).build())
        .hasMessageContaining("2 values");
    assertThatThrownBy(() -> Task.builder().real("x", 0, 1).inequality("x"))
        .hasMessageContaining("'x' is blank or taken");
    assertThatThrownBy(() -> Task.builder().equality("h", 0)).hasMessageContaining("tolerance 0.0");
    assertThatThrownBy(() -> Task.builder().build()).hasMessageContaining("no variable");
  }

  @Test
  void bestMeansFeasibleByObjectiveThenLeastViolationThenFailure() {
    Task task = Task.builder().real("x", 0, 1).inequality("g").equality("h", 0.1).build();
    List<Evaluation> ordered =
        Stream.of(
                Outcome.of(1, 0, -0.1),
                Outcome.of(2, -5, 0),
                Outcome.of(0, 1e-300, 0),
                Outcome.of(-9, 0, -0.3),
                Outcome.of(-99, Double.NaN, 0))
            .map(outcome -> Evaluation.of(task, new double[] {0}, outcome))
            .toList();
    List<Evaluation> reversed = new ArrayList<>(ordered);
    Collections.reverse(reversed);

    assertThat(reversed.stream().sorted(Evaluation.BEST_FIRST)).containsExactlyElementsOf(ordered);
    assertThat(ordered)
        .extracting(Evaluation::isFeasible)
        .containsExactly(true, true, false, false, false);
  }
}
