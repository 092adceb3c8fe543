package org.cobrapp.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.task.Constraint;
import org.cobrapp.task.Variable;
import org.uma.jmetal.util.bounds.Bounds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cobrapp problems}. */
@Command(
    name = "problems",
    sortOptions = false,
    description = "Lists problems as CSV: every suite's, unless one is chosen.")
final class ProblemsCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin ProblemFlags flags;

  @Option(
      names = "--points",
      description = "Add each problem's bounds and start, which another optimizer needs.")
  boolean points;

  @Option(names = "--kinds", description = "Add which values each variable takes.")
  boolean kinds;

  @Override
  public Integer call() {
    GivenFlags given = GivenFlags.of(spec);
    List<ProblemFlags.Choice> choices =
        flags.suite == null && flags.functions == null
            ? KnownSuites.ALL.stream().map(suite -> flags.choice(suite, given, "all")).toList()
            : List.of(flags.choice(given, "all"));
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "id,name,variables,inequalities,equalities,optimum"
            + (points ? ",lower,upper,start" : "")
            + (kinds ? ",kinds" : ""));
    for (ProblemFlags.Choice choice : choices) {
      for (int function : choice.functions()) {
        for (int instance : choice.instances()) {
          out.println(
              row(
                  choice.suite().label(function),
                  choice.suite().problem(function, choice.dimension(), instance)));
        }
      }
    }
    return Main.DONE;
  }

  private String row(String label, ConstrainedProblem problem) {
    long equalities = problem.constraints().stream().filter(Constraint::isEquality).count();
    List<Object> cells =
        new ArrayList<>(
            List.of(
                problem.name(),
                label,
                problem.numberOfVariables(),
                problem.numberOfConstraints() - equalities,
                equalities,
                problem.optimum().isPresent() ? problem.optimum().getAsDouble() : ""));
    if (points) {
      cells.add(joined(problem.variableBounds().stream().map(Bounds::getLowerBound)));
      cells.add(joined(problem.variableBounds().stream().map(Bounds::getUpperBound)));
      cells.add(joined(Arrays.stream(problem.start().orElseThrow()).boxed()));
    }
    if (kinds) {
      cells.add(
          problem.variables().stream().map(ProblemsCommand::kind).collect(Collectors.joining(" ")));
    }
    return CSVFormat.DEFAULT.format(cells.toArray());
  }

  private static String kind(Variable variable) {
    return switch (variable.kind()) {
      case REAL -> "real";
      case INTEGER -> "integer";
      case STEPPED -> "step:" + variable.step().orElseThrow();
      case VALUES -> "values:" + joined(variable.values().stream()).replace(' ', ';');
      case CHOICES -> "choices:" + variable.choices().size();
    };
  }

  private static String joined(Stream<Double> numbers) {
    return numbers.map(String::valueOf).collect(Collectors.joining(" "));
  }
}
