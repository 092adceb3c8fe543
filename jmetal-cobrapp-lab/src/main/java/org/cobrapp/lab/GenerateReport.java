package org.cobrapp.lab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.report.Report;
import org.cobrapp.lab.internal.report.CurveFigures;
import org.cobrapp.lab.internal.report.RankSumTests;
import org.cobrapp.lab.internal.report.Ranking;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.report.ScoreTables;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Writes report.html, the plots in plots/, and in latex/ each table and plot for {@code \input},
 * with study.tex, which includes them.
 */
public final class GenerateReport implements ExperimentComponent {

  private final Study study;

  /** Prepares to write the report of a study whose runs have been made. */
  public GenerateReport(Study study) {
    this.study = study;
  }

  @Override
  public void run() throws IOException {
    write(study.results());
  }

  void write(StudyResults results) throws IOException {
    ScoreGrid last = results.last();
    Ranking ranking = new Ranking(last, study.reference());
    Report report =
        new Report("Study: " + study.folder().toAbsolutePath().normalize().getFileName());
    report
        .heading("Ranking")
        .paragraph(
            last.unit().meaning()
                + " Higher is better, and a run without a feasible point scores 0.");
    results.remarks().forEach(report::paragraph);
    study.imported().warnings().forEach(report::paragraph);
    if (!results.crashes().isEmpty()) {
      report.paragraph(
          "A run that crashed scores 0, and "
              + results.crashes().size()
              + " did. The first was "
              + results.crashes().get(0));
    }
    if (study.lacksAnOptimum()) {
      report.paragraph(
          "Where a problem has no known optimum or front, the best that any run found stands in for it.");
    }
    report.table(ranking.table());
    ranking.diagram().ifPresent(report::figure);
    plots(report, results);
    for (ScoreGrid scores : results.tabled()) {

      report
          .heading("After " + scores.spent())
          .table(ScoreTables.means(scores))
          .folded(
              "Medians and tests",
              part -> {
                part.table(ScoreTables.medians(scores));
                if (scores.columns().size() > 1) {
                  part.table(new RankSumTests(scores, study.reference()).table());
                }
                if (scores.budget() < last.budget()) {
                  part.table(new Ranking(scores, study.reference()).table());
                }
              });
    }
    report.facts("To repeat this study", settings(results)).write(study.folder(), "study");
  }

  private void plots(Report report, StudyResults results) {
    CurveFigures curves = results.curves();
    report.heading("Convergence");
    if (!study.imported().sources().isEmpty()) {
      report.paragraph("Imported algorithms have no curves.");
    }
    report
        .figure(curves.convergence(results.last()))
        .figure(curves.runtimes(results.last()))
        .folded("Each function", part -> curves.byFunction().forEach(part::thumbnail));
  }

  private List<List<String>> settings(StudyResults results) throws IOException {
    List<List<String>> facts = new ArrayList<>();
    study.notes().forEach((key, text) -> facts.add(List.of(key, text)));
    List<String> names = study.problems().stream().map(DoubleProblem::name).toList();
    facts.add(
        List.of(
            "Problems",
            names.size() + ", from " + names.get(0) + " to " + names.get(names.size() - 1)));
    facts.add(
        List.of(
            "Budgets",
            Texts.shortened(
                    study.budgets().stream().map(String::valueOf).collect(Collectors.joining(", ")))
                + " "
                + study.budgetUnit()));
    facts.add(List.of("Runs on each function", results.last().sample()));
    facts.add(List.of("Seed", Long.toString(study.seed())));
    for (Contender contender : study.contenders()) {
      String revisions =
          Objects.requireNonNull(results.revisions().get(contender.id())).keySet().stream()
              .map(String::valueOf)
              .collect(Collectors.joining(" and "));
      facts.add(
          List.of(
              contender.label(),
              "%s: %s; revision %s".formatted(contender.id(), contender.settings(), revisions)));
    }
    study
        .imported()
        .sources()
        .forEach(
            (algorithm, file) ->
                facts.add(List.of(algorithm, "imported from " + file.getFileName())));
    facts.add(
        List.of("Runs were made with", String.join("; ", StudyFolder.open(study).versions())));
    return facts;
  }
}
