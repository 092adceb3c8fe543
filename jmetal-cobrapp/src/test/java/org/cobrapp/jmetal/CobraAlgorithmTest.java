package org.cobrapp.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.StreamHandler;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.surrogate.Pool;
import org.cobrapp.surrogate.Surrogate;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.component.catalogue.common.evaluation.impl.MultiThreadedEvaluation;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByComputingTime;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.JMetalLogger;
import org.uma.jmetal.util.errorchecking.JMetalException;
import org.uma.jmetal.util.observer.impl.EvaluationObserver;
import org.uma.jmetal.util.observer.impl.FitnessObserver;
import org.uma.jmetal.util.observer.impl.WriteSolutionsToFilesObserver;

class CobraAlgorithmTest {
  /** The least x² + y² with x + y ≥ 1, in jMetal's own terms. */
  static class HalfPlane extends AbstractDoubleProblem {
    final List<DoubleSolution> seen = new ArrayList<>();
    int evaluations;

    HalfPlane() {
      name("half-plane");
      numberOfObjectives(1);
      numberOfConstraints(1);
      variableBounds(List.of(-2.0, -2.0), List.of(2.0, 2.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      evaluations++;
      seen.add(solution);
      double[] p = Problems.point(solution);
      solution.objectives()[0] = p[0] * p[0] + p[1] * p[1];
      solution.constraints()[0] = p[0] + p[1] - 1;
      return solution;
    }
  }

  private final HalfPlane problem = new HalfPlane();

  @ParameterizedTest
  @EnumSource
  void findsWhatCoreFindsDespiteTheOppositeSignAndStartsAfreshEachRun(Algorithm id) {
    CobraAlgorithm algorithm =
        new CobraAlgorithmBuilder(problem, id).setMaxEvaluations(40).setSeed(5).build();
    double[] viaCore =
        Optimizer.builder(Problems.withRandomStart(Problems.task(problem), 5))
            .algorithm(id)
            .budget(40)
            .seed(5)
            .build()
            .minimize(p -> Outcome.of(p[0] * p[0] + p[1] * p[1], -(p[0] + p[1] - 1)))
            .best()
            .point();

    for (int run = 1; run <= 2; run++) {
      algorithm.run();
      assertThat(problem.evaluations).isEqualTo(40 * run);
      assertThat(algorithm.numberOfEvaluations()).isEqualTo(40);
      assertThat(algorithm.result()).singleElement().matches(ConstraintHandling::isFeasible);
      assertThat(Problems.point(algorithm.result().get(0)))
          .containsExactly(viaCore)
          .containsExactly(new double[] {0.5, 0.5}, within(1e-3));
    }
  }

  @Test
  void namedBuildersGiveTagsOfPlainLetters() {
    assertThat(
            Stream.of(
                    new CobraBuilder(problem),
                    new SacobraBuilder(problem),
                    new ASacobraBuilder(problem),
                    new CobraPlusPlusBuilder(problem),
                    new TrCobraPlusPlusBuilder(problem))
                .map(builder -> builder.build().name()))
        .containsExactly("COBRA", "SACOBRA", "ASACOBRA", "COBRAPP", "TRCOBRAPP");
  }

  @Test
  void stopsAtATerminationWhichMayLieBeyondTheDefaultBudget() {
    new CobraBuilder(problem).setTermination(new TerminationByEvaluations(205)).build().run();
    assertThat(problem.evaluations).isEqualTo(205);

    CobraAlgorithm timed =
        new CobraBuilder(problem).setTermination(new TerminationByComputingTime(0)).build();
    timed.run();
    assertThat(timed.numberOfEvaluations()).isEqualTo(1);

    CobraAlgorithm capped =
        new CobraBuilder(problem).setTermination(status -> false).setMaxEvaluations(7).build();
    capped.run();
    assertThat(capped.numberOfEvaluations()).isEqualTo(7);
  }

  @Test
  void stockObserversHearOfEachEvaluation(@TempDir Path folder) throws IOException {
    CobraAlgorithm algorithm = new SacobraBuilder(problem).setMaxEvaluations(6).build();
    algorithm.observable().register(new EvaluationObserver(2));
    algorithm.observable().register(new FitnessObserver(3));
    algorithm
        .observable()
        .register(new WriteSolutionsToFilesObserver(1, folder.resolve("steps").toString()));
    List<String> log = new ArrayList<>();
    Handler handler =
        new StreamHandler() {
          @Override
          public void publish(LogRecord record) {
            log.add(record.getMessage());
          }
        };
    JMetalLogger.logger.addHandler(handler);

    algorithm.run();

    JMetalLogger.logger.removeHandler(handler);
    assertThat(log)
        .contains(
            "Evaluations: 2",
            "Evaluations: 6",
            "Evaluations: 6. Fitness: " + algorithm.result().get(0).objectives()[0] + " ");
    assertThat(folder.resolve("steps")).isNotEmptyDirectory();
  }

  @Test
  void withoutASeedEachBuildIsAnIndependentRun() {
    CobraAlgorithmBuilder builder = new CobraBuilder(problem).setMaxEvaluations(3);
    List<CobraAlgorithm> algorithms = List.of(builder.build(), builder.build());
    algorithms.forEach(CobraAlgorithm::run);

    assertThat(algorithms.get(0).result()).isNotEqualTo(algorithms.get(1).result());
  }

  @Test
  void passesOnTheCallersDesignKernelsAndSelector() {
    List<Integer> poolSizes = new ArrayList<>();
    new CobraPlusPlusBuilder(problem)
        .setMaxEvaluations(10)
        .setInitialDesign(InitialDesign.latinHypercube(8))
        .setKernels(List.of(Kernel.cubic(), Kernel.gaussian(2)))
        .setSelector(
            state -> {
              poolSizes.add(state.models());
              return 0;
            })
        .build()
        .run();

    assertThat(poolSizes).containsExactly(2, 2);
  }

  @Test
  void passesOnAPoolWithOtherSurrogates() {
    List<Integer> poolSizes = new ArrayList<>();
    new TrCobraPlusPlusBuilder(problem)
        .setMaxEvaluations(6)
        .setPool(Pool.of(List.of(Kernel.cubic())).with(Surrogate.quadratic()))
        .setSelector(
            state -> {
              poolSizes.add(state.models());
              return 2;
            })
        .build()
        .run();

    assertThat(poolSizes).containsOnly(3);
  }

  @Test
  void refusesSeveralObjectivesAndBadBoundsWithTheReason() {
    problem.numberOfObjectives(2);
    assertThatThrownBy(() -> new CobraBuilder(problem))
        .hasMessageContaining("'half-plane'")
        .hasMessageContaining("tr-cobra++");
    problem.numberOfObjectives(1);
    problem.variableBounds(List.of(0.0, 0.0), List.of(1.0, Double.POSITIVE_INFINITY));
    assertThatThrownBy(() -> new CobraBuilder(problem))
        .hasMessageContaining("'x2'")
        .hasMessageContaining("finite");
  }

  @Test
  void aNanConstraintIsAFailureAndNotFeasibleAsJMetalWouldHaveIt() {
    HalfPlane holed =
        new HalfPlane() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            double[] constraints = super.evaluate(solution).constraints();
            constraints[0] = constraints[0] < -0.5 ? Double.NaN : constraints[0];
            return solution;
          }
        };
    CobraAlgorithm algorithm = new SacobraBuilder(holed).setMaxEvaluations(50).setSeed(1).build();

    algorithm.run();

    assertThat(algorithm.result().get(0).objectives()[0]).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void aProblemThatAlwaysThrowsEndsTheRunWithItsError() {
    HalfPlane broken =
        new HalfPlane() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            throw new IllegalStateException("no licence");
          }
        };

    assertThatThrownBy(new CobraBuilder(broken).build()::run)
        .isInstanceOf(JMetalException.class)
        .hasMessageContaining("no licence");
  }

  @Test
  void jMetalAndTheOptimizerAgreeOnAnEquality() {
    ConstrainedProblem line =
        new AbstractConstrainedProblem(
            "line", Task.builder().real("x", -1, 1).equality("h", 0.1).build()) {
          @Override
          protected Outcome outcomeAt(double[] p) {
            return Outcome.of(0, p[0]);
          }
        };
    for (double x : new double[] {-0.5, -0.1, 0.05, 0.5}) {
      DoubleSolution solution = Problems.solution(line, new double[] {x});

      assertThat(Problems.evaluate(line, solution).constraints()).containsExactly(x);
      assertThat(ConstraintHandling.isFeasible(solution)).isEqualTo(Math.abs(x) <= 0.1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void batchesGoThroughJMetalsEvaluationAndAFailureLosesNothing(Algorithm algorithm) {
    List<Integer> sizes = new ArrayList<>();
    Task task = Task.builder().integer("n", -9, 9).real("x", -1, 1).start(-9, 0).build();
    ConstrainedProblem problem =
        new AbstractConstrainedProblem("bowl", task) {
          @Override
          protected Outcome outcomeAt(double[] p) {
            if (p[0] == -9) {
              throw new IllegalStateException("no mesh");
            }
            return Outcome.of(Math.pow(p[0] - 2.2, 2) + p[1] * p[1]);
          }
        };
    CobraAlgorithm run =
        new CobraAlgorithmBuilder(problem, algorithm)
            .setSeed(1)
            .setMaxEvaluations(62)
            .setEvaluation(
                4,
                guarded ->
                    new MultiThreadedEvaluation<>(2, guarded) {
                      @Override
                      public List<DoubleSolution> evaluate(List<DoubleSolution> batch) {
                        sizes.add(batch.size());
                        return super.evaluate(batch);
                      }
                    })
            .build();
    run.run();
    assertThat(sizes).hasSize(16).startsWith(4, 4).endsWith(4, 2);
    assertThat(run.result().get(0).objectives()[0]).isCloseTo(0.04, within(1e-3));
  }
}
