package org.cobrapp.lab.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.lab.internal.statistics.Friedman;
import org.cobrapp.lab.internal.statistics.Interval;
import org.cobrapp.lab.internal.statistics.Wilcoxon;

/** The tests of each algorithm against a reference, at one budget. */
public final class Comparison {
  public static final double LEVEL = 0.05;

  /** With fewer functions the χ² distribution is no guide to Friedman's statistic. */
  private static final int FEWEST_BLOCKS = 5;

  /** The mark of a test that its sample is too small to pass. */
  private static final String TOO_FEW = "?";

  private final ScoreGrid scores;
  private final ScoreGrid.Column reference;
  private final List<ScoreGrid.Column> others;
  private final Friedman friedman;

  public Comparison(ScoreGrid scores, String referenceId) {
    this.scores = scores;
    reference =
        scores.columns().stream()
            .filter(column -> column.id().equals(referenceId))
            .findFirst()
            .orElseThrow();
    others = scores.columns().stream().filter(column -> !column.id().equals(referenceId)).toList();
    friedman = new Friedman(scores.grid(RunScores::mean));
  }

  /** Returns whether there is anything to compare. */
  public boolean hasRivals() {
    return !others.isEmpty();
  }

  /**
   * Returns the algorithms by Friedman's average rank, with their mean scores and the signed-rank
   * tests.
   */
  public Table ranking() {
    double[] p =
        Wilcoxon.holm(
            others.stream().map(this::differences).mapToDouble(Wilcoxon::signedRank).toArray());
    boolean testable = Wilcoxon.leastSignedRank(scores.rows().size()) * others.size() <= LEVEL;
    List<List<String>> rows = new ArrayList<>();
    for (int k : byRank()) {
      ScoreGrid.Column column = scores.columns().get(k);
      int other = others.indexOf(column);
      rows.add(
          List.of(
              column.label(),
              Numbers.fixed(friedman.averageRank(k), 2),
              Numbers.fixed(column.mean(), 2),
              Interval.ofMean(
                      column.runs().stream().map(RunScores::scores).toList(),
                      new SplittableRandom(1))
                  .map(i -> Numbers.fixed(i.lower(), 2) + " to " + Numbers.fixed(i.upper(), 2))
                  .orElse("too few runs"),
              other < 0
                  ? "reference"
                  : testable
                      ? mark(p[other], StatUtils.sum(Wilcoxon.signedRanks(differences(column))))
                          + " ("
                          + p(p[other])
                          + ")"
                      : "too few functions"));
    }
    return new Table(
        "ranking-" + scores.budget(),
        "Ranking after %s evaluations, by the mean score on each of %s functions. %s Intervals are from a bootstrap of each function's runs. The last column is Wilcoxon's signed-rank test across functions, with Holm's correction: %s"
            .formatted(scores.budget(), scores.rows().size(), friedman(), legend()),
        List.of(
            "Algorithm",
            "Average rank",
            "Mean " + scores.unit(),
            "95% interval",
            "Signed-rank test"),
        rows);
  }

  /** Returns the rank-sum test and the effect size on each function. */
  public Table byFunction() {
    List<List<String>> marks =
        IntStream.range(0, scores.rows().size()).mapToObj(this::marks).toList();
    List<List<String>> rows =
        IntStream.range(0, marks.size())
            .mapToObj(
                row ->
                    line(
                        scores.rows().get(row),
                        k ->
                            Numbers.fixed(effect(others.get(k), row), 2)
                                + " ("
                                + marks.get(row).get(k)
                                + ")"))
            .toList();
    List<String> totals =
        line(
            "+ / = / −",
            k ->
                Stream.of("+", "=", "−")
                    .map(
                        sign ->
                            Long.toString(
                                marks.stream().filter(row -> row.get(k).equals(sign)).count()))
                    .collect(Collectors.joining(" / ")));
    return new Table(
        "wilcoxon-" + scores.budget(),
        "Wilcoxon's rank-sum test after %s evaluations, on %s, with Holm's correction in each row: %s%s The number is Vargha and Delaney's A, the chance that the algorithm's run beats the reference's."
            .formatted(
                scores.budget(),
                scores.runsInACell(),
                legend(),
                marks.stream().anyMatch(row -> row.contains(TOO_FEW))
                    ? " A ? means too few runs for a test; add runs or instances."
                    : ""),
        1,
        line("Function", k -> others.get(k).label()),
        rows,
        List.of(totals));
  }

  /** Returns the critical-difference diagram, if Friedman's test applies. */
  public Optional<Figure> diagram() {
    if (!hasRivals() || scores.rows().size() < FEWEST_BLOCKS) {
      return Optional.empty();
    }
    double critical = friedman.criticalDifference(LEVEL);
    return Optional.of(
        new Figure(
            "critical-difference",
            "Average ranks after %s evaluations. A bar joins algorithms that Nemenyi's test cannot tell apart at 5%%, since they are within the critical difference of %s."
                .formatted(scores.budget(), Numbers.fixed(critical, 2)),
            RankDiagram.draw(
                byRank().stream().map(k -> scores.columns().get(k).label()).toList(),
                byRank().stream().mapToDouble(friedman::averageRank).toArray(),
                critical)));
  }

  /** Returns a p-value for readers. */
  public static String p(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + Numbers.fixed(p, 3);
  }

  private List<String> marks(int row) {
    RunScores base = reference.runs().get(row);
    List<RunScores> rivals = others.stream().map(column -> column.runs().get(row)).toList();
    double[] p =
        Wilcoxon.holm(
            rivals.stream()
                .mapToDouble(
                    runs -> Wilcoxon.rankSum(runs.rankedAgainst(base), base.rankedAgainst(runs)))
                .toArray());
    return IntStream.range(0, p.length)
        .mapToObj(
            k ->
                p[k] > LEVEL
                        && Wilcoxon.leastRankSum(
                                    rivals.get(k).scores().length, base.scores().length)
                                * p.length
                            > LEVEL
                    ? TOO_FEW
                    : mark(p[k], effect(others.get(k), row) - 0.5))
        .toList();
  }

  private double effect(ScoreGrid.Column column, int row) {
    RunScores runs = column.runs().get(row);
    RunScores base = reference.runs().get(row);
    return Wilcoxon.effect(runs.rankedAgainst(base), base.rankedAgainst(runs));
  }

  private double[] differences(ScoreGrid.Column column) {
    return IntStream.range(0, scores.rows().size())
        .mapToDouble(row -> column.runs().get(row).mean() - reference.runs().get(row).mean())
        .toArray();
  }

  private List<Integer> byRank() {
    return IntStream.range(0, scores.columns().size())
        .boxed()
        .sorted(Comparator.comparingDouble(friedman::averageRank))
        .toList();
  }

  private String friedman() {
    return !hasRivals() || scores.rows().size() < FEWEST_BLOCKS
        ? "There are too few functions or algorithms for Friedman's test."
        : "Friedman's test gives chi-square = %s, %s."
            .formatted(Numbers.fixed(friedman.statistic(), 1), p(friedman.p()));
  }

  private String legend() {
    return "+ is better than "
        + reference.label()
        + " at 5%, − is worse, and = shows no difference.";
  }

  private List<String> line(String label, IntFunction<String> cell) {
    return Stream.concat(Stream.of(label), IntStream.range(0, others.size()).mapToObj(cell))
        .toList();
  }

  private static String mark(double p, double lead) {
    return p > LEVEL ? "=" : lead > 0 ? "+" : "−";
  }
}
