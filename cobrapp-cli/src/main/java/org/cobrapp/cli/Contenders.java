package org.cobrapp.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.rivals.Rivals;
import org.cobrapp.moea.rivals.MoeaRivals;
import org.cobrapp.selection.Policy;
import org.cobrapp.task.InvalidInputException;

/** The algorithms that a study can name. */
final class Contenders {
  private Contenders() {}

  /** Reads the key algorithms, and gives the policy to its algorithm. */
  static List<Contender> read(Settings settings, Optional<Policy> policy) {
    List<Contender> own = Arrays.stream(Algorithm.values()).map(Contender::of).toList();
    List<Contender> all =
        Stream.concat(
                own.stream(),
                Stream.of(
                    Rivals.random(),
                    Rivals.cobyla(),
                    Rivals.geneticAlgorithm(),
                    MoeaRivals.differentialEvolution(),
                    MoeaRivals.cmaEs()))
            .toList();
    List<Contender> chosen =
        new ArrayList<>(
            settings
                .get(
                    "algorithms",
                    text ->
                        Values.words(text).stream().map(id -> named(id, all)).distinct().toList())
                .orElse(own));

    if (policy.isPresent()) {
      String id = policy.get().algorithm();
      int index = chosen.stream().map(Contender::id).toList().indexOf(id);
      if (index < 0) {
        throw new InvalidInputException(
            "The policy is for " + id + ", which is not among the algorithms");
      }
      chosen.set(index, Contender.of(Algorithm.ofId(id), policy.get()));
    }
    return chosen;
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
}
