package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.training.Learner;
import org.junit.jupiter.api.Test;

class TrainingSetTest {
  private final ProblemFlags flags = new ProblemFlags();

  @Test
  void rolloutsValidateOnAsManyOtherProblems() {
    TrainingSet set = set(Algorithm.COBRA_PLUS_PLUS, Learner.ROLLOUTS);

    assertThat(names(set)).hasSize(3 * (30 + 4 * 8));
    assertThat(names(set.nextInstances()))
        .hasSameSizeAs(names(set))
        .doesNotContainAnyElementsOf(names(set));
  }

  @Test
  void chosenFunctionsAndInstancesAreAllThatRolloutsGet() {
    flags.functions = "19";
    flags.instances = List.of(7, 2);

    assertThat(names(set(Algorithm.COBRA_PLUS_PLUS, Learner.ROLLOUTS).nextInstances()))
        .containsExactly("bbob-constrained_f019_i08_d10", "bbob-constrained_f019_i09_d10");
  }

  /** Their checkpoints resume only on the same problems. */
  @Test
  void qLearningHasTheProblemsOfTheFirstRelease() {
    assertThat(names(set(Algorithm.COBRA_PLUS_PLUS, Learner.Q_LEARNING))).hasSize(30);
    assertThat(names(set(Algorithm.TR_COBRA_PLUS_PLUS, Learner.Q_LEARNING)))
        .hasSize(30 + 6 * 8)
        .endsWith("generated_f8_i01_d40");
  }

  private TrainingSet set(Algorithm algorithm, Learner learner) {
    return TrainingSet.of(flags, new GivenFlags(List.of()), algorithm, learner);
  }

  private static List<String> names(TrainingSet set) {
    return set.problems().stream().map(ConstrainedProblem::name).toList();
  }
}
