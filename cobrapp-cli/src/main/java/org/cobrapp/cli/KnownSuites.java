package org.cobrapp.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.problems.classic.Cec2006;
import org.cobrapp.problems.classic.Engineering;
import org.cobrapp.problems.classic.Fronts;
import org.cobrapp.problems.classic.MixedEngineering;
import org.cobrapp.problems.generated.Generated;
import org.cobrapp.problems.generated.MixedGenerated;
import org.cobrapp.task.InvalidInputException;

/** The benchmark suites that the command line knows. */
final class KnownSuites {
  static final List<Suite> ALL =
      List.of(
          BbobConstrained.suite(),
          Cec2006.suite(),
          Engineering.suite(),
          Generated.suite(),
          MixedEngineering.suite(),
          MixedGenerated.suite(),
          Fronts.suite());

  private KnownSuites() {}

  static Suite named(String name) {
    return ALL.stream()
        .filter(suite -> suite.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Unknown suite '%s'; choose from %s"
                        .formatted(
                            name,
                            ALL.stream().map(Suite::name).collect(Collectors.joining(", ")))));
  }

  static ConstrainedProblem problem(String id) {
    return ALL.stream()
        .filter(suite -> id.startsWith(suite.name() + "_"))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Unknown problem '" + id + "'; 'cobrapp problems' lists the ids"))
        .problem(id);
  }
}
