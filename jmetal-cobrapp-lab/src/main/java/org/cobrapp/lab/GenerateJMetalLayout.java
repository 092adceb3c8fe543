package org.cobrapp.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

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
    Csv summary = new Csv("Algorithm", "Problem", "IndicatorName", "ExecutionId", "IndicatorValue");
    for (Contender contender : study.contenders()) {
      for (ConstrainedProblem problem : study.problems()) {
        List<Run> runs = study.runs(contender, problem);
        Path data = runs.get(0).folderIn(study.folder().resolve("data"));
        StringBuilder errors = new StringBuilder();
        for (Run run : runs) {
          Trace trace = folder.trace(run);
          double error = Math.pow(10, -study.score(run, trace, study.largestBudget()).orElse(0));
          errors.append(error).append('\n');
          summary.row(contender.tag(), Csv.text(Run.tag(problem)), INDICATOR, run.number(), error);
          if (trace.crash() == null) {
            Optional<Trace.Improvement> best = trace.best(study.largestBudget());
            StudyFolder.write(
                data.resolve("FUN" + run.number() + ".csv"),
                best.map(found -> found.objective() + "\n").orElse(""));
            StudyFolder.write(
                data.resolve("VAR" + run.number() + ".csv"),
                best.map(found -> found.coordinates(",") + "\n").orElse(""));
          }
        }
        StudyFolder.write(data.resolve(INDICATOR), errors.toString());
      }
    }
    summary.write(study.folder().resolve("QualityIndicatorSummary.csv"));
  }
}
