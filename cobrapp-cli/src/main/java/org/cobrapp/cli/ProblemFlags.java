package org.cobrapp.cli;

import java.util.List;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose problems from a suite. */
final class ProblemFlags {
  @Option(
      names = "--suite",
      converter = Converters.ToSuite.class,
      paramLabel = "NAME",
      description =
          "bbob-constrained (default), cec2006, engineering, generated, mixed-engineering, mixed-generated or fronts.")
  @Nullable Suite suite;

  @Option(
      names = "--functions",
      paramLabel = "LIST",
      description = "Such as 1-12,31, or test or train. Default: all; for training, train.")
  @Nullable String functions;

  @Option(
      names = "--dimension",
      converter = Converters.ToCount.class,
      paramLabel = "N",
      description = "Variables, where the suite leaves it open. Default: 10.")
  int dimension = 10;

  @Option(
      names = "--instances",
      converter = Converters.ToNumberList.class,
      paramLabel = "LIST",
      description = "Such as 1-3. Default: 1; for training by rollouts, 1-3.")
  @Nullable List<Integer> instances;

  /** Problems that the suite is known to have. */
  record Choice(Suite suite, List<Integer> functions, int dimension, List<Integer> instances) {
    @Override
    public String toString() {
      return "%s, dimension %s, functions %s, instances %s"
          .formatted(suite.name(), dimension, functions, instances);
    }

    Choice at(List<Integer> others) {
      return new Choice(suite, functions, dimension, others);
    }

    Stream<ConstrainedProblem> problems() {
      return functions.stream()
          .flatMap(
              function ->
                  instances.stream().map(instance -> suite.problem(function, dimension, instance)));
    }
  }

  Suite suite() {
    return suite != null ? suite : KnownSuites.ALL.get(0);
  }

  /** Returns the choice. Without functions, it takes the subset of this name, or else all. */
  Choice choice(GivenFlags given, String subset) {
    return choice(suite(), given, subset);
  }

  Choice choice(Suite from, GivenFlags given, String subset) {
    List<Integer> chosen = given.check("--functions", () -> functions(from, subset));
    given.check("--dimension", () -> from.problem(chosen.get(0), dimension, 1));
    return new Choice(from, chosen, dimension, instances != null ? instances : List.of(1));
  }

  private List<Integer> functions(Suite from, String subset) {
    if (functions == null) {
      return from.subsets().getOrDefault(subset, from.functions());
    }
    List<Integer> numbers = WholeNumbers.list(functions, from.subsets());
    numbers.forEach(from::label); // refuses a function that the suite lacks
    return numbers;
  }
}
