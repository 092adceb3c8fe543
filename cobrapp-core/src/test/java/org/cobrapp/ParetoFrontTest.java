package org.cobrapp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

class ParetoFrontTest {
  private final Task task =
      Task.builder().real("x", 0, 9).minimize("mass").maximize("load").atMost("stress", 1).build();
  private final Optimizer optimizer = Optimizer.builder(task).build();

  private Evaluation tell(double mass, double load, double stress) {
    double[] point = {optimizer.result().evaluations().size()};
    return optimizer.tell(point, Outcome.of(new double[] {mass, load}, stress));
  }

  @Test
  void holdsTheFeasibleDesignsThatNoOtherDominates() {
    Evaluation strong = tell(11, 200, 0);
    tell(11, 190, 0);
    tell(0, 900, 2);
    tell(Double.NaN, 900, 0);
    Evaluation light = tell(1, 100, 1);
    Evaluation between = tell(3, 180, 0);

    ParetoFront front = optimizer.result().front();
    assertEquals(List.of(light, between, strong), front);
    assertEquals(List.of(light, strong), front.extremes());
    assertEquals(Optional.of(between), front.knee());
    assertEquals(2 * 100 + 8 * 180 + 200, front.hypervolume(12, 0), 1e-9);
    // Scaled, the front is (0, 1), (0.2, 0.2) and (1, 0).
    double whole = 0.9 * 0.9 + 2 * 0.2 * 0.1;
    assertArrayEquals(
        new double[] {0.11 / whole, 0.11 / whole, 0.11 / whole, 0.11 / whole, 0.21 / whole, 1},
        front.hypervolumeByEvaluation(),
        1e-12);
  }

  @Test
  void isEmptyWhereNothingIsFeasible() {
    tell(1, 1, 2);
    ParetoFront front = optimizer.result().front();
    assertEquals(List.of(), front);
    assertEquals(List.of(), front.extremes());
    assertEquals(Optional.empty(), front.knee());
    assertEquals(0, front.hypervolume(9, 0));
    assertArrayEquals(new double[] {0}, front.hypervolumeByEvaluation());
  }

  @Test
  void methodsForOneObjectivePointToTheirSuccessors() {
    Outcome outcome = tell(1, 2, 0).outcome();
    Result result = optimizer.result();
    assertSays("objectives()", assertThrows(IllegalStateException.class, outcome::objective));
    assertSays("front()", assertThrows(IllegalStateException.class, result::best));
    assertSays("front()", assertThrows(IllegalStateException.class, result::recommended));
    assertTrue(result.toString().endsWith("designs on the front: 1"));
  }

  @Test
  void aPartialOutcomeReportsTheObjectivesAndThenTheConstraints() {
    Outcome outcome = tell(1, Double.POSITIVE_INFINITY, 3).outcome();
    assertEquals(Optional.of("Objective 2 is Infinity"), outcome.failure());
    assertArrayEquals(new double[] {1, Double.NaN, 3}, outcome.reported());
  }

  @Test
  void thePublishedAlgorithmsNameTheOneThatTakesSeveralObjectives() {
    for (Algorithm algorithm : Algorithm.values()) {
      if (algorithm != Algorithm.TR_COBRA_PLUS_PLUS) {
        Optimizer.Builder builder = Optimizer.builder(task).algorithm(algorithm);
        assertSays("TR-COBRA++", assertThrows(InvalidInputException.class, builder::build));
      }
    }
  }

  @Test
  void refusesWrongCountsAndNames() {
    assertSays(
        "1 objective values, but the task declares 2",
        assertThrows(
            InvalidInputException.class, () -> optimizer.tell(new double[1], Outcome.of(1, 0))));
    assertThrows(InvalidInputException.class, () -> optimizer.result().front().hypervolume(1));
    Task.Builder five = Task.builder();
    List.of("a", "b", "c", "d", "e").forEach(five::minimize);
    assertSays("'a'", assertThrows(InvalidInputException.class, () -> five.maximize("a")));
    assertSays("at most 5", assertThrows(InvalidInputException.class, () -> five.minimize("f")));
  }

  @Test
  void aSingleObjectiveMayBeMaximized() {
    Task hill = Task.builder().real("x", -2, 3).maximize("height").build();
    Result result =
        Optimizer.builder(hill).budget(20).build().minimize(x -> Outcome.of(7 - x[0] * x[0]));
    assertEquals(7, result.best().outcome().objective(), 1e-6);
    assertEquals(result.best(), result.front().get(0));
  }

  private static void assertSays(String words, Exception e) {
    assertTrue(String.valueOf(e.getMessage()).contains(words), e.getMessage());
  }
}
