package org.cobrapp.jmetal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.integerproblem.impl.AbstractIntegerProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.doublesolution.impl.DefaultDoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.integersolution.impl.DefaultIntegerSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.SolutionListUtils;
import org.uma.jmetal.util.bounds.Bounds;

/** Integer and composite solutions, limits, and several objectives. */
class ProblemKindsTest {
  /** The least (a − 7.2)² + (b − 4.4)² with a + b ≤ 10 is at (6, 4). */
  static class Pair extends AbstractIntegerProblem {
    Pair() {
      name("pair");
      numberOfObjectives(1);
      numberOfConstraints(1);
      variableBounds(List.of(0, 0), List.of(12, 12));
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      int a = solution.variables().get(0);
      int b = solution.variables().get(1);
      solution.objectives()[0] = Math.pow(a - 7.2, 2) + Math.pow(b - 4.4, 2);
      solution.constraints()[0] = 10 - a - b;
      return solution;
    }
  }

  /** The least (n − 3)² + (x − 0.25)² + bit 0 − bit 1. */
  static class Mixture implements Problem<CompositeSolution> {
    @Override
    public int numberOfVariables() {
      return 3;
    }

    @Override
    public int numberOfObjectives() {
      return 1;
    }

    @Override
    public int numberOfConstraints() {
      return 0;
    }

    @Override
    public String name() {
      return "mixture";
    }

    @Override
    public CompositeSolution evaluate(CompositeSolution solution) {
      int n = ((IntegerSolution) solution.variables().get(0)).variables().get(0);
      double x = ((DoubleSolution) solution.variables().get(1)).variables().get(0);
      var bits = ((BinarySolution) solution.variables().get(2)).variables().get(0);
      solution.objectives()[0] =
          Math.pow(n - 3, 2)
              + Math.pow(x - 0.25, 2)
              + (bits.get(0) ? 1 : 0)
              - (bits.get(1) ? 1 : 0);
      return solution;
    }

    @Override
    public CompositeSolution createSolution() {
      return new CompositeSolution(
          List.<Solution<?>>of(
              new DefaultIntegerSolution(List.of(Bounds.create(-9, 9)), 1, 0),
              new DefaultDoubleSolution(List.of(Bounds.create(0.0, 1.0)), 1, 0),
              new DefaultBinarySolution(List.of(2), 1)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anIntegerProblemGivesIntegerSolutions(Algorithm id) {
    var algorithm =
        new CobraAlgorithmBuilder(new Pair(), id)
            .setMaxEvaluations(30)
            .setSeed(1)
            .build(IntegerSolution.class);
    algorithm.run();
    IntegerSolution best = algorithm.result().get(0);
    assertThat(best.variables()).containsExactly(6, 4);
    assertThat(best.objectives()[0]).isCloseTo(1.6, within(1e-12));
    assertThat(algorithm.recommended()).containsSame(best);
  }

  @Test
  void aCompositeSolutionKeepsItsParts() {
    var algorithm =
        new TrCobraPlusPlusBuilder(new Mixture())
            .setMaxEvaluations(70)
            .setSeed(1)
            .build(CompositeSolution.class);
    algorithm.run();
    CompositeSolution best = algorithm.result().get(0);
    assertThat(best.objectives()[0]).isCloseTo(-1, within(1e-4));
    assertThat(new Mixture().evaluate(new CompositeSolution(best)).objectives())
        .isEqualTo(best.objectives());
  }

  @Test
  void otherSolutionsAreRefusedWithWhatWouldBeRight() {
    assertThatThrownBy(() -> new CobraBuilder(new Pair()).build())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("build(IntegerSolution.class)");
    Mixture tour =
        new Mixture() {
          @Override
          public CompositeSolution createSolution() {
            return new CompositeSolution(
                List.<Solution<?>>of(new IntegerPermutationSolution(4, 1, 0)));
          }
        };
    assertThatThrownBy(() -> new CobraBuilder(tour))
        .hasMessageContaining("IntegerPermutationSolution");
  }

  @Test
  void aTaskMayStateLimitsStepsFormulasAndAMaximum() {
    Task task =
        Task.builder()
            .stepped("x", 0, 5, 0.1)
            .values("y", 1, 2.2, 4.7)
            .objective(Objective.maximize("gain").computedBy(p -> p[0] + p[1]))
            .atLeast("room", 7.75)
            .constraint(Constraint.atMost("size", 3), p -> p[1])
            .build();
    ConstrainedProblem problem =
        new AbstractConstrainedProblem("stock", task) {
          @Override
          protected Outcome outcomeAt(double[] p) {
            return Outcome.of(p[0] + p[1], 10 - p[0]);
          }
        };
    CobraAlgorithm algorithm =
        new TrCobraPlusPlusBuilder(problem).setMaxEvaluations(25).setSeed(1).build();
    algorithm.run();
    DoubleSolution best = algorithm.result().get(0);
    assertThat(best.variables()).containsExactly(2.2, 2.2);
    assertThat(best.objectives()).containsExactly(-4.4);
    assertThat(best.constraints()[0]).isCloseTo(0.05, within(1e-12));
    assertThat(algorithm.details().recommended().orElseThrow().constraints().get(0).value())
        .isCloseTo(7.8, within(1e-12));
  }

  @Test
  void severalObjectivesGiveEveryFeasibleSolutionThatNoOtherDominates() {
    CobraAlgorithmTest.HalfPlane two =
        new CobraAlgorithmTest.HalfPlane() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            double[] p = Problems.point(super.evaluate(solution));
            solution.objectives()[1] = Math.pow(p[0] - 2, 2) + p[1] * p[1];
            return solution;
          }
        };
    two.numberOfObjectives(2);
    CobraAlgorithm algorithm =
        new TrCobraPlusPlusBuilder(two).setMaxEvaluations(40).setSeed(1).build();
    algorithm.run();
    List<DoubleSolution> feasible =
        two.seen.stream().filter(ConstraintHandling::isFeasible).toList();
    assertThat(algorithm.result())
        .hasSizeGreaterThan(1)
        .containsExactlyInAnyOrderElementsOf(SolutionListUtils.getNonDominatedSolutions(feasible));
  }
}
