package org.cobrapp.lab.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.lab.internal.statistics.Wilcoxon;

/** The tests of each algorithm against a reference on each function, at one budget. */
public final class RankSumTests {
  /** The mark of a test that its sample is too small to pass. */
  private static final String TOO_FEW = "?";

  private final ScoreGrid scores;
  private final ScoreGrid.Column reference;
  private final List<ScoreGrid.Column> others;

  public RankSumTests(ScoreGrid scores, String referenceId) {
    this.scores = scores;
    reference = scores.column(referenceId);
    others = scores.columnsBut(referenceId);
  }

  /** Returns each test's effect size and result, and their totals. */
  public Table table() {
    List<List<String>> marks =
        IntStream.range(0, scores.rows().size()).mapToObj(this::marks).toList();
    List<List<String>> rows =
        IntStream.range(0, marks.size())
            .mapToObj(
                row ->
                    line(
                        scores.rows().get(row),
                        k ->
                            "%s (%s)"
                                .formatted(
                                    Numbers.fixed(effect(others.get(k), row), 2),
                                    marks.get(row).get(k))))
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
        "Tests against %s on each function after %s.".formatted(reference.label(), scores.spent()),
        1,
        line("Function", k -> others.get(k).label()),
        rows,
        List.of(totals),
        scores.note(
            "The number is Vargha and Delaney's A, the chance that the algorithm's run beats one of %s."
                .formatted(reference.label()),
            "The sign is from Wilcoxon's rank-sum test, with Holm's correction in each row: "
                + Significance.legend(reference),
            marks.stream().anyMatch(row -> row.contains(TOO_FEW))
                ? "A ? marks too few runs for the test."
                : ""));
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
    List<String> marks = new ArrayList<>();
    for (int k = 0; k < p.length; k++) {
      double least =
          p.length * Wilcoxon.leastRankSum(rivals.get(k).scores().length, base.scores().length);
      marks.add(
          Math.min(p[k], least) > Significance.LEVEL
              ? TOO_FEW
              : Significance.mark(p[k], effect(others.get(k), row) - 0.5));
    }
    return marks;
  }

  private double effect(ScoreGrid.Column column, int row) {
    RunScores runs = column.runs().get(row);
    RunScores base = reference.runs().get(row);
    return Wilcoxon.effect(runs.rankedAgainst(base), base.rankedAgainst(runs));
  }

  private List<String> line(String label, IntFunction<String> cell) {
    return Stream.concat(Stream.of(label), IntStream.range(0, others.size()).mapToObj(cell))
        .toList();
  }
}
