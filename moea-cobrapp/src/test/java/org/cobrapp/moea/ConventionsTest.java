package org.cobrapp.moea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.logging.Logger;
import org.cobrapp.Algorithm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.AlgorithmException;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.analysis.io.ResultFileReader;
import org.moeaframework.analysis.tools.Solve;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.ProblemException;

/** What MOEA Framework's users count on: bits, fronts, failures, starts and its Solve tool. */
class ConventionsTest {
  private static final Logger LOGGER = Logger.getLogger(MoeaCobra.class.getName());

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void listen() {
    LOGGER.setFilter(record -> !log.add(record.getMessage()));
  }

  @AfterEach
  void stopListening() {
    LOGGER.setFilter(null);
  }

  @Test
  void eachBitOfABinaryVariableIsOptimized() {
    MoeaCobra cobra = cobra(new Knapsack(call -> {}));
    cobra.run(25);
    Solution best = cobra.getResult().get(0);
    assertThat(BinaryVariable.getBinary(best.getVariable(0)))
        .containsExactly(false, true, true, false, false, true);
    assertThat(cobra.getRecommended()).containsSame(best);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ZDT1", "Srinivas", "Binh2"})
  void aStockProblemWithTwoObjectivesGivesAFrontAlsoFromACheckpoint(String name) {
    Problem problem = ProblemFactory.getInstance().getProblem(name);
    MoeaCobra cobra = withCheckpoint(cobra(problem));
    cobra.run(40);
    assertThat(cobra.getResult().size())
        .isGreaterThan(1)
        .isEqualTo(cobra.getDetails().front().size());
    assertThat(cobra.getResult()).allMatch(Solution::isFeasible);
    assertThat(withCheckpoint(cobra(problem)).getResult().size())
        .isEqualTo(cobra.getResult().size());
  }

  @Test
  void eachFailureIsLoggedAndCountedAlsoFromACheckpoint() {
    MoeaCobra cobra = withCheckpoint(cobra(new Knapsack(call -> fail(call % 4 == 0))));
    cobra.run(20);
    assertThat(log).hasSize(5).allMatch(line -> line.contains("no licence"));
    assertThat(withCheckpoint(cobra(new Knapsack(call -> {}))).getNumberOfFailures()).isEqualTo(5);
  }

  @Test
  void aSimulatorThatHasDiedEndsTheRunWithItsError() {
    MoeaCobra cobra = cobra(new Knapsack(call -> fail(call > 4)));
    assertThatThrownBy(() -> cobra.run(60))
        .isInstanceOf(AlgorithmException.class)
        .hasRootCauseMessage("no licence");
    assertThat(cobra.getNumberOfEvaluations()).isEqualTo(4 + 10 + 1);
    assertThatThrownBy(() -> cobra(new Knapsack(call -> fail(true))).run(3))
        .hasRootCauseMessage("no licence");
  }

  @Test
  void aProblemExceptionEndsTheRunAtOnceAndCostsNothing() {
    MoeaCobra cobra =
        cobra(
            new Knapsack(
                call -> {
                  if (call == 5) {
                    throw new ProblemException(null, "end of stream");
                  }
                }));
    assertThatThrownBy(() -> cobra.run(9)).isInstanceOf(ProblemException.class);
    cobra.run(5);
    assertThat(cobra.getDetails().evaluations()).hasSize(9);
  }

  @Test
  void theCentreOfTheBoxIsNoGift() {
    MoeaCobra cobra = cobra(ProblemFactory.getInstance().getProblem("Rastrigin"));
    cobra.run(1);
    assertThat(cobra.getResult().get(0).getObjectiveValue(0)).isGreaterThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({"8, 1", "20, 2", "25, 3"})
  void solveWritesTheFinalResultOnce(int evaluations, int records) throws Exception {
    Path file = folder.resolve("result");
    Solve.main(
        new String[] {
          "-b",
          "Sphere",
          "-a",
          "tr-cobra++",
          "-n",
          "" + evaluations,
          "-F",
          "10",
          "-f",
          file.toString()
        });
    List<Integer> counts = new ArrayList<>();
    try (var reader =
        ResultFileReader.open(ProblemFactory.getInstance().getProblem("Sphere"), file.toFile())) {
      reader.forEachRemaining(entry -> counts.add(entry.getProperties().getInt("NFE")));
    }
    assertThat(counts).hasSize(records).endsWith(evaluations);
  }

  private MoeaCobra withCheckpoint(MoeaCobra cobra) {
    cobra.addExtension(
        new CheckpointExtension(folder.resolve("state").toFile(), Frequency.ofEvaluations(10)));
    return cobra;
  }

  private static MoeaCobra cobra(Problem problem) {
    MoeaCobra cobra = new MoeaCobra(problem, Algorithm.TR_COBRA_PLUS_PLUS);
    cobra.setSeed(1);
    return cobra;
  }

  private static void fail(boolean due) {
    if (due) {
      throw new IllegalStateException("no licence");
    }
  }

  /** Of the 64 loads within a weight of 10, items 1, 2 and 5 are worth most: 23. */
  private static final class Knapsack extends AbstractProblem {
    private static final int[] WORTH = {6, 10, 8, 3, 9, 5};
    private static final int[] WEIGHT = {5, 4, 4, 3, 7, 2};

    private final IntConsumer before;
    private int calls;

    Knapsack(IntConsumer before) {
      super(1, 1, 1);
      this.before = before;
    }

    @Override
    public void evaluate(Solution solution) {
      before.accept(++calls);
      var packed = BinaryVariable.getBitSet(solution.getVariable(0));
      solution.setObjectiveValue(0, packed.stream().map(i -> WORTH[i]).sum());
      solution.setConstraintValue(0, packed.stream().map(i -> WEIGHT[i]).sum());
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(1, 1, 1);
      solution.setVariable(0, new BinaryVariable(6));
      solution.setObjective(0, new Maximize());
      solution.setConstraint(0, LessThanOrEqual.to(10));
      return solution;
    }
  }
}
