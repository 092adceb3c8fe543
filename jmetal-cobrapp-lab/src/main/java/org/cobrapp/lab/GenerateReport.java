package org.cobrapp.lab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.report.Report;
import org.cobrapp.lab.internal.report.Comparison;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.report.ScoreTables;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Writes report.html, the plots in plots/, and in latex/ each table and plot for {@code \input},
 * with study.tex, which includes them.
 */
public final class GenerateReport implements ExperimentComponent {
  /** The functions that get a plot of their own. */
  static final int MOST_PLOTS = 60;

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
    Comparison comparison = new Comparison(last, study.reference());
    Report report =
        new Report("Study: " + study.folder().toAbsolutePath().normalize().getFileName());
    report
        .heading("Ranking")
        .paragraph(
            "Scores are %s: higher is better, and one unit is one decimal digit. A run without a feasible point scores 0."
                .formatted(last.unit()));
    study.imported().warnings().forEach(report::paragraph);
    if (!results.crashes().isEmpty()) {
      report.paragraph(
          results.crashes().size()
              + " runs crashed and score 0. The first: "
              + results.crashes().get(0));
    }
    if (study.problems().stream().anyMatch(problem -> Run.optimum(problem).isEmpty())) {
      report.paragraph(
          "Where a problem has no known optimum, the best value that any run found stands in for it.");
    }
    report.table(comparison.ranking());
    comparison.diagram().ifPresent(report::figure);
    plots(report, results);
    for (ScoreGrid scores : results.tabled()) {
      Comparison tests = new Comparison(scores, study.reference());
      report
          .heading("After " + scores.budget() + " evaluations")
          .table(ScoreTables.means(scores))
          .folded(
              "Medians and tests",
              part -> {
                part.table(ScoreTables.medians(scores));
                if (tests.hasRivals()) {
                  part.table(tests.byFunction());
                }
                if (scores.budget() < last.budget()) {
                  part.table(tests.ranking());
                }
              });
    }
    report.facts("To repeat this study", settings()).write(study.folder(), "study");
  }

  private void plots(Report report, StudyResults results) {
    report
        .heading("Convergence")
        .figure(
            new Figure(
                "convergence",
                "The median score over all runs, in a band between the quartiles."
                    + (study.imported().sources().isEmpty()
                        ? ""
                        : " Imported algorithms have no curves."),
                results.curves().convergence(results.last().unit()).draw(Drawing.WIDE, 380)))
        .figure(
            new Figure(
                "runtimes",
                "Runtime distribution: the share of 40 targets, the scores 0.2, 0.4 and so on to 8, that the runs have reached.",
                results.curves().runtimes().draw(Drawing.WIDE, 380)))
        .folded(
            "Each function's " + results.last().unit(),
            part -> {
              int number = 0;
              for (Map.Entry<String, Drawing> row : results.curvesByRow().entrySet()) {
                part.thumbnail(new Figure("convergence-" + ++number, row.getKey(), row.getValue()));
              }
            });
  }

  private List<List<String>> settings() throws IOException {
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
                study.budgets().stream().map(String::valueOf).collect(Collectors.joining(", ")))));
    facts.add(List.of("Runs on each problem", Integer.toString(study.repeats())));
    facts.add(List.of("Seed", Long.toString(study.seed())));
    study
        .contenders()
        .forEach(
            contender ->
                facts.add(
                    List.of(contender.label(), contender.id() + ": " + contender.settings())));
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
