package org.cobrapp.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.lab.internal.report.BudgetUnit;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Collects a study's parts. A bad one throws an {@link InvalidInputException} that names it. */
public final class StudyBuilder {
  /** A double has no more. */
  private static final int MOST_DIGITS = 17;

  final Path folder;
  final List<Contender> contenders = new ArrayList<>();
  final Map<String, List<DoubleProblem>> rows = new LinkedHashMap<>();
  List<Integer> budgets = List.of(100, 150, 200);
  final List<Path> imports = new ArrayList<>();
  final Map<String, String> notes = new LinkedHashMap<>();
  Optional<Score> score = Optional.empty();
  Optional<String> reference = Optional.empty();
  final Map<String, String> families = new LinkedHashMap<>();
  final Map<String, ReferenceFront> fronts = new LinkedHashMap<>();
  final Map<String, List<Integer>> suites = new LinkedHashMap<>();
  final List<String> reruns = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  OutputNoise noise = OutputNoise.NONE;
  BudgetUnit budgetUnit = BudgetUnit.EVALUATIONS;
  boolean coco;
  int runs = 1;
  long seed = 1;
  int threads = Runtime.getRuntime().availableProcessors();

  /** A function's instances share one front, whose volume is then computed once. */
  private final Map<ReferenceFront, ReferenceFront> distinctFronts = new HashMap<>();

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
   * threads. Without a known optimum or reference front, it is scored against the best that any run
   * finds.
   */
  public StudyBuilder addProblem(String row, DoubleProblem problem) {
    Optional<double[][]> front =
        problem instanceof ConstrainedProblem known ? known.referenceFront() : Optional.empty();
    return front.isPresent() ? addProblem(row, problem, front.get()) : add(row, problem);
  }

  /**
   * Adds a problem with several objectives, and the objectives of each point of its reference
   * front, as jMetal's {@code VectorUtils.readVectors} reads them.
   *
   * @since 0.2
   */
  public StudyBuilder addProblem(String row, DoubleProblem problem, double[][] referenceFront) {
    ReferenceFront front = ReferenceFront.of(problem, referenceFront);
    fronts.put(problem.name(), distinctFronts.computeIfAbsent(front, same -> same));
    return add(row, problem);
  }

  /**
   * Adds a row for each of a suite's functions, with these instances, and takes the suite's score.
   */
  public StudyBuilder addSuite(
      Suite suite, List<Integer> functions, int dimension, List<Integer> instances) {
    StudyChecks.requireAffordable((double) functions.size() * instances.size());
    for (int function : functions) {
      families.put(suite.label(function), suite.family(function));
      instances.forEach(
          instance ->
              addProblem(suite.label(function), suite.problem(function, dimension, instance)));
    }
    return setScore(suite.score());
  }

  /**
   * Adds all of a suite's functions. A folder keeps to those that the suite had when it was begun,
   * so a suite that has grown since adds no run.
   *
   * @throws IOException if the folder cannot be read
   * @since 0.2
   */
  public StudyBuilder addSuite(Suite suite, int dimension, List<Integer> instances)
      throws IOException {
    List<Integer> functions =
        StudyFolder.storedManifest(folder)
            .map(manifest -> manifest.suites().get(suite.name()))
            .orElse(suite.functions());
    if (!functions.containsAll(suite.functions())) {
      warnings.add(
          "The suite %s has grown since this study was begun; it keeps to its %s functions unless you name the others"
              .formatted(suite.name(), functions.size()));
    }
    suites.put(suite.name(), functions);
    return addSuite(suite, functions, dimension, instances);
  }

  /**
   * Sets how runs are scored; by default by hypervolume with several objectives, by relative
   * improvement if every problem has a start, and else by correct digits.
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

  /**
   * Sets whether each budget is multiplied by a problem's number of variables; not by default.
   *
   * @since 0.2
   */
  public StudyBuilder setBudgetsPerVariable(boolean perVariable) {
    budgetUnit = perVariable ? BudgetUnit.EVALUATIONS_PER_VARIABLE : BudgetUnit.EVALUATIONS;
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

  /**
   * Multiplies each objective and each constraint's response by 1 + share · ξ, with ξ standard
   * normal and the same in paired runs. A run is then scored on the true values of what it would
   * deliver: cobrapp's algorithms their recommended design, and the others their best observed one.
   *
   * @param share from 0, the default, to 1
   * @since 0.2
   */
  public StudyBuilder setNoise(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new InvalidInputException(
          "The noise is %s; it must be a share from 0 to 1, such as 0.01".formatted(share));
    }
    noise = new OutputNoise(share, noise.digits());
    return this;
  }

  /**
   * Rounds those outputs, after any {@linkplain #setNoise noise}, to so many significant digits.
   *
   * @param digits from 1 to 17
   * @since 0.2
   */
  public StudyBuilder setDigits(int digits) {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InvalidInputException(
          "The number of digits is %s; it must be from 1 to %s".formatted(digits, MOST_DIGITS));
    }
    noise = new OutputNoise(noise.relative(), digits);
    return this;
  }

  /**
   * Makes an algorithm's runs anew, each time that the study is run, and perhaps with other
   * settings. All its stored runs move to earlier-N, which is a study folder within this one.
   *
   * @param id one of the study's {@link Contender#id()}s
   * @since 0.2
   */
  public StudyBuilder rerun(String id) {
    reruns.add(id);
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

  private StudyBuilder add(String row, DoubleProblem problem) {
    rows.computeIfAbsent(row, label -> new ArrayList<>()).add(problem);
    return this;
  }

  private static int positive(String what, int value) {
    if (value < 1) {
      throw new InvalidInputException("The %s is %s; it must be at least 1".formatted(what, value));
    }
    return value;
  }
}
