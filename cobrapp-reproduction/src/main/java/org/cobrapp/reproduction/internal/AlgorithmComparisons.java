package org.cobrapp.reproduction.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.report.Report;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.internal.report.Ranking;
import org.cobrapp.lab.internal.report.RunScores;
import org.cobrapp.lab.internal.report.ScoreCurves;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.report.ScoreTables;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;

/** The parts that compare algorithms on the test functions. */
final class AlgorithmComparisons {
  private static final List<Contender> PUBLISHED =
      Stream.of(Algorithm.COBRA, Algorithm.SACOBRA, Algorithm.A_SACOBRA, Algorithm.COBRA_PLUS_PLUS)
          .map(Contender::of)
          .toList();
  private static final List<Integer> PLOTTED = List.of(1, 7, 31, 43);
  private static final int PLOT_STRIDE = 10;

  private final ExperimentSize size;
  private final TrainedPolicies policies;
  private final StudyRunner studies;
  private final Report report;
  private final TestedClaims verdicts;

  AlgorithmComparisons(
      ExperimentSize size,
      TrainedPolicies policies,
      StudyRunner studies,
      Report report,
      TestedClaims verdicts) {
    this.size = size;
    this.policies = policies;
    this.studies = studies;
    this.report = report;
    this.verdicts = verdicts;
  }

  void table() throws IOException {
    List<ScoreGrid> all = published();
    PublishedResults paper = new PublishedResults();
    report.heading("The " + size.dimension() + "-D table");
    for (int stage = 0; stage < all.size(); stage++) {
      report.table(ScoreTables.means(all.get(stage))).table(paper.beside(all.get(stage), stage));
    }
    ScoreGrid last = last(all);
    List<ScoreGrid.Column> columns = last.columns();
    verdicts.test(
        IntStream.range(1, columns.size())
            .mapToObj(
                k -> beats(columns.get(k), columns.get(k - 1), " at " + size.dimension() + "-D"))
            .toList());

    List<RunScores> learned = last(columns).runs();
    double[][] theirs = paper.means(all.size() - 1);
    long reached =
        IntStream.range(0, theirs.length)
            .filter(row -> learned.get(row).meanImprovement() >= theirs[row][columns.size() - 1])
            .count();
    verdicts.remark(
        "COBRA++ reaches the paper's mean RI on %s of %s functions."
            .formatted(reached, theirs.length));
    double[] cigars =
        IntStream.range(0, learned.size())
            .filter(row -> last.rows().get(row).toLowerCase(Locale.ROOT).contains("cigar"))
            .mapToObj(row -> learned.get(row).scores())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    long improved = Arrays.stream(cigars).filter(score -> score > 0).count();
    verdicts.remark(
        "It improves on the start of Bent Cigar in %s of %s runs."
            .formatted(improved, cigars.length));
  }

  void convergence() throws IOException {
    List<ScoreGrid> all =
        studies.run(
            "convergence",
            PUBLISHED,
            IntStream.rangeClosed(1, size.largeBudget() / PLOT_STRIDE)
                .mapToObj(k -> k * PLOT_STRIDE)
                .toList(),
            PLOTTED,
            size.largeDimension());
    ScoreGrid last = last(all);
    report
        .heading("Convergence at " + size.largeDimension() + "-D")
        .table(ScoreTables.means(last).named("large-scores"));
    for (int row = 0; row < PLOTTED.size(); row++) {
      ScoreCurves curves = new ScoreCurves(last.unit(), size.largeBudget(), last.budgetUnit());
      for (int column = 0; column < last.columns().size(); column++) {
        int function = row;
        int algorithm = column;
        IntStream.range(0, size.runs())
            .forEach(
                run ->
                    curves.add(
                        last.columns().get(algorithm).label(),
                        budget ->
                            budget < PLOT_STRIDE
                                ? 0
                                : all.get(budget / PLOT_STRIDE - 1)
                                    .columns()
                                    .get(algorithm)
                                    .runs()
                                    .get(function)
                                    .scores()[run]));
      }
      report.figure(
          new Figure(
              "convergence-f" + PLOTTED.get(row),
              last.note(last.rows().get(row) + ": the median run.", ScoreCurves.CAPTION),
              width -> curves.convergence().draw(width, 280)));
    }
    verdicts.test(
        List.of(
            beats(
                last.columns().get(3),
                last.columns().get(2),
                " at " + size.largeDimension() + "-D")));
  }

  void ablations() throws IOException {
    ScoreGrid scores =
        last(
            studies.run(
                "ablations",
                Experiment.ABLATIONS.needs().stream().map(policies::contender).toList(),
                size.budgets().subList(0, 1)));
    report
        .heading("Ablations")
        .paragraph(
            "Each policy, the whole one too, is trained by Q-learning of digits on runs of this length.");
    show("ablations", scores);
    verdicts.test(
        scores.columns().stream()
            .skip(1)
            .map(
                column ->
                    new TestedClaims.Claim(
                        "\"" + column.label() + "\" hurts", scores.columns().get(0), column))
            .toList());
  }

  void controls() throws IOException {
    List<Kernel> pool = Algorithm.COBRA_PLUS_PLUS.kernels();
    report
        .heading("Controls")
        .paragraph("Three selectors that learn nothing. With the cubic alone, COBRA++ is SACOBRA.");
    List<ScoreGrid.Column> columns =
        besideLearned(
            "controls",
            List.of(
                StudyRunner.selecting("Random choice", pool, ModelSelector.random()),
                StudyRunner.selecting(
                    "Cubic alone", List.of(Kernel.cubic()), ModelSelector.fixed(0)),
                StudyRunner.selecting("Lowest error", pool, ModelSelector.lowestError())));
    verdicts.test(
        columns.stream().skip(1).map(control -> beats(columns.get(0), control, "")).toList());
  }

  void readings() throws IOException {
    report
        .heading("Readings of the paper")
        .paragraph(
            "The paper's learner has its constants, and earns 1 for each new best point. The literal reward pays for any point below the one before it. The literal interval takes a gradient step every 500 steps. Q-learning of digits earns the digits gained. COBRA++ itself has the policy that was trained on rollouts.");
    List<ScoreGrid.Column> columns =
        besideLearned(
            "readings",
            Stream.of(
                    PolicyVariant.PAPER,
                    PolicyVariant.LITERAL_REWARD,
                    PolicyVariant.LITERAL_INTERVAL,
                    PolicyVariant.DIGITS)
                .map(policies::contender)
                .toList());
    ScoreGrid.Column paper = columns.get(1);
    verdicts.test(
        List.of(
            beats(paper, last(published()).columns().get(2), ""),
            beats(columns.get(0), paper, ""),
            beats(columns.get(0), columns.get(4), ""),
            beats(paper, columns.get(2), ""),
            beats(paper, columns.get(3), "")));
  }

  /** Shows COBRA++ and these others at the largest budget, and returns their columns. */
  private List<ScoreGrid.Column> besideLearned(String name, List<Contender> others)
      throws IOException {
    ScoreGrid scores = last(studies.run(name, others, size.budgets()));
    ScoreGrid published = last(published());
    List<ScoreGrid.Column> columns =
        Stream.concat(Stream.of(last(published.columns())), scores.columns().stream()).toList();
    List<String> remarks =
        Stream.concat(published.remarks().stream(), scores.remarks().stream()).distinct().toList();
    show(
        name,
        new ScoreGrid(
            scores.score(), scores.budget(), scores.repeats(), scores.rows(), columns, remarks));
    return columns;
  }

  private void show(String name, ScoreGrid scores) {
    report
        .table(new Ranking(scores, scores.columns().get(0).id()).table().named(name + "-ranking"))
        .folded("Each function", part -> part.table(ScoreTables.means(scores).named(name)));
  }

  private List<ScoreGrid> published() throws IOException {
    return studies.run("table", PUBLISHED, size.budgets());
  }

  private static TestedClaims.Claim beats(
      ScoreGrid.Column better, ScoreGrid.Column worse, String where) {
    return new TestedClaims.Claim(
        better.label() + " beats " + worse.label() + where, better, worse);
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
