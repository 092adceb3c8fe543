package org.cobrapp.lab;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.jmetal.problem.Score;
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

  private static final long MAX_RUNS = 1_000_000;

  private final Path folder;
  private final List<Contender> contenders;
  private final Map<String, List<DoubleProblem>> rows = new LinkedHashMap<>();
  private final List<Integer> budgets;
  private final Score score;
  private final int runs;
  private final long seed;
  private final int threads;
  private final String reference;
  private final boolean coco;
  private final Map<String, String> notes;
  private final Imported imported;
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
    score = builder.score.orElseGet(this::usualScore);
    noise = builder.noise;
    families = Map.copyOf(builder.families);
    fronts = Map.copyOf(builder.fronts);
    suites = Map.copyOf(builder.suites);
    warnings = List.copyOf(builder.warnings);
    runs = builder.runs;
    seed = builder.seed;
    threads = builder.threads;
    requireDistinct("algorithm", contenders.stream().map(Contender::tag).toList());
    requireDistinct("problem", problems().stream().map(Run::tag).toList());
    requireAffordable((double) contenders.size() * problems().size() * runs);
    problems().forEach(this::requireScorable);
    requireDistinct("algorithm", contenders.stream().map(Contender::id).toList());
    reference = named("reference", builder.reference.orElse(contenders.get(0).id())).id();
    reruns = builder.reruns.stream().distinct().map(id -> named("algorithm to rerun", id)).toList();
    coco = builder.coco;
    if (coco && !noise.isNone()) {
      throw new InvalidInputException("COCO's format is for exact outputs, and these are " + noise);
    }
    notes = new LinkedHashMap<>(builder.notes);
    imported =
        new Imported(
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

  Score score() {
    return score;
  }

  long seed() {
    return seed;
  }

  int threads() {
    return threads;
  }

  List<Run> runs(Contender contender, DoubleProblem problem) {
    return IntStream.range(0, runs)
        .mapToObj(number -> new Run(contender, problem, number))
        .toList();
  }

  List<Run> runs() {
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

  Imported imported() {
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
                    : Run.optimum(problem).isEmpty());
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

  private void requireScorable(DoubleProblem problem) {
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

  private Contender named(String role, String id) {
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

  private static void requireDistinct(String what, List<String> tags) {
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
