package org.cobrapp.lab;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 */
public final class GenerateJMetalLayout implements ExperimentComponent {
  private static final String INDICATOR = "Error";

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
            Scorer scorer = new Scorer(study, folder, problem);
            for (Contender contender : study.contenders()) {
              write(folder, contender, problem, scorer, summary);
            }
          }
        });
  }

  /**
   * Returns the layout as an experiment for jMetal's own tables, Wilcoxon tests and box plots. Its
   * algorithms and its indicator only name the files, and cannot be run.
   */
  public Experiment<DoubleSolution, List<DoubleSolution>> experiment() {
    List<ExperimentProblem<DoubleSolution>> problems =
        study.problems().stream()
            .map(problem -> new ExperimentProblem<>(problem, Run.tag(problem)))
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
        .setIndicatorList(List.of(new StoredError()))
        .setOutputParetoFrontFileName("FUN")
        .setOutputParetoSetFileName("VAR")
        .setIndependentRuns(study.repeats())
        .build();
  }

  private void write(
      StudyFolder folder, Contender contender, DoubleProblem problem, Scorer scorer, Writer summary)
      throws IOException {
    List<Run> runs = study.runs(contender, problem);
    Path data = runs.get(0).folderIn(study.folder().resolve("data"));
    StringBuilder errors = new StringBuilder();
    for (Run run : runs) {
      Trace trace = folder.trace(run);
      double error = Math.pow(10, -scorer.of(trace, study.largestBudget()));
      errors.append(error).append('\n');
      summary.write(
          Csv.line(List.of(contender.tag(), Run.tag(problem), INDICATOR, run.number(), error)));
      if (trace.crash() == null) {
        Optional<Trace.Improvement> best = trace.best(study.largestBudget());
        Disk.write(
            data.resolve("FUN" + run.number() + ".csv"),
            best.map(found -> found.objective() + "\n").orElse(""));
        Disk.write(
            data.resolve("VAR" + run.number() + ".csv"),
            best.map(found -> found.coordinates(",") + "\n").orElse(""));
      }
    }
    Disk.write(data.resolve(INDICATOR), errors.toString());
  }

  private static UnsupportedOperationException stored() {
    return new UnsupportedOperationException(
        "The study has made the runs and computed their " + INDICATOR);
  }

  private record Stored(String name, String description)
      implements Algorithm<List<DoubleSolution>> {
    @Override
    public void run() {
      throw stored();
    }

    @Override
    public List<DoubleSolution> result() {
      throw stored();
    }
  }

  private static final class StoredError extends QualityIndicator {
    @Override
    public double compute(double[][] front) {
      throw stored();
    }

    @Override
    public boolean isTheLowerTheIndicatorValueTheBetter() {
      return true;
    }

    @Override
    public String name() {
      return INDICATOR;
    }

    @Override
    public String description() {
      return "10 to the power of minus the score";
    }

    /** jMetal 7 asks for this. */
    @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"})
    public QualityIndicator newInstance() {
      return this;
    }
  }
}
