package org.cobrapp.reproduction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.report.Significance;
import org.cobrapp.lab.internal.statistics.BootstrapInterval;
import org.cobrapp.lab.internal.statistics.Wilcoxon;

/** The claims that were tested, each with its evidence. */
final class TestedClaims {
  /** With fewer functions, the runs themselves are the test's pairs. */
  private static final int FEWEST_FUNCTIONS = 10;

  /** That one algorithm scores higher than another. */
  record Claim(String text, ScoreGrid.Column better, ScoreGrid.Column worse) {
    /** Returns differences[function][run]. */
    List<double[]> differences() {
      return IntStream.range(0, better.runs().size())
          .mapToObj(
              row -> {
                double[] high = better.runs().get(row).scores();
                double[] low = worse.runs().get(row).scores();
                return IntStream.range(0, high.length)
                    .mapToDouble(run -> high[run] - low[run])
                    .toArray();
              })
          .toList();
    }

    double[] pairs() {
      List<double[]> rows = differences();
      return (rows.size() < FEWEST_FUNCTIONS
              ? rows.stream().flatMapToDouble(Arrays::stream)
              : rows.stream().mapToDouble(StatUtils::mean))
          .toArray();
    }
  }

  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /** Adds a finding that is no claim of the paper's. */
  void remark(String sentence) {
    remarks.add(sentence);
  }

  void add(String claim, String evidence, boolean holds) {
    rows.add(List.of(claim, evidence, holds ? "Holds" : "Does not hold"));
  }

  /** Tests a family of claims by Wilcoxon's signed ranks, with Holm's correction. */
  void test(List<Claim> claims) {
    double[] p =
        Wilcoxon.holm(
            claims.stream().map(Claim::pairs).mapToDouble(Wilcoxon::signedRank).toArray());
    for (int k = 0; k < p.length; k++) {
      Claim claim = claims.get(k);
      String interval =
          BootstrapInterval.ofMean(claim.differences(), new SplittableRandom(1))
              .map(
                  i ->
                      " [%s, %s]"
                          .formatted(Numbers.fixed(i.lower(), 2), Numbers.fixed(i.upper(), 2)))
              .orElse("");
      boolean leads = StatUtils.sum(Wilcoxon.signedRanks(claim.pairs())) > 0;
      rows.add(
          List.of(
              claim.text(),
              Numbers.fixed(StatUtils.mean(claim.pairs()), 2)
                  + interval
                  + ", "
                  + Significance.text(p[k]),
              p[k] > Significance.LEVEL ? "Does not hold" : leads ? "Holds" : "The reverse holds"));
    }
  }

  Table table() {
    return new Table(
        "verdicts",
        "A verdict on each claim, at the 5% level.",
        3,
        List.of("Claim", "Evidence", "Verdict"),
        rows,
        List.of(),
        ("Where two algorithms are compared, the evidence is the lead in mean log₁₀ RI with its 95% bootstrap interval, and Wilcoxon's signed-rank test across the functions (in the large dimension, across the paired runs), with Holm's correction within each part. "
                + String.join(" ", remarks))
            .strip());
  }
}
