package org.cobrapp.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.jmetal.CobraAlgorithm;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.TrCobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingTest {
  private static final ConstrainedProblem WAVES =
      new AbstractConstrainedProblem(
          "waves", Task.builder().real("x", -2, 2).real("y", -2, 2).inequality("g").build()) {
        @Override
        protected Outcome outcomeAt(double[] p) {
          return Outcome.of(Math.sin(p[0]) * Math.exp(p[1]), p[0] * p[1] - 1);
        }
      };

  @Test
  void aResumedTrainingGivesTheSameUsablePolicyAsAnUnbrokenOne(@TempDir Path folder)
      throws IOException {
    List<Double> returns = new ArrayList<>();
    Training training =
        Training.of(Algorithm.COBRA_PLUS_PLUS, Collections.nCopies(18, WAVES))
            .epochs(3)
            .budget(40)
            .seed(7)
            .note("command", "two\nlines");

    Policy policy = training.run();
    Path checkpoint = folder.resolve("state");
    training.checkpoint(checkpoint).epochs(2).run();
    Policy again =
        training
            .epochs(3)
            .listener(
                new TrainingListener() {
                  @Override
                  public void epochFinished(int epoch, double meanReturn) {
                    returns.add(meanReturn);
                  }
                })
            .run();

    assertThat(again.checksum()).isEqualTo(policy.checksum());
    assertThat(returns).hasSize(3).allMatch(value -> value > 0 && value <= 35);
    assertThat(policy.notes()).containsEntry("seed", "7").containsEntry("command", "two lines");
    CobraAlgorithm algorithm =
        new CobraPlusPlusBuilder(WAVES).setSelector(policy).setMaxEvaluations(20).build();
    algorithm.run();
    assertThat(algorithm.numberOfEvaluations()).isEqualTo(20);
    assertThatThrownBy(training.epochs(2)::run).hasMessageContaining("at epoch 3, past the 2");
    assertThatThrownBy(training.epochs(3).seed(8)::run).hasMessageContaining("another training");
    Files.write(checkpoint, Arrays.copyOf(Files.readAllBytes(checkpoint), 5000));
    assertThatThrownBy(training.seed(7)::run).hasMessageContaining("is damaged");
  }

  @Test
  void aPolicyForAPoolOfOnesOwnServesThatPoolAlone() throws IOException {
    List<Kernel> pool = List.of(Kernel.cubic(), Kernel.gaussian(2));
    Policy policy =
        Training.of(Algorithm.COBRA_PLUS_PLUS, List.of(WAVES))
            .kernels(pool)
            .epochs(31)
            .budget(40)
            .run();
    Optimizer.Builder options =
        Optimizer.builder(Problems.task(WAVES))
            .algorithm(Algorithm.COBRA_PLUS_PLUS)
            .selector(policy);

    assertThatThrownBy(options::build)
        .hasMessageContaining("trained for the pool [cubic, gaussian(2.0)]");
    assertThat(
            options
                .kernels(pool)
                .budget(9)
                .build()
                .minimize(x -> Outcome.of(x[0], x[1]))
                .evaluations())
        .hasSize(9);
  }

  /** The best so far is 1.1, the point before had 5, and the optimum is 1. */
  @ParameterizedTest
  @CsvSource({
    "IMPROVEMENT, 1.001, 1",
    "IMPROVEMENT, 2, 0",
    "LITERAL, 2, 1",
    "LITERAL, 5, 0",
    "DIGITS, 1.05, 0.30102999566",
    "DIGITS, 2, 0",
    "DIGITS, 1, 1"
  })
  void rewardsFollowTheirDefinitions(Reward reward, double objective, double earned) {
    assertThat(reward.of(objective, 1.1, 5, OptionalDouble.of(1))).isCloseTo(earned, within(1e-9));
  }

  @Test
  void theTrustRegionLearnsFromDigitsWhichNeedOptima() throws IOException {
    ConstrainedProblem bowl =
        new AbstractConstrainedProblem(
            "bowl", Task.builder().real("x", -2, 2).real("y", -2, 2).start(2, 1).build()) {
          @Override
          protected Outcome outcomeAt(double[] p) {
            return Outcome.of(Math.cosh(p[0]) * Math.cosh(p[1] - p[0]));
          }

          @Override
          public OptionalDouble optimum() {
            return OptionalDouble.of(1);
          }
        };

    assertThatThrownBy(
            Training.of(Algorithm.TR_COBRA_PLUS_PLUS, List.of(WAVES)).reward(Reward.DIGITS)::run)
        .hasMessageContaining("'waves' has no known optimum");
    Policy policy =
        Training.of(Algorithm.TR_COBRA_PLUS_PLUS, List.of(bowl)).epochs(30).budget(30).run();
    CobraAlgorithm algorithm =
        new TrCobraPlusPlusBuilder(bowl)
            .setSelector(policy)
            .setMaxEvaluations(80)
            .setSeed(1)
            .build();
    algorithm.run();
    assertThat(algorithm.result().get(0).objectives()[0]).isCloseTo(1, within(1e-5));
  }

  @Test
  void refusesToPassOffAnUntrainedNetwork() {
    assertThatThrownBy(
            Training.of(Algorithm.COBRA_PLUS_PLUS, List.of(WAVES)).epochs(1).budget(10)::run)
        .hasMessageContaining("Nothing was learned");
    assertThatThrownBy(() -> Training.of(Algorithm.COBRA, List.of(WAVES)))
        .hasMessageContaining("no policy to train");
  }
}
