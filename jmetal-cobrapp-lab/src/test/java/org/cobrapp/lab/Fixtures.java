package org.cobrapp.lab;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.cobrapp.jmetal.problem.AbstractConstrainedProblem;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.uma.jmetal.algorithm.Algorithm;

/** Problems and scripted algorithms whose scores can be worked out by hand. */
final class Fixtures {
  private Fixtures() {}

  /** The least x with x ≥ 0, from the start x = 1: a best point x has RI = 1 / x. */
  static ConstrainedProblem ramp(String name) {
    return new AbstractConstrainedProblem(
        name, Task.builder().real("x", -1, 1).inequality("g").start(1).build()) {
      @Override
      protected Outcome outcomeAt(double[] p) {
        return Outcome.of(p[0], -p[0]);
      }

      @Override
      public OptionalDouble optimum() {
        return OptionalDouble.of(0);
      }
    };
  }

  /** A problem without a known optimum. */
  static ConstrainedProblem problem(String name, Task task, Function<double[], Outcome> formula) {
    return new AbstractConstrainedProblem(name, task) {
      @Override
      protected Outcome outcomeAt(double[] p) {
        return formula.apply(p);
      }
    };
  }

  /** Copies a study of format 1, with one run of the algorithm "old" on the ramp. */
  static void copyFormat1(Path folder) throws IOException {
    Path fixture = Path.of("src/test/resources/format-1");
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(fixture.relativize(file).toString()));
      }
    }
  }

  /** Evaluates these points in turn, without regard to the budget. */
  static Contender scripted(String name, double... points) {
    return acting(
        name,
        problem ->
            Arrays.stream(points)
                .forEach(x -> problem.evaluate(Problems.solution(problem, new double[] {x}))));
  }

  static Contender acting(String name, Consumer<ConstrainedProblem> action) {
    return Contender.of(
        name,
        (problem, budget, seed) ->
            new Algorithm<String>() {
              @Override
              public void run() {
                action.accept(problem);
              }

              @Override
              public String result() {
                return name;
              }

              @Override
              public String name() {
                return name;
              }

              @Override
              public String description() {
                return name;
              }
            });
  }

  static StudyBuilder study(Path folder, Contender... contenders) {
    StudyBuilder study =
        Study.builder(folder).addProblem("Ramp", ramp("ramp")).setBudgets(List.of(2, 4));
    Arrays.stream(contenders).forEach(study::addAlgorithm);
    return study;
  }

  /** Returns these columns of each row of results.csv, joined by commas. */
  static List<String> results(Path folder, String... columns) throws IOException {
    try (Reader in = Files.newBufferedReader(folder.resolve("results.csv"))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).stream()
          .map(row -> Arrays.stream(columns).map(row::get).collect(Collectors.joining(",")))
          .toList();
    }
  }
}
