package org.cobrapp.reproduction.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.Algorithm;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.report.Report;
import org.cobrapp.lab.Contender;
import org.cobrapp.lab.internal.report.Comparison;
import org.cobrapp.lab.internal.report.Curves;
import org.cobrapp.lab.internal.report.Runs;
import org.cobrapp.lab.internal.report.ScoreTables;
import org.cobrapp.lab.internal.report.Scores;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.surrogate.Kernel;

/** The parts that compare algorithms on the test functions. */
final class Comparisons {
  private static final List<Integer> PLOTTED = List.of(1, 7, 31, 43);
  private static final int PLOT_STRIDE = 10;

  /** On this many of the 24 functions, COBRA++ should reach the paper's mean RI. */
  private static final int TO_REACH = 22;

  private final Scale scale;
  private final Policies policies;
  private final Studies studies;
  private final Report report;
  private final Verdicts verdicts;

  Comparisons(Scale scale, Policies policies, Studies studies, Report report, Verdicts verdicts) {
    this.scale = scale;
    this.policies = policies;
    this.studies = studies;
    this.report = report;
    this.verdicts = verdicts;
  }

  void table() throws IOException {
    List<Scores> all = published();
    PaperTable paper = new PaperTable();
    report.heading("The " + scale.dimension() + "-D table");
    for (int stage = 0; stage < all.size(); stage++) {
      report.table(ScoreTables.means(all.get(stage))).table(paper.beside(all.get(stage), stage));
    }
    Scores last = last(all);
    List<Scores.Column> columns = last.columns();
    verdicts.test(
        IntStream.range(1, columns.size())
            .mapToObj(
                k -> beats(columns.get(k), columns.get(k - 1), " at " + scale.dimension() + "-D"))
            .toList());

    List<Runs> learned = last(columns).runs();
    double[][] theirs = paper.means(all.size() - 1);
    long reached =
        IntStream.range(0, theirs.length)
            .filter(
                row -> PaperTable.improvement(learned.get(row)) >= theirs[row][columns.size() - 1])
            .count();
    verdicts.add(
        "COBRA++ reaches the paper's mean RI",
        "On %s of %s functions".formatted(reached, theirs.length),
        reached >= TO_REACH);
    double[] cigars =
        IntStream.range(0, learned.size())
            .filter(row -> last.rows().get(row).toLowerCase(Locale.ROOT).contains("cigar"))
            .mapToObj(row -> learned.get(row).scores())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    long improved = Arrays.stream(cigars).filter(score -> score > 0).count();
    verdicts.add(
        "COBRA++ always improves on Bent Cigar",
        "In %s of %s runs".formatted(improved, cigars.length),
        improved == cigars.length);
  }

  void convergence() throws IOException {
    List<Scores> all =
        studies.run(
            "convergence",
            withPredecessors(Variant.LARGE),
            IntStream.rangeClosed(1, scale.largeBudget() / PLOT_STRIDE)
                .mapToObj(k -> k * PLOT_STRIDE)
                .toList(),
            PLOTTED,
            scale.largeDimension());
    Scores last = last(all);
    report
        .heading("Convergence at " + scale.largeDimension() + "-D")
        .table(ScoreTables.means(last).named("large-scores"));
    for (int row = 0; row < PLOTTED.size(); row++) {
      Curves curves = new Curves(scale.largeBudget());
      for (int column = 0; column < last.columns().size(); column++) {
        int function = row;
        int algorithm = column;
        IntStream.range(0, scale.runs())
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
              last.rows().get(row) + ": the median run, in a band between the quartiles.",
              curves.convergence(last.unit()).draw(Drawing.WIDE, 280)));
    }
    verdicts.test(
        List.of(
            beats(
                last.columns().get(3),
                last.columns().get(2),
                " at " + scale.largeDimension() + "-D")));
  }

  void ablations() throws IOException {
    Scores scores =
        last(
            studies.run(
                "ablations",
                Part.ABLATIONS.needs().stream().map(policies::contender).toList(),
                scale.budgets().subList(0, 1)));
    report
        .heading("Ablations")
        .paragraph("Each policy, the whole one too, is trained afresh on runs of this length.");
    show("ablations", scores);
    verdicts.test(
        scores.columns().stream()
            .skip(1)
            .map(
                column ->
                    new Verdicts.Claim(
                        "\"" + column.label() + "\" hurts", scores.columns().get(0), column))
            .toList());
  }

  void controls() throws IOException {
    List<Kernel> pool = Algorithm.COBRA_PLUS_PLUS.kernels();
    report
        .heading("Controls and seeds")
        .paragraph(
            "Three selectors that learn nothing, and the policy trained from two more seeds. With the cubic alone, COBRA++ is SACOBRA.");
    List<Scores.Column> columns =
        besideLearned(
            "controls",
            List.of(
                policies.contender(Variant.SEED_2),
                policies.contender(Variant.SEED_3),
                Studies.selecting("Random choice", pool, ModelSelector.random()),
                Studies.selecting("Cubic alone", List.of(Kernel.cubic()), ModelSelector.fixed(0)),
                Studies.selecting("Lowest error", pool, ModelSelector.lowestError())));
    verdicts.test(
        columns.stream().skip(3).map(control -> beats(columns.get(0), control, "")).toList());
  }

  void readings() throws IOException {
    report
        .heading("Readings of the paper")
        .paragraph(
            "The paper's learner has its constants, and earns 1 for each new best point. The literal reward pays for any point below the one before it. The literal interval takes a gradient step every 500 steps.");
    List<Scores.Column> columns =
        besideLearned(
            "readings",
            Stream.of(Variant.PAPER, Variant.LITERAL_REWARD, Variant.LITERAL_INTERVAL)
                .map(policies::contender)
                .toList());
    Scores.Column paper = columns.get(1);
    verdicts.test(
        List.of(
            beats(paper, last(published()).columns().get(2), ""),
            beats(columns.get(0), paper, ""),
            beats(paper, columns.get(2), ""),
            beats(paper, columns.get(3), "")));
  }

  /** Shows COBRA++ and these others at the largest budget, and returns their columns. */
  private List<Scores.Column> besideLearned(String name, List<Contender> others)
      throws IOException {
    Scores scores = last(studies.run(name, others, scale.budgets()));
    List<Scores.Column> columns =
        Stream.concat(Stream.of(last(last(published()).columns())), scores.columns().stream())
            .toList();
    show(name, new Scores(scores.score(), scores.budget(), scores.rows(), columns));
    return columns;
  }

  private void show(String name, Scores scores) {
    report
        .table(
            new Comparison(scores, scores.columns().get(0).id()).ranking().named(name + "-ranking"))
        .folded("Each function", part -> part.table(ScoreTables.means(scores).named(name)));
  }

  private List<Scores> published() throws IOException {
    return studies.run("table", withPredecessors(Variant.SEED_1), scale.budgets());
  }

  private List<Contender> withPredecessors(Variant variant) {
    return List.of(
        Contender.of(Algorithm.COBRA),
        Contender.of(Algorithm.SACOBRA),
        Contender.of(Algorithm.A_SACOBRA),
        policies.contender(variant));
  }

  private static Verdicts.Claim beats(Scores.Column better, Scores.Column worse, String where) {
    return new Verdicts.Claim(better.label() + " beats " + worse.label() + where, better, worse);
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
