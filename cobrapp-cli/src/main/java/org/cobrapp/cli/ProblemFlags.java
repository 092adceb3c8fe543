package org.cobrapp.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose problems from a suite. {@link Settings} reads their values. */
final class ProblemFlags {
  private static final int DIMENSION = 10;

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description = "bbob-constrained (default), cec2006, engineering or generated.")
  @Nullable String suite;

  @Option(
      names = "--functions",
      paramLabel = "LIST",
      description = "Such as 1-12,31, or test or train. Default: all; for training, train.")
  @Nullable String functions;

  @Option(
      names = "--dimension",
      paramLabel = "N",
      description = "Variables, where the suite leaves it open. Default: 10.")
  @Nullable String dimension;

  @Option(names = "--instances", paramLabel = "LIST", description = "Such as 1-3. Default: 1.")
  @Nullable String instances;

  /** Problems that the suite is known to have. */
  record Choice(Suite suite, List<Integer> functions, int dimension, List<Integer> instances) {
    @Override
    public String toString() {
      return "%s, dimension %s, functions %s, instances %s"
          .formatted(suite.name(), dimension, functions, instances);
    }

    Stream<ConstrainedProblem> problems() {
      return functions.stream()
          .flatMap(
              function ->
                  instances.stream().map(instance -> suite.problem(function, dimension, instance)));
    }
  }

  /** Reads the choice. Without functions, it takes the subset of this name, or else all. */
  static Choice read(Settings settings, String subset) {
    Suite suite = settings.get("suite", Suites::named).orElse(Suites.ALL.get(0));
    List<Integer> functions =
        settings
            .get("functions", text -> functions(suite, text))
            .orElse(suite.subsets().getOrDefault(subset, suite.functions()));
    int dimension = settings.get("dimension", text -> dimension(suite, text)).orElse(DIMENSION);
    return new Choice(
        suite,
        functions,
        dimension,
        settings.get("instances", text -> Values.numbers(text, Map.of())).orElse(List.of(1)));
  }

  private static List<Integer> functions(Suite suite, String text) {
    List<Integer> functions = Values.numbers(text, suite.subsets());
    functions.forEach(suite::label); // refuses a function that the suite lacks
    return functions;
  }

  private static int dimension(Suite suite, String text) {
    int dimension = Values.positive(text);
    suite.problem(
        suite.functions().get(0), dimension, 1); // refuses a dimension that the suite lacks
    return dimension;
  }
}
