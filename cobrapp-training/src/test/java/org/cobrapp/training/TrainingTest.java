package org.cobrapp.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.CobraAlgorithm;
import org.cobrapp.jmetal.CobraPlusPlusBuilder;
import org.cobrapp.jmetal.TrCobraPlusPlusBuilder;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.junit.jupiter.api.Test;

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
  void theSameSeedGivesTheSameUsablePolicyWithEachEpochsReturn() {
    List<Double> returns = new ArrayList<>();
    Training training =
        Training.of(Algorithm.COBRA_PLUS_PLUS, Collections.nCopies(11, WAVES))
            .epochs(3)
            .budget(40)
            .seed(7)
            .note("command", "two\nlines");

    Policy policy = training.run();
    Policy again =
        training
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
  }

  @Test
  void theTrustRegionIsRewardedWithDigitsAndSoNeedsOptima() {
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

    assertThat(Reward.digits(bowl).of(1.1, 1.001)).isCloseTo(2, within(1e-9));
    assertThat(Reward.digits(bowl).of(1 + 1e-9, 1)).isZero();
    assertThatThrownBy(() -> Training.of(Algorithm.TR_COBRA_PLUS_PLUS, List.of(WAVES)))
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
