package org.cobrapp.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.rivals.FrontRivals;
import org.cobrapp.lab.rivals.Rivals;
import org.cobrapp.moea.rivals.MoeaRivals;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;

/** The algorithms that a study can name. */
final class KnownContenders {
  private KnownContenders() {}

  /** Returns cobrapp's five, or where only one of them takes the suite, that one and the rivals. */
  static List<Contender> usual(Suite suite) {
    return suite.score() == Score.HYPERVOLUME
        ? all().stream().filter(contender -> contender.takes(2)).toList()
        : own();
  }

  /** Returns the algorithms with these ids, each once. */
  static List<Contender> withIds(List<String> ids) {
    List<Contender> all = all();
    return ids.stream().map(id -> named(id, all)).distinct().toList();
  }

  /** Gives a policy to its algorithm. */
  static List<Contender> withPolicy(List<Contender> contenders, Policy policy) {
    int index = contenders.stream().map(Contender::id).toList().indexOf(policy.algorithm());
    if (index < 0) {
      throw new InvalidInputException(
          "The policy is for " + policy.algorithm() + ", which is not among the algorithms");
    }
    List<Contender> changed = new ArrayList<>(contenders);
    changed.set(index, Contender.of(Algorithm.ofId(policy.algorithm()), policy));
    return changed;
  }

  static Contender named(String id, List<Contender> among) {
    return among.stream()
        .filter(contender -> contender.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Unknown algorithm '%s'; choose from %s"
                        .formatted(
                            id,
                            among.stream().map(Contender::id).collect(Collectors.joining(", ")))));
  }

  private static List<Contender> own() {
    return Arrays.stream(Algorithm.values()).map(Contender::of).toList();
  }

  private static List<Contender> all() {
    return Stream.concat(
            own().stream(),
            Stream.of(
                FrontRivals.nsgaII(),
                FrontRivals.smsEmoa(),
                MoeaRivals.nsgaIII(),
                Rivals.random(),
                Rivals.cobyla(),
                Rivals.geneticAlgorithm(),
                MoeaRivals.differentialEvolution(),
                MoeaRivals.cmaEs()))
        .toList();
  }
}
