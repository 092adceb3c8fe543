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
   * seed and score matter there.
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

  Study(StudyBuilder builder) throws IOException {
    folder = builder.folder;
    contenders = List.copyOf(builder.contenders);
    builder.rows.forEach((label, problems) -> rows.put(label, List.copyOf(problems)));
    budgets = builder.budgets;
    score =
        builder.score.orElse(
            problems().stream().allMatch(problem -> Problems.task(problem).start().isPresent())
                ? Score.RELATIVE_IMPROVEMENT
                : Score.CORRECT_DIGITS);
    runs = builder.runs;
    seed = builder.seed;
    threads = builder.threads;
    requireDistinct("algorithm", contenders.stream().map(Contender::tag).toList());
    requireDistinct("problem", problems().stream().map(Run::tag).toList());
    requireAffordable((double) contenders.size() * problems().size() * runs);
    for (DoubleProblem problem : problems()) {
      if (Problems.task(problem).start().isEmpty() && score == Score.RELATIVE_IMPROVEMENT) {
        throw new InvalidInputException(
            "Problem '%s' cannot be scored by %s: it has no start"
                .formatted(problem.name(), score));
      }
    }
    List<String> ids = contenders.stream().map(Contender::id).toList();
    requireDistinct("algorithm", ids);
    reference = builder.reference.orElse(ids.get(0));
    if (!ids.contains(reference)) {
      throw new InvalidInputException(
          "The reference '%s' is not among the algorithms %s".formatted(reference, ids));
    }
    coco = builder.coco;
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
