package org.cobrapp.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.cobrapp.jmetal.CobraAlgorithmTest.HalfPlane;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.JMetalLogger;
import org.uma.jmetal.util.errorchecking.JMetalException;

/** What jMetal's users count on: failures, starts, violation setters and serialization. */
class ConventionsTest {
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void listen() {
    JMetalLogger.logger.setFilter(record -> !log.add(record.getMessage()));
  }

  @AfterEach
  void stopListening() {
    JMetalLogger.logger.setFilter(null);
  }

  @Test
  void eachFailureIsLoggedAndCounted() {
    HalfPlane flaky = halfPlaneThen(solution -> fail(solution.variables().get(0) < 0.4));
    CobraAlgorithm algorithm = algorithm(flaky, 40, 1);
    algorithm.run();
    long failed = flaky.seen.stream().filter(s -> s.variables().get(0) < 0.4).count();
    assertThat(algorithm.numberOfFailures()).isPositive().isEqualTo(failed);
    assertThat(log).filteredOn(line -> line.contains("no licence")).hasSize((int) failed);
  }

  @Test
  void aSimulatorThatHasDiedEndsTheRunWithItsErrorAndKeepsTheBest() {
    int[] calls = {0};
    CobraAlgorithm algorithm = algorithm(halfPlaneThen(solution -> fail(++calls[0] > 4)), 100, 1);
    assertThatThrownBy(algorithm::run)
        .isInstanceOf(JMetalException.class)
        .hasMessageContaining("no licence")
        .hasCauseInstanceOf(IllegalStateException.class);
    assertThat(calls[0]).isEqualTo(4 + 10 + 1);
    assertThat(algorithm.result().get(0).objectives()[0]).isFinite();
  }

  @Test
  void failuresEverywhereButAtOnePointAreNoOutage() {
    List<List<Double>> first = new ArrayList<>();
    CobraAlgorithm algorithm =
        algorithm(
            halfPlaneThen(
                solution -> {
                  first.add(solution.variables());
                  fail(!solution.variables().equals(first.get(0)));
                }),
            20,
            1);
    algorithm.run();
    assertThat(algorithm.numberOfEvaluations()).isEqualTo(20).isEqualTo(first.size());
  }

  @Test
  void withoutAStartEachSeedBeginsElsewhereAndNotAtTheCentre() {
    HalfPlane problem = new HalfPlane();
    LongStream.of(1, 2, 3, 1).forEach(seed -> algorithm(problem, 1, seed).run());
    assertThat(problem.seen.subList(0, 3))
        .doesNotHaveDuplicates()
        .noneMatch(s -> s.variables().contains(0.0));
    assertThat(problem.seen.get(3)).isEqualTo(problem.seen.get(0));
  }

  @Test
  void aViolationThatIsOnlySetThroughConstraintHandlingCounts() {
    HalfPlane problem =
        halfPlaneThen(
            solution -> {
              double slack = solution.constraints()[0];
              solution.constraints()[0] = 0;
              ConstraintHandling.overallConstraintViolationDegree(solution, Math.min(0, slack));
              ConstraintHandling.numberOfViolatedConstraints(solution, slack < 0 ? 1 : 0);
            });
    CobraAlgorithm algorithm = algorithm(problem, 60, 1);
    algorithm.run();
    assertThat(algorithm.result()).singleElement().matches(ConstraintHandling::isFeasible);
    assertThat(algorithm.result().get(0).objectives()[0]).isBetween(0.5, 1.0);
    assertThat(log).anyMatch(line -> line.contains("Fill constraints()"));
  }

  @Test
  void suchAViolationWithoutADeclaredConstraintIsRefused() {
    HalfPlane problem =
        new HalfPlane() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            ConstraintHandling.overallConstraintViolationDegree(solution, -1);
            return solution;
          }
        };
    problem.numberOfConstraints(0);
    assertThatThrownBy(algorithm(problem, 9, 1)::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("fill constraints()");
  }

  @Test
  void positiveViolationsAsInTheCreProblemsGetAWarning() {
    algorithm(halfPlaneThen(s -> s.constraints()[0] = Math.max(0, -s.constraints()[0])), 20, 1)
        .run();
    assertThat(log).anyMatch(line -> line.contains("negate it"));
  }

  @Test
  void anAlgorithmAndItsProblemSurviveSerializationBeforeAndAfterARun() throws Exception {
    CobraAlgorithm algorithm =
        new TrCobraPlusPlusBuilder(new Bowl())
            .setTermination(new TerminationByEvaluations(12))
            .build();
    CobraAlgorithm sent = copy(algorithm);
    algorithm.run();
    sent.run();
    assertThat(copy(sent).result()).hasSize(1).isEqualTo(algorithm.result());
    assertThat(copy(sent).recommended()).isEqualTo(algorithm.recommended());
  }

  private static final class Bowl extends AbstractConstrainedProblem {
    Bowl() {
      super(
          "bowl",
          Task.builder()
              .real("x", -1, 1)
              .stepped("y", 0, 1, 0.1)
              .equality("h", 0.1)
              .constraint(Constraint.atMost("sum", 1), p -> p[0] + p[1])
              .build());
    }

    @Override
    protected Outcome outcomeAt(double[] p) {
      return Outcome.of(p[0] * p[0] + p[1], p[0] - 0.5);
    }
  }

  private static CobraAlgorithm copy(CobraAlgorithm algorithm)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(algorithm);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (CobraAlgorithm) in.readObject();
    }
  }

  private static CobraAlgorithm algorithm(DoubleProblem problem, int budget, long seed) {
    return new TrCobraPlusPlusBuilder(problem).setMaxEvaluations(budget).setSeed(seed).build();
  }

  private static HalfPlane halfPlaneThen(Consumer<DoubleSolution> more) {
    return new HalfPlane() {
      @Override
      public DoubleSolution evaluate(DoubleSolution solution) {
        more.accept(super.evaluate(solution));
        return solution;
      }
    };
  }

  private static void fail(boolean due) {
    if (due) {
      throw new IllegalStateException("no licence");
    }
  }
}
