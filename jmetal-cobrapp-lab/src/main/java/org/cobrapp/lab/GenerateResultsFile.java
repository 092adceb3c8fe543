package org.cobrapp.lab;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cobrapp.io.internal.write.Csv;
import org.cobrapp.io.internal.write.Disk;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Writes results.csv: a row for each run and budget. A crashed run has its rows too, with the
 * error.
 */
public final class GenerateResultsFile implements ExperimentComponent {
  private static final List<String> COLUMNS =
      List.of(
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

  private final Study study;

  /** Prepares to write the file of a study whose runs have been made. */
  public GenerateResultsFile(Study study) {
    this.study = study;
  }

  @Override
  public void run() throws IOException {
    StudyFolder folder = StudyFolder.open(study);
    Disk.write(
        study.folder().resolve("results.csv"),
        out -> {
          out.write(Csv.line(COLUMNS));
          for (DoubleProblem problem : study.problems()) {
            Scorer scorer = new Scorer(study, folder, problem);
            for (Contender contender : study.contenders()) {
              for (Run run : study.runs(contender, problem)) {
                write(out, run, folder.trace(run), scorer);
              }
            }
          }
          for (Imported.Line line : study.imported().lines()) {
            out.write(
                Csv.line(
                    List.of(
                        line.algorithm(),
                        line.problem(),
                        line.run(),
                        line.budget(),
                        "",
                        "",
                        "",
                        line.score(),
                        "",
                        "",
                        "")));
          }
        });
  }

  private void write(Writer out, Run run, Trace trace, Scorer scorer) throws IOException {
    for (int budget : study.budgets()) {
      Optional<Trace.Improvement> best = trace.best(budget);
      out.write(
          Csv.line(
              List.of(
                  run.contender().id(),
                  run.problem().name(),
                  run.number(),
                  budget,
                  Math.min(budget, trace.evaluations()),
                  best.<Object>map(Trace.Improvement::objective).orElse(""),
                  best.<Object>map(found -> found.coordinates(" ")).orElse(""),
                  trace.crash() == null ? scorer.of(trace, budget) : "",
                  trace.cpuSeconds(),
                  trace.failures().stream().filter(evaluation -> evaluation <= budget).count(),
                  Objects.requireNonNullElse(trace.crash(), ""))));
    }
  }
}
