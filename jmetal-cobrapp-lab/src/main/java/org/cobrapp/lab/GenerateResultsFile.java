package org.cobrapp.lab;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;

/**
 * Writes results.csv: a row for each run and budget. A crashed run has its rows too, with the
 * error.
 */
public final class GenerateResultsFile implements ExperimentComponent {
  private final Study study;

  /** Prepares to write the file of a study whose runs have been made. */
  public GenerateResultsFile(Study study) {
    this.study = study;
  }

  @Override
  public void run() throws IOException {
    StudyFolder folder = StudyFolder.open(study);
    Csv csv =
        new Csv(
            "algorithm",
            "problem",
            "run",
            "budget",
            "evaluations",
            "best",
            "x",
            "score",
            "cpu_seconds",
            "failed",
            "error");
    for (Run run : study.runs()) {
      Trace trace = folder.trace(run);
      for (int budget : study.budgets()) {
        Optional<Trace.Improvement> best = trace.best(budget);
        OptionalDouble score = study.score(run, trace, budget);
        csv.row(
            Csv.text(run.contender().id()),
            Csv.text(run.problem().name()),
            run.number(),
            budget,
            Math.min(budget, trace.evaluations()),
            best.map(Trace.Improvement::objective).orElse(null),
            best.map(found -> found.coordinates(" ")).orElse(null),
            score.isPresent() ? score.getAsDouble() : null,
            trace.cpuSeconds(),
            trace.failures().stream().filter(evaluation -> evaluation <= budget).count(),
            trace.crash() == null ? null : Csv.text(trace.crash()));
      }
    }
    csv.write(study.folder().resolve("results.csv"));
  }
}
