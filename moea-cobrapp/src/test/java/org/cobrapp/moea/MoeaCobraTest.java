package org.cobrapp.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.problems.classic.Engineering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;

class MoeaCobraTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void theFactoriesFindEachAlgorithmWithItsProperties(Algorithm algorithm) {
    TypedProperties properties = TypedProperties.of("seed", 7);
    var found =
        AlgorithmFactory.getInstance()
            .getAlgorithm(
                algorithm.id(),
                properties,
                ProblemFactory.getInstance().getProblem("cec2006_g24_i01"));

    found.run(61);

    assertThat(found.getNumberOfEvaluations()).isEqualTo(61);
    assertThat(((MoeaCobra) found).getConfiguration().getLong("seed")).isEqualTo(7);
    assertThat(found.getResult().get(0).isFeasible()).isTrue();
    assertThat(found.getResult().get(0).getObjectiveValue(0))
        .isLessThan(-4); // the lesser of G24's two regions reaches −4.42
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bbob-constrained_f002_i03_d05",
        "cec2006_g11_i01",
        "engineering_three-bar-truss_i01",
        "generated_f3_i01_d02"
      })
  void theFactoryFindsEachSuitesProblems(String id) {
    assertThat(ProblemFactory.getInstance().getProblem(id).getName()).isEqualTo(id);
    assertThat(ProblemFactory.getInstance().getReferenceSet(id).size()).isEqualTo(1);
  }

  static Stream<Arguments> kinds() {
    return Stream.of(
        Arguments.of(LessThanOrEqual.to(2), 2),
        Arguments.of(LessThan.value(2), 2),
        Arguments.of(GreaterThanOrEqual.to(4), 4),
        Arguments.of(GreaterThan.value(4), 4),
        Arguments.of(Equal.to(5, 1e-4), 5),
        Arguments.of(NotEqual.to(6.6, 4), 2.6),
        Arguments.of(NotEqual.to(1.6, 2), 3.6),
        Arguments.of(Between.values(6, 7), 6),
        Arguments.of(Outside.values(1, 4), 4));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void eachKindOfConstraintHoldsTheVariableAtItsNearestAllowedValue(
      Constraint kind, double nearest) {
    MoeaCobra cobra = cobra(new Hill(kind));

    cobra.run(100);

    Solution best = cobra.getResult().get(0);
    assertThat(best.isFeasible()).isTrue();
    assertThat(Encoding.point(best)).containsExactly(new double[] {nearest, 5}, within(2e-3));
  }

  @Test
  void aCheckpointResumesWithTheSamePointsAndRepeatsNone() {
    Hill unbroken = new Hill(Between.values(6, 7));
    cobra(unbroken).run(40);
    Hill broken = new Hill(Between.values(6, 7));

    for (int evaluations : List.of(25, 15)) {
      MoeaCobra part = cobra(broken);
      part.setMaxEvaluations(40);
      part.addExtension(
          new CheckpointExtension(folder.resolve("state").toFile(), Frequency.ofEvaluations(1)));
      for (int step = 0; step < evaluations; step++) {
        part.step();
      }
    }

    assertThat(broken.seen).hasSize(40).isEqualTo(unbroken.seen);
  }

  @Test
  void theInstrumenterCollectsFromARun() {
    Problem problem = ProblemFactory.getInstance().getProblem("cec2006_g06_i01");
    var watched =
        new Instrumenter()
            .withFrequency(Frequency.ofEvaluations(10))
            .attachElapsedTimeCollector()
            .instrument(cobra(problem));

    watched.run(30);

    assertThat(watched.getSeries().size()).isGreaterThanOrEqualTo(3);
    assertThat(watched.getSeries().last().getPopulation().get(0).getObjectiveValue(0))
        .isCloseTo(-6961.81388, within(1.0));
  }

  @Test
  void theSuitesKeepTheirIntegersAndEqualities() {
    MoeaCobra cobra = cobra(ProblemFactory.getInstance().getProblem("cec2006_g11_i01"));

    cobra.run(60);

    assertThat(cobra.getResult().get(0).getObjectiveValue(0)).isCloseTo(0.75, within(2e-4));
    assertThat(
            ProblemFactory.getInstance()
                .getProblem(Engineering.of(2, 1).name())
                .newSolution()
                .getVariable(0))
        .isInstanceOf(BinaryIntegerVariable.class);
  }

  @Test
  void severalObjectivesAndABrokenProblemAreNamed() {
    assertThatThrownBy(
            () -> new MoeaCobra(ProblemFactory.getInstance().getProblem("ZDT1"), Algorithm.SACOBRA))
        .hasMessageContaining("tr-cobra++");
    Hill broken =
        new Hill(Equal.to(0)) {
          @Override
          public void evaluate(Solution solution) {
            throw new IllegalStateException("no licence");
          }
        };
    assertThatThrownBy(() -> cobra(broken).run(50)).hasMessageContaining("no licence");
  }

  private static MoeaCobra cobra(Problem problem) {
    MoeaCobra cobra = new MoeaCobra(problem, Algorithm.TR_COBRA_PLUS_PLUS);
    cobra.setSeed(1);
    return cobra;
  }

  /** Maximizes −(x − 3)² − (n − 5.2)² over a real x and a whole n, under a constraint on x. */
  private static class Hill extends AbstractProblem {
    final List<String> seen = new ArrayList<>();
    private final Constraint kind;

    Hill(Constraint kind) {
      super(2, 1, 1);
      this.kind = kind;
    }

    @Override
    public void evaluate(Solution solution) {
      double[] p = Encoding.point(solution);
      seen.add(Arrays.toString(p));
      solution.setObjectiveValue(0, -Math.pow(p[0] - 3, 2) - Math.pow(p[1] - 5.2, 2));
      solution.setConstraintValue(0, p[0]);
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(2, 1, 1);
      solution.setVariable(0, new RealVariable(0, 10));
      solution.setVariable(1, new BinaryIntegerVariable(0, 20));
      solution.setObjective(0, new Maximize());
      solution.setConstraint(0, kind.copy());
      return solution;
    }
  }
}
