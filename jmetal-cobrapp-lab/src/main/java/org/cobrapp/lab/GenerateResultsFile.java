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
            RunScorer scorer = RunScorer.of(study, folder, problem);
            for (Contender contender : study.contenders()) {
              for (PlannedRun run : study.runs(contender, problem)) {
                write(out, run, folder.stored(run), scorer);
              }
            }
          }
          for (ImportedScores.Line line : study.imported().lines()) {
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

  private void write(Writer out, PlannedRun run, StoredRun stored, RunScorer scorer)
      throws IOException {
    for (int budget : study.budgets()) {
      int allowed = study.evaluations(budget, run.problem());
      List<StoredRun.Design> delivered = stored.delivered(allowed);
      Optional<StoredRun.Design> best =
          delivered.stream().filter(design -> design.objectives().size() == 1).findFirst();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  run.contender().id(),
                  run.problem().name(),
                  run.number(),
                  budget,
                  Math.min(allowed, stored.evaluations()),
                  best.<Object>map(found -> found.objectives().get(0)).orElse(""),
                  best.<Object>map(found -> found.coordinates(" ")).orElse(""),
                  stored.crash() == null ? scorer.of(stored, allowed) : "",
                  stored.cpuSeconds(),
                  stored.failures().stream().filter(evaluation -> evaluation <= allowed).count(),
                  Objects.requireNonNullElse(stored.crash(), "")));
      if (scorer instanceof RunScorer.ByFront byFront) {
        cells.add(delivered.size());
        JMetalIndicators.distances()
            .forEach(
                indicator ->
                    cells.add(
                        byFront
                            .measure(indicator, stored, allowed)
                            .map(Object.class::cast)
                            .orElse("")));
      }
      out.write(Csv.line(cells));
    }
  }
}
