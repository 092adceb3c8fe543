package org.cobrapp.lab.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.lab.internal.statistics.BootstrapInterval;
import org.cobrapp.lab.internal.statistics.Friedman;
import org.cobrapp.lab.internal.statistics.Wilcoxon;

/** The algorithms' order across all functions at one budget, and its tests. */
public final class Ranking {
  /** With fewer functions the χ² distribution is no guide to Friedman's statistic. */
  private static final int FEWEST_BLOCKS = 5;

  private final ScoreGrid scores;
  private final ScoreGrid.Column reference;
  private final List<ScoreGrid.Column> others;
  private final Friedman friedman;
  private final List<Integer> byRank;

  public Ranking(ScoreGrid scores, String referenceId) {
    this.scores = scores;
    reference = scores.column(referenceId);
    others = scores.columnsBut(referenceId);
    friedman = scores.ranks();
    byRank =
        IntStream.range(0, scores.columns().size())
            .boxed()
            .sorted(Comparator.comparingDouble(friedman::averageRank))
            .toList();
  }

  /** Returns the ranks and mean scores, with the intervals and tests that the sample allows. */
  public Table table() {
    ScoreUnit unit = scores.unit();
    List<ScoreGrid.Column> ranked = byRank.stream().map(scores.columns()::get).toList();
    Map<String, List<String>> columns = new LinkedHashMap<>();
    columns.put("Algorithm", ranked.stream().map(ScoreGrid.Column::label).toList());
    columns.put(
        "Average rank",
        byRank.stream().map(k -> Numbers.fixed(friedman.averageRank(k), 2)).toList());
    columns.put(
        "Mean " + unit.name(), ranked.stream().map(column -> unit.text(column.mean())).toList());
    List<String> notes =
        new ArrayList<>(
            List.of("Ranks are by the mean score on each function.", friedmanSentence()));

    List<Optional<String>> intervals = ranked.stream().map(this::interval).toList();
    if (intervals.stream().anyMatch(Optional::isPresent)) {
      columns.put("95% interval", intervals.stream().map(text -> text.orElse("")).toList());
      notes.add("Intervals are from a bootstrap of each function's runs.");
    }
    if (!others.isEmpty()
        && Wilcoxon.leastSignedRank(scores.rows().size()) * others.size() <= Significance.LEVEL) {
      columns.put("Test", signedRankTests(ranked));
      notes.add(
          "The test is Wilcoxon's signed-rank test across the functions, with Holm's correction: "
              + Significance.legend(reference));
    } else if (!others.isEmpty()) {
      notes.add("There are too few functions for Wilcoxon's signed-rank test.");
    }
    return new Table(
        "ranking-" + scores.budget(),
        "Ranking on %s after %s."
            .formatted(ScoreGrid.count(List.of(scores.rows().size()), "function"), scores.spent()),
        1,
        List.copyOf(columns.keySet()),
        IntStream.range(0, ranked.size())
            .mapToObj(row -> columns.values().stream().map(cells -> cells.get(row)).toList())
            .toList(),
        List.of(),
        scores.note(notes.toArray(String[]::new)));
  }

  /** Returns the critical-difference diagram, if Friedman's test applies. */
  public Optional<Figure> diagram() {
    if (!friedmanApplies()) {
      return Optional.empty();
    }
    double critical = friedman.criticalDifference(Significance.LEVEL);
    return Optional.of(
        new Figure(
            "critical-difference",
            scores.note(
                "Average ranks after %s. A bar joins algorithms that Nemenyi's test cannot tell apart at the 5%% level, since they are within the critical difference (CD)."
                    .formatted(scores.spent())),
            width ->
                RankDiagram.draw(
                    byRank.stream().map(k -> scores.columns().get(k).label()).toList(),
                    byRank.stream().mapToDouble(friedman::averageRank).toArray(),
                    critical,
                    width)));
  }

  private Optional<String> interval(ScoreGrid.Column column) {
    return BootstrapInterval.ofMean(
            column.runs().stream().map(RunScores::scores).toList(), new SplittableRandom(1))
        .map(
            i ->
                "[%s, %s]".formatted(scores.unit().text(i.lower()), scores.unit().text(i.upper())));
  }

  private List<String> signedRankTests(List<ScoreGrid.Column> ranked) {
    double[] p =
        Wilcoxon.holm(
            others.stream().map(this::differences).mapToDouble(Wilcoxon::signedRank).toArray());
    List<String> cells = new ArrayList<>();
    for (ScoreGrid.Column column : ranked) {
      int other = others.indexOf(column);
      double lead = StatUtils.sum(Wilcoxon.signedRanks(differences(column)));
      cells.add(
          other < 0
              ? "reference"
              : "%s (%s)"
                  .formatted(Significance.text(p[other]), Significance.mark(p[other], lead)));
    }
    return cells;
  }

  private double[] differences(ScoreGrid.Column column) {
    return IntStream.range(0, scores.rows().size())
        .mapToDouble(row -> column.runs().get(row).mean() - reference.runs().get(row).mean())
        .toArray();
  }

  private boolean friedmanApplies() {
    return !others.isEmpty() && scores.rows().size() >= FEWEST_BLOCKS;
  }

  private String friedmanSentence() {
    return friedmanApplies()
        ? "Friedman's test gives χ²(%s) = %s, %s."
            .formatted(
                others.size(),
                Numbers.fixed(friedman.statistic(), 1),
                Significance.text(friedman.p()))
        : "";
  }
}
