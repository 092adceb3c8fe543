package org.cobrapp.lab;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Csv;
import org.cobrapp.io.internal.write.Disk;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Writes jmetal-lab's layout at the largest budget: QualityIndicatorSummary.csv, and in
 * data/ALGORITHM/PROBLEM the files FUNn.csv, VARn.csv and Error.
 *
 * <p>The indicator {@code Error} is 10^−score. It is positive and lower is better, which is the
 * only kind that all of jMetal's components rank rightly. FUN and VAR are empty for a run with no
 * feasible point. A crashed run has neither, and the Error of a run that gained nothing, 1.
 *
 * <p>With several objectives, Error is the missing share of the hypervolume. jMetal's IGD+ and EP
 * stand beside it, and referenceFronts holds the fronts that they are measured against.
 */
public final class GenerateJMetalLayout implements ExperimentComponent {
  private static final String FRONTS = "referenceFronts";

  private final Study study;

  /** Prepares to write the layout of a study whose runs have been made. */
  public GenerateJMetalLayout(Study study) {
    this.study = study;
  }

  @Override
  public void run() throws IOException {
    StudyFolder folder = StudyFolder.open(study);
    Disk.write(
        study.folder().resolve("QualityIndicatorSummary.csv"),
        summary -> {
          summary.write(
              Csv.line(
                  List.of(
                      "Algorithm", "Problem", "IndicatorName", "ExecutionId", "IndicatorValue")));
          for (DoubleProblem problem : study.problems()) {
            write(folder, problem, summary);
          }
        });
  }

  /**
   * Returns the layout as an experiment for jMetal's own tables, Wilcoxon tests and box plots. Its
   * algorithms only name the files, and cannot be run. With several objectives, {@code
   * ComputeQualityIndicators} takes it too, if every run found a feasible point.
   */
  public Experiment<DoubleSolution, List<DoubleSolution>> experiment() {
    List<ExperimentProblem<DoubleSolution>> problems =
        study.problems().stream()
            .map(
                problem ->
                    new ExperimentProblem<>(problem, PlannedRun.tag(problem))
                        .setReferenceFront(PlannedRun.tag(problem) + ".csv"))
            .toList();
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> algorithms = new ArrayList<>();
    study
        .contenders()
        .forEach(
            contender ->
                algorithms.add(
                    new ExperimentAlgorithm<>(
                        new Stored(contender.tag(), contender.label()), problems.get(0), 0)));
    Path folder = study.folder().toAbsolutePath().normalize();
    return new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>(
            String.valueOf(folder.getFileName()))
        .setExperimentBaseDirectory(String.valueOf(folder.getParent()))
        .setAlgorithmList(algorithms)
        .setProblemList(problems)
        .setIndicatorList(JMetalIndicators.of(study.score()))
        .setReferenceFrontDirectory(folder.resolve(FRONTS).toString())
        .setOutputParetoFrontFileName("FUN")
        .setOutputParetoSetFileName("VAR")
        .setIndependentRuns(study.repeats())
        .build();
  }

  private void write(StudyFolder folder, DoubleProblem problem, Writer summary) throws IOException {
    RunScorer scorer = RunScorer.of(study, folder, problem);
    int budget = study.evaluations(problem);
    Map<PlannedRun, StoredRun> records = new LinkedHashMap<>();
    for (Contender contender : study.contenders()) {
      for (PlannedRun run : study.runs(contender, problem)) {
        records.put(run, writeDesigns(run, folder.stored(run)));
      }
    }
    writeIndicator(
        JMetalIndicators.ERROR,
        records,
        stored -> Optional.of(JMetalIndicators.error(study.score(), scorer.of(stored, budget))),
        summary);
    if (scorer instanceof RunScorer.ByFront byFront) {
      Disk.write(
          study.folder().resolve(FRONTS).resolve(PlannedRun.tag(problem) + ".csv"),
          lines(byFront.reference().stream().flatMap(front -> Arrays.stream(front.points()))));
      for (QualityIndicator indicator : JMetalIndicators.distances()) {
        writeIndicator(
            indicator.name(),
            records,
            stored -> byFront.measure(indicator, stored, budget),
            summary);
      }
    }
  }

  private StoredRun writeDesigns(PlannedRun run, StoredRun stored) throws IOException {
    if (stored.crash() == null) {
      List<StoredRun.Design> designs = stored.delivered(study.evaluations(run.problem()));
      Disk.write(
          data(run).resolve("FUN" + run.number() + ".csv"),
          lines(designs.stream().map(StoredRun.Design::costs)));
      Disk.write(
          data(run).resolve("VAR" + run.number() + ".csv"),
          designs.stream()
              .map(design -> design.coordinates(",") + "\n")
              .collect(Collectors.joining()));
    }
    return stored;
  }

  /** jMetal's tables need a number for each run, so one without a value gets twice the worst. */
  private void writeIndicator(
      String name,
      Map<PlannedRun, StoredRun> records,
      Function<StoredRun, Optional<Double>> measure,
      Writer summary)
      throws IOException {
    Map<PlannedRun, Optional<Double>> values = new LinkedHashMap<>();
    records.forEach((run, stored) -> values.put(run, measure.apply(stored)));
    double missing = 2 * values.values().stream().flatMap(Optional::stream).reduce(1.0, Math::max);
    Map<Path, StringBuilder> files = new LinkedHashMap<>();
    for (Map.Entry<PlannedRun, Optional<Double>> entry : values.entrySet()) {
      PlannedRun run = entry.getKey();
      double value = entry.getValue().orElse(missing);
      files
          .computeIfAbsent(data(run).resolve(name), file -> new StringBuilder())
          .append(value)
          .append('\n');
      summary.write(
          Csv.line(
              List.of(
                  run.contender().tag(),
                  PlannedRun.tag(run.problem()),
                  name,
                  run.number(),
                  value)));
    }
    for (Map.Entry<Path, StringBuilder> file : files.entrySet()) {
      Disk.write(file.getKey(), file.getValue().toString());
    }
  }

  private Path data(PlannedRun run) {
    return run.folderIn(study.folder().resolve("data"));
  }

  private static String lines(Stream<double[]> rows) {
    return rows.map(
            row ->
                Arrays.stream(row)
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  /** An algorithm that only names the files of its runs. */
  private record Stored(String name, String description)
      implements Algorithm<List<DoubleSolution>> {
    @Override
    public void run() {
      throw new UnsupportedOperationException("The study has made the runs of " + name);
    }

    @Override
    public List<DoubleSolution> result() {
      throw new UnsupportedOperationException("The results of " + name + " are in its files");
    }
  }
}
