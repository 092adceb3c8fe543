package org.cobrapp.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Collects a study's parts. A bad one throws an {@link InvalidInputException} that names it. */
public final class StudyBuilder {
  final Path folder;
  final List<Contender> contenders = new ArrayList<>();
  final Map<String, List<DoubleProblem>> rows = new LinkedHashMap<>();
  List<Integer> budgets = List.of(100, 150, 200);
  final List<Path> imports = new ArrayList<>();
  final Map<String, String> notes = new LinkedHashMap<>();
  Optional<Score> score = Optional.empty();
  Optional<String> reference = Optional.empty();
  boolean coco;
  int runs = 1;
  long seed = 1;
  int threads = Runtime.getRuntime().availableProcessors();

  StudyBuilder(Path folder) {
    this.folder = folder;
  }

  /** Adds an algorithm, as a column of the tables. */
  public StudyBuilder addAlgorithm(Contender contender) {
    contenders.add(contender);
    return this;
  }

  /**
   * Adds a problem to the tables' row of this name. It must be safe to evaluate from several
   * threads. Without a known optimum, it is scored against the best value that any run finds.
   */
  public StudyBuilder addProblem(String row, DoubleProblem problem) {
    rows.computeIfAbsent(row, label -> new ArrayList<>()).add(problem);
    return this;
  }

  /**
   * Adds a row for each of a suite's functions, with these instances, and takes the suite's score.
   */
  public StudyBuilder addSuite(
      Suite suite, List<Integer> functions, int dimension, List<Integer> instances) {
    Study.requireAffordable((double) functions.size() * instances.size());
    for (int function : functions) {
      instances.forEach(
          instance ->
              addProblem(suite.label(function), suite.problem(function, dimension, instance)));
    }
    return setScore(suite.score());
  }

  /**
   * Sets how runs are scored; by default by relative improvement if every problem has a start, and
   * else by correct digits.
   */
  public StudyBuilder setScore(Score score) {
    this.score = Optional.of(score);
    return this;
  }

  /** Sets the budgets at which runs are read; 100, 150 and 200 by default. */
  public StudyBuilder setBudgets(List<Integer> budgets) {
    positive("number of budgets", budgets.size());
    this.budgets =
        budgets.stream().map(budget -> positive("budget", budget)).distinct().sorted().toList();
    return this;
  }

  /** Sets the runs of each algorithm on each problem; 1 by default. */
  public StudyBuilder setRuns(int runs) {
    this.runs = positive("number of runs", runs);
    return this;
  }

  /**
   * Sets the seed; 1 by default. A run's seed depends on it, the problem's name and the run's
   * number.
   */
  public StudyBuilder setSeed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how many runs go at once, which changes no result; one for each processor by default. */
  public StudyBuilder setThreads(int threads) {
    this.threads = positive("number of threads", threads);
    return this;
  }

  /**
   * Adds the scores of optimizers that ran elsewhere, from a CSV file with the columns algorithm,
   * problem, run, budget and score.
   */
  public StudyBuilder importScores(Path file) {
    imports.add(file);
    return this;
  }

  /** Adds a line to the report's settings. */
  public StudyBuilder addNote(String name, String text) {
    notes.put(name, text);
    return this;
  }

  /** Sets the id of the algorithm against which the others are tested; the first by default. */
  public StudyBuilder setReference(String id) {
    reference = Optional.of(id);
    return this;
  }

  /** Sets whether {@link GenerateCocoData} is among the outputs; not by default. */
  public StudyBuilder setCocoData(boolean coco) {
    this.coco = coco;
    return this;
  }

  /**
   * Returns the study, of at most 1,000,000 runs.
   *
   * @throws IOException if a file of scores cannot be read
   */
  public Study build() throws IOException {
    return new Study(this);
  }

  private static int positive(String what, int value) {
    if (value < 1) {
      throw new InvalidInputException("The %s is %s; it must be at least 1".formatted(what, value));
    }
    return value;
  }
}
