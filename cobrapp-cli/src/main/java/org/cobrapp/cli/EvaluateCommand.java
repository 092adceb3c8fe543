package org.cobrapp.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cobrapp evaluate}. */
@Command(
    name = "evaluate",
    description = {
      "Answers each line of numbers with the line 'f g1 ... gm', or 'f1 f2 ... g1 ... gm'.",
      "g <= 0 is feasible, and equalities come last."
    })
final class EvaluateCommand implements Callable<Integer> {
  /** Problems kept ready, since making one costs more than evaluating it. */
  private static final int CACHED = 500;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROBLEM",
      description = "An id from 'cobrapp problems'. Without it, each line begins with one.")
  @Nullable String id;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Points, one a line. Default: standard input.")
  @Nullable Path file;

  private final Map<String, ConstrainedProblem> problems = new HashMap<>();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    ConstrainedProblem fixed = id == null ? null : KnownSuites.problem(id);
    try (BufferedReader lines =
        Texts.reader(file == null ? Main.of(spec).in() : Texts.open(file))) {
      int number = 0;
      for (String line = lines.readLine();
          line != null && !out.checkError();
          line = lines.readLine()) {
        number++;
        List<String> words =
            Arrays.stream(line.split("[\\s\\h]+", -1)).filter(word -> !word.isEmpty()).toList();
        try {
          if (!words.isEmpty()) {
            out.println(
                fixed != null
                    ? answer(fixed, words)
                    : answer(problem(words.get(0)), words.subList(1, words.size())));
            out.flush();
          }
        } catch (InvalidInputException e) {
          throw new InvalidInputException(
              "%s, line %s: %s"
                  .formatted(file == null ? "standard input" : file, number, e.getMessage()),
              e);
        }
      }
    }
    return Main.DONE;
  }

  private ConstrainedProblem problem(String name) {
    if (problems.size() > CACHED) {
      problems.clear();
    }
    return problems.computeIfAbsent(name, KnownSuites::problem);
  }

  private static double decimal(String text) {
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "'"
              + text
              + "' is not a finite number; write numbers like -1.5 or 2e-3, separated by spaces");
    }
    return value;
  }

  /** Where the function is undefined, every value is NaN. */
  private static String answer(ConstrainedProblem problem, List<String> numbers) {
    Outcome outcome =
        Problems.evaluate(
            problem,
            Problems.solution(
                problem, numbers.stream().mapToDouble(EvaluateCommand::decimal).toArray()));
    DoubleStream values =
        outcome.failure().isEmpty()
            ? Arrays.stream(outcome.reported())
            : DoubleStream.generate(() -> Double.NaN)
                .limit((long) problem.numberOfObjectives() + problem.numberOfConstraints());
    return values.mapToObj(Double::toString).collect(Collectors.joining(" "));
  }
}
