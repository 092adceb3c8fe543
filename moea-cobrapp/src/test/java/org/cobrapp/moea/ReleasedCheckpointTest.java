package org.cobrapp.moea;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobrapp.Algorithm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** Version 0.1 wrote this checkpoint of TR-COBRA++, and points.txt has the points that it tried. */
class ReleasedCheckpointTest {
  private static final Path RELEASED = Path.of("src/test/resources/release-0.1");
  private static final double BEST = 0.10000000355680869;

  @TempDir Path folder;
  private List<String> paidFor;

  @BeforeEach
  void copyTheCheckpoint() throws IOException {
    Files.copy(RELEASED.resolve("checkpoint"), folder.resolve("checkpoint"));
    paidFor = Files.readAllLines(RELEASED.resolve("points.txt"));
  }

  @Test
  void itOpensWithItsSeedCountAndBestSolution() {
    MoeaCobra cobra = resumed(new Valley());

    assertThat(cobra.getSeed()).isEqualTo(3);
    assertThat(cobra.getNumberOfEvaluations()).isEqualTo(paidFor.size());
    assertThat(paidFor).contains(Valley.point(cobra.getResult().get(0)));
    assertThat(cobra.getResult().get(0).getObjectiveValue(0)).isEqualTo(BEST);
  }

  @Test
  void itGoesOnInTwoPartsAndRepeatsNoEvaluation() {
    Valley problem = new Valley();

    for (int part = 0; part < 2; part++) {
      MoeaCobra cobra = resumed(problem);
      for (int step = 0; step < 5; step++) {
        cobra.step();
      }
    }

    MoeaCobra cobra = resumed(problem);
    assertThat(cobra.getNumberOfEvaluations()).isEqualTo(paidFor.size() + 10);
    assertThat(problem.seen).hasSize(10).doesNotHaveDuplicates();
    assertThat(problem.seen).doesNotContainAnyElementsOf(paidFor);
    assertThat(cobra.getResult().get(0).getObjectiveValue(0)).isLessThanOrEqualTo(BEST);
  }

  private MoeaCobra resumed(Valley problem) {
    MoeaCobra cobra = new MoeaCobra(problem, Algorithm.TR_COBRA_PLUS_PLUS);
    cobra.addExtension(
        new CheckpointExtension(folder.resolve("checkpoint").toFile(), Frequency.ofEvaluations(1)));
    return cobra;
  }

  private static final class Valley extends AbstractProblem {
    final List<String> seen = new ArrayList<>();

    Valley() {
      super(2, 1, 1);
    }

    /** Hexadecimal, since JDKs differ in the decimals that they print. */
    static String point(Solution solution) {
      return Double.toHexString(RealVariable.getReal(solution.getVariable(0)))
          + " "
          + BinaryIntegerVariable.getInt(solution.getVariable(1));
    }

    @Override
    public void evaluate(Solution solution) {
      seen.add(point(solution));
      double x = RealVariable.getReal(solution.getVariable(0));
      int n = BinaryIntegerVariable.getInt(solution.getVariable(1));
      if (x > 1.5) {
        throw new IllegalStateException("diverged");
      }
      solution.setObjectiveValue(0, (x - 1) * (x - 1) + (n - 3 * x) * (n - 3 * x));
      solution.setConstraintValue(0, x + n - 3.5);
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(2, 1, 1);
      solution.setVariable(0, new RealVariable(-2, 4));
      solution.setVariable(1, new BinaryIntegerVariable(0, 9));
      solution.setConstraint(0, LessThanOrEqual.to(0));
      return solution;
    }
  }
}
