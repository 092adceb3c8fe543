package org.cobrapp.lab;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Refuses a study whose parts do not fit together. */
final class StudyChecks {
  private static final long MAX_RUNS = 1_000_000;

  private StudyChecks() {}

  static void requireScorable(DoubleProblem problem, Score score, List<Contender> contenders) {
    int objectives = problem.numberOfObjectives();
    String has = objectives == 1 ? "one objective" : objectives + " objectives";
    if (Problems.task(problem).start().isEmpty() && score == Score.RELATIVE_IMPROVEMENT) {
      throw new InvalidInputException(
          "Problem '%s' cannot be scored by %s: it has no start".formatted(problem.name(), score));
    }
    if ((objectives > 1) != (score == Score.HYPERVOLUME)) {
      throw new InvalidInputException(
          "Problem '%s' cannot be scored by %s: it has %s".formatted(problem.name(), score, has));
    }
    for (Contender contender : contenders) {
      if (!contender.takes(objectives)) {
        throw new InvalidInputException(
            "Problem '%s' has %s, which %s does not take; tr-cobra++ does, without a policy"
                .formatted(problem.name(), has, contender.id()));
      }
    }
  }

  static Contender named(String role, String id, List<Contender> contenders) {
    return contenders.stream()
        .filter(contender -> contender.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The %s '%s' is not among the algorithms %s"
                        .formatted(role, id, contenders.stream().map(Contender::id).toList())));
  }

  static void requireAffordable(double runs) {
    if (runs > MAX_RUNS) {
      throw new InvalidInputException(
          "The study has %s runs or more; the limit is %s".formatted((long) runs, MAX_RUNS));
    }
  }

  static void requireDistinct(String what, List<String> tags) {
    if (tags.isEmpty()) {
      throw new InvalidInputException("The study has no " + what);
    }
    Set<String> seen = new HashSet<>();
    for (String tag : tags) {
      if (tag.isEmpty()
          || !seen.add(tag.toLowerCase(Locale.ROOT))) { // some file systems ignore case
        throw new InvalidInputException(
            "The study has the %s '%s' twice, or unnamed; names must differ in their letters or digits"
                .formatted(what, tag));
      }
    }
  }
}
