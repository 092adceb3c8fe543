package org.cobrapp.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobrapp.Algorithm;
import org.cobrapp.cli.ProblemFlags.Choice;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.problems.generated.Generated;
import org.cobrapp.training.Learner;

/** The problems on which {@code cobrapp train} trains. */
record TrainingSet(List<Choice> choices) {
  private static final List<Integer> ROLLOUT_INSTANCES = List.of(1, 2, 3);

  /** The dimensions of the generated problems. Rollouts would take too long in large ones. */
  private static final List<Integer> ROLLOUT_DIMENSIONS = List.of(2, 4, 7, 12);

  private static final List<Integer> TRUST_REGION_DIMENSIONS = List.of(2, 3, 5, 10, 20, 40);

  /** Returns the problems that the flags choose, with generated ones where they leave it open. */
  static TrainingSet of(
      ProblemFlags flags, GivenFlags given, Algorithm algorithm, Learner learner) {
    Choice chosen = flags.choice(given, "train");
    if (learner == Learner.ROLLOUTS) {
      return withGenerated(
          flags.instances == null ? chosen.at(ROLLOUT_INSTANCES) : chosen,
          flags.suite == null && flags.functions == null ? ROLLOUT_DIMENSIONS : List.of());
    }
    boolean open = algorithm == Algorithm.TR_COBRA_PLUS_PLUS && flags.suite == null;
    return withGenerated(chosen, open ? TRUST_REGION_DIMENSIONS : List.of());
  }

  private static TrainingSet withGenerated(Choice chosen, List<Integer> dimensions) {
    Suite generated = Generated.suite();
    List<Choice> choices = new ArrayList<>(List.of(chosen));
    dimensions.forEach(
        d -> choices.add(new Choice(generated, generated.functions(), d, chosen.instances())));
    return new TrainingSet(choices);
  }

  /** Returns the same functions at as many instances, which follow the last of these. */
  TrainingSet nextInstances() {
    List<Integer> used = choices.get(0).instances();
    int last = Collections.max(used);
    List<Integer> next = IntStream.rangeClosed(1, used.size()).mapToObj(k -> last + k).toList();
    return new TrainingSet(choices.stream().map(choice -> choice.at(next)).toList());
  }

  List<ConstrainedProblem> problems() {
    return choices.stream().flatMap(Choice::problems).toList();
  }

  @Override
  public String toString() {
    return choices.stream().map(Choice::toString).collect(Collectors.joining("; "));
  }
}
