package org.cobrapp.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.network.PolicyFile;
import org.cobrapp.selection.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QLearnerTest {
  private static final QLearner.Settings QUICK =
      new QLearner.Settings(0.998, 0.2, 2000, 64, 0.9, 2e-3, 2, 100);

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void thePlainJavaForwardPassEqualsDl4jsAlsoAfterTheFile(boolean extractors) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> states = Stream.generate(() -> random.doubles(90).toArray()).limit(20).toList();
    TrainableNetwork graph = new TrainableNetwork(11, extractors, 1e-2, 1);
    for (int step = 0; step < 5; step++) { // so that the biases are not all 0
      graph.fit(
          states.stream().map(s -> new Transition(s, random.nextInt(11), 0, null)).toList(),
          random.doubles(20).toArray());
    }
    Policy policy =
        Training.policy(
            new PolicyFile("cobra++", Collections.nCopies(11, "cubic"), Map.of(), graph.export()));

    double[][] expected = graph.values(states);
    for (int i = 0; i < expected.length; i++) {
      assertThat(policy.values(states.get(i))).containsExactly(expected[i], within(1e-5));
    }
  }

  /**
   * In the first state, action 0 pays 0.3 and ends, while action 1 pays nothing and leads to a
   * second state, in which action 2 pays 1. So Q(first, 1) = 0.9: only a learner that looks ahead
   * takes it.
   */
  @Test
  void learnsTheValuesOfAToyEnvironmentWithADelayedReward() {
    double[] first = Vectors.axis(26, 0, 1);
    double[] second = Vectors.axis(26, 25, 1);
    QLearner learner = new QLearner(3, true, QUICK, 1);
    SplittableRandom random = new SplittableRandom(1);

    for (int episode = 0; episode < 700; episode++) {
      int action = learner.act(first, random);
      learner.observe(
          new Transition(first, action, action == 0 ? 0.3 : 0, action == 1 ? second : null),
          random);
      if (action == 1) {
        int last = learner.act(second, random);
        learner.observe(new Transition(second, last, last == 2 ? 1 : 0, null), random);
      }
    }

    assertThat(learner.network().values(first))
        .containsExactly(new double[] {0.3, 0.9, 0}, within(0.05));
    assertThat(learner.network().values(second))
        .containsExactly(new double[] {0, 0, 1}, within(0.05));
  }
}
