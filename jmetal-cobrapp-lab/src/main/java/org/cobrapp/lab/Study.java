package org.cobrapp.lab;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.report.BudgetUnit;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * A comparison of algorithms on problems, and the folder that holds it. Each run goes to the
 * largest budget and is read at every budget. Immutable.
 */
public final class Study {
  /**
   * Builds a study again on another machine. Only its algorithms, problems, largest budget, runs,
   * seed, score and noise matter there.
   */
  @FunctionalInterface
  public interface Recipe extends Serializable {
    /** Returns the study. */
    Study build() throws IOException;
  }

  private final Path folder;
  private final List<Contender> contenders;
  private final Map<String, List<DoubleProblem>> rows = new LinkedHashMap<>();
  private final List<Integer> budgets;
  private final BudgetUnit budgetUnit;
  private final Score score;
  private final int runs;
  private final long seed;
  private final int threads;
  private final String reference;
  private final boolean coco;
  private final Map<String, String> notes;
  private final ImportedScores imported;
  private final OutputNoise noise;
  private final Map<String, String> families;
  private final Map<String, ReferenceFront> fronts;
  private final Map<String, List<Integer>> suites;
  private final List<Contender> reruns;
  private final List<String> warnings;

  Study(StudyBuilder builder) throws IOException {
    folder = builder.folder;
    contenders = List.copyOf(builder.contenders);
    builder.rows.forEach((label, problems) -> rows.put(label, List.copyOf(problems)));
    budgets = builder.budgets;
    budgetUnit = builder.budgetUnit;
    score = builder.score.orElseGet(this::usualScore);
    noise = builder.noise;
    families = Map.copyOf(builder.families);
    fronts = Map.copyOf(builder.fronts);
    suites = Map.copyOf(builder.suites);
    warnings = List.copyOf(builder.warnings);
    runs = builder.runs;
    seed = builder.seed;
    threads = builder.threads;
    StudyChecks.requireDistinct("algorithm", contenders.stream().map(Contender::tag).toList());
    StudyChecks.requireDistinct("problem", problems().stream().map(PlannedRun::tag).toList());
    StudyChecks.requireAffordable((double) contenders.size() * problems().size() * runs);
    problems().forEach(problem -> StudyChecks.requireScorable(problem, score, contenders));
    StudyChecks.requireDistinct("algorithm", contenders.stream().map(Contender::id).toList());
    reference =
        StudyChecks.named("reference", builder.reference.orElse(contenders.get(0).id()), contenders)
            .id();
    reruns =
        builder.reruns.stream()
            .distinct()
            .map(id -> StudyChecks.named("algorithm to rerun", id, contenders))
            .toList();
    coco = builder.coco;
    if (coco && !noise.isNone()) {
      throw new InvalidInputException("COCO's format is for exact outputs, and these are " + noise);
    }
    notes = new LinkedHashMap<>(builder.notes);
    imported =
        new ImportedScores(
            builder.imports,
            problems().stream().map(DoubleProblem::name).toList(),
            budgets,
            contenders.stream()
                .flatMap(contender -> Stream.of(contender.id(), contender.label()))
                .collect(Collectors.toSet()));
  }

  /** Returns a builder of a study in this folder, which is made if it is missing. */
  public static StudyBuilder builder(Path folder) {
    return new StudyBuilder(folder);
  }

  /** Makes the runs that the folder lacks, writes every output, and returns the results. */
  public StudyResults run(StudyListener listener) throws IOException {
    return complete(new ExecuteRuns(this, listener), listener);
  }

  /**
   * Like {@link #run(StudyListener)}, but a cluster makes the runs. The results are the same in all
   * but the times, and either way resumes the other.
   */
  public StudyResults runOn(Cluster cluster, Recipe recipe, StudyListener listener)
      throws IOException {
    return complete(() -> new ExecuteRuns(this, listener).runOn(cluster, recipe), listener);
  }

  private StudyResults complete(ExperimentComponent execution, StudyListener listener)
      throws IOException {
    List<ExperimentComponent> steps =
        new ArrayList<>(
            List.of(execution, new GenerateResultsFile(this), new GenerateJMetalLayout(this)));
    if (coco) {
      steps.add(new GenerateCocoData(this));
    }
    warnings.forEach(listener::warned);
    imported.warnings().forEach(listener::warned);
    for (ExperimentComponent step : steps) {
      step.run();
    }
    StudyResults results = results();
    new GenerateReport(this).write(results);
    return results;
  }

  /** Like {@link #run(StudyListener)}, in silence. Check {@link StudyResults#crashes()}. */
  public StudyResults run() throws IOException {
    return run(new StudyListener() {});
  }

  /** Reads the results from the folder, in which every run must have been made. */
  public StudyResults results() throws IOException {
    return new StudyResults(this);
  }

  /** Returns the study's folder. */
  public Path folder() {
    return folder;
  }

  List<Contender> contenders() {
    return contenders;
  }

  Map<String, List<DoubleProblem>> rows() {
    return rows;
  }

  List<DoubleProblem> problems() {
    return rows.values().stream().flatMap(List::stream).toList();
  }

  List<Integer> budgets() {
    return budgets;
  }

  int largestBudget() {
    return budgets.get(budgets.size() - 1);
  }

  BudgetUnit budgetUnit() {
    return budgetUnit;
  }

  /** Returns the evaluations that a budget allows on a problem. */
  int evaluations(int budget, DoubleProblem problem) {
    long factor = budgetUnit == BudgetUnit.EVALUATIONS ? 1 : problem.numberOfVariables();
    return (int) Math.min(Integer.MAX_VALUE, factor * budget);
  }

  /** Returns those of a whole run. */
  int evaluations(DoubleProblem problem) {
    return evaluations(largestBudget(), problem);
  }

  Score score() {
    return score;
  }

  long seed() {
    return seed;
  }

  int threads() {
    return threads;
  }

  List<PlannedRun> runs(Contender contender, DoubleProblem problem) {
    return IntStream.range(0, runs)
        .mapToObj(number -> new PlannedRun(contender, problem, number))
        .toList();
  }

  List<PlannedRun> runs() {
    return problems().stream()
        .flatMap(
            problem -> contenders.stream().flatMap(contender -> runs(contender, problem).stream()))
        .toList();
  }

  int repeats() {
    return runs;
  }

  String reference() {
    return reference;
  }

  Map<String, String> notes() {
    return notes;
  }

  ImportedScores imported() {
    return imported;
  }

  OutputNoise noise() {
    return noise;
  }

  /**
   * Returns what stored runs' outputs were like. With noise, they are read only at their budgets.
   */
  String conditions() {
    return noise + (noise.isNone() ? "" : " and read at the budgets " + budgets);
  }

  /** Returns a sentence for readers, unless the outputs are exact. */
  Optional<String> outputs() {
    return noise.isNone()
        ? Optional.empty()
        : Optional.of(
            "The algorithms saw outputs %s; what each run delivers is scored on the true values."
                .formatted(noise));
  }

  /** Returns the name of the kindred rows that a row belongs to. */
  String family(String row) {
    return families.getOrDefault(row, row);
  }

  Optional<ReferenceFront> referenceFront(DoubleProblem problem) {
    return Optional.ofNullable(fronts.get(problem.name()));
  }

  /** Returns whether some problem is scored against the best that any run found. */
  boolean lacksAnOptimum() {
    return problems().stream()
        .anyMatch(
            problem ->
                score == Score.HYPERVOLUME
                    ? referenceFront(problem).isEmpty()
                    : PlannedRun.optimum(problem).isEmpty());
  }

  /** Returns the functions of each suite that was added whole. */
  Map<String, List<Integer>> suites() {
    return suites;
  }

  List<Contender> reruns() {
    return reruns;
  }

  private Score usualScore() {
    if (problems().stream().anyMatch(problem -> problem.numberOfObjectives() > 1)) {
      return Score.HYPERVOLUME;
    }
    return problems().stream().allMatch(problem -> Problems.task(problem).start().isPresent())
        ? Score.RELATIVE_IMPROVEMENT
        : Score.CORRECT_DIGITS;
  }
}
