package org.cobrapp.lab;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Csv;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.jmetal.problem.Score;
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

  private static final List<String> FRONT_COLUMNS = List.of("front_size", "igd_plus", "epsilon");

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
          List<String> columns =
              Stream.concat(
                      COLUMNS.stream(),
                      study.score() == Score.HYPERVOLUME ? FRONT_COLUMNS.stream() : Stream.empty())
                  .toList();
          out.write(Csv.line(columns));
          for (DoubleProblem problem : study.problems()) {
            Scorer scorer = Scorer.of(study, folder, problem);
            for (Contender contender : study.contenders()) {
              for (Run run : study.runs(contender, problem)) {
                write(out, run, folder.trace(run), scorer);
              }
            }
          }
          for (Imported.Line line : study.imported().lines()) {
            List<Object> cells =
                new ArrayList<>(
                    List.of(
                        line.algorithm(),
                        line.problem(),
                        line.run(),
                        line.budget(),
                        "",
                        "",
                        "",
                        line.score()));
            cells.addAll(Collections.nCopies(columns.size() - cells.size(), ""));
            out.write(Csv.line(cells));
          }
        });
  }

  private void write(Writer out, Run run, Trace trace, Scorer scorer) throws IOException {
    for (int budget : study.budgets()) {
      List<Trace.Design> delivered = trace.delivered(budget);
      Optional<Trace.Design> best =
          delivered.stream().filter(design -> design.objectives().size() == 1).findFirst();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  run.contender().id(),
                  run.problem().name(),
                  run.number(),
                  budget,
                  Math.min(budget, trace.evaluations()),
                  best.<Object>map(found -> found.objectives().get(0)).orElse(""),
                  best.<Object>map(found -> found.coordinates(" ")).orElse(""),
                  trace.crash() == null ? scorer.of(trace, budget) : "",
                  trace.cpuSeconds(),
                  trace.failures().stream().filter(evaluation -> evaluation <= budget).count(),
                  Objects.requireNonNullElse(trace.crash(), "")));
      if (scorer instanceof Scorer.ByFront byFront) {
        cells.add(delivered.size());
        JMetalIndicators.distances()
            .forEach(
                indicator ->
                    cells.add(
                        byFront
                            .measure(indicator, trace, budget)
                            .map(Object.class::cast)
                            .orElse("")));
      }
      out.write(Csv.line(cells));
    }
  }
}
