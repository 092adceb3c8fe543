package org.cobrapp.reproduction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.cobrapp.Algorithm;
import org.cobrapp.Optimizer;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.io.internal.report.Figure;
import org.cobrapp.io.internal.report.Report;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.jmetal.problem.Problems;
import org.cobrapp.lab.internal.report.Significance;
import org.cobrapp.lab.internal.statistics.Wilcoxon;
import org.cobrapp.problems.bbob.BbobConstrained;
import org.cobrapp.selection.ModelSelector;
import org.cobrapp.selection.Policy;
import org.cobrapp.surrogate.Kernel;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** The part on which models a policy chooses in each third of the budget. */
final class ModelChoiceAnalysis {
  private static final int THIRDS = 3;
  private static final List<Kernel> POOL = Algorithm.COBRA_PLUS_PLUS.kernels();

  private ModelChoiceAnalysis() {}

  static void report(Policy policy, ExperimentSize size, Report report, TestedClaims verdicts) {
    List<double[][]> runs =
        StudyRunner.functions("test").stream()
            .map(
                function ->
                    shares(
                        policy, BbobConstrained.of(function, size.dimension(), 1), size.budget()))
            .toList();
    double[] p =
        Wilcoxon.holm(
            IntStream.range(0, POOL.size())
                .mapToDouble(
                    model ->
                        Wilcoxon.signedRank(
                            runs.stream()
                                .mapToDouble(run -> run[THIRDS - 1][model] - run[0][model])
                                .toArray()))
                .toArray());
    List<List<String>> rows = new ArrayList<>();
    Plot plot =
        new Plot("budget used, in %", "share of the steps, in %").including(0, 0).including(100, 0);
    for (int model = 0; model < POOL.size(); model++) {
      int index = model;
      double[] percent =
          IntStream.range(0, THIRDS)
              .mapToDouble(
                  third ->
                      100
                          * runs.stream()
                              .mapToDouble(run -> run[third][index])
                              .average()
                              .orElseThrow())
              .toArray();
      rows.add(
          List.of(
              POOL.get(model).name(),
              Numbers.fixed(percent[0], 1),
              Numbers.fixed(percent[1], 1),
              Numbers.fixed(percent[2], 1),
              Significance.text(p[model])));
      plot.lines(
          POOL.get(model).name(),
          Pen.ofSeries(model),
          IntStream.range(0, THIRDS)
              .mapToObj(third -> new Drawing.Point(100 * (third + 0.5) / THIRDS, percent[third]))
              .toList());
    }
    report
        .heading("Choices of model")
        .table(
            new Table(
                "choices",
                "How often each model is chosen, in % of the steps.",
                1,
                List.of("Model", "First third", "Second", "Last", "Test"),
                rows,
                List.of(),
                "Each test function has 1 run. The test is Wilcoxon's signed-rank test of the first third against the last, with Holm's correction."))
        .figure(
            new Figure(
                "choices-plot",
                "How often each model is chosen, drawn at the middle of each third of the budget.",
                width -> plot.draw(width, 300)));
    long changed = Arrays.stream(p).filter(value -> value <= Significance.LEVEL).count();
    verdicts.add(
        "The choice depends on the phase",
        "%s of %s shares change, the clearest with %s"
            .formatted(changed, POOL.size(), Significance.text(StatUtils.min(p))),
        changed > 0);
  }

  /** Returns shares[third][model] of one run's steps. */
  static double[][] shares(ModelSelector selector, DoubleProblem problem, int budget) {
    double[][] counts = new double[THIRDS][POOL.size()];
    AtomicInteger spent = new AtomicInteger();
    Optimizer.builder(Problems.task(problem))
        .algorithm(Algorithm.COBRA_PLUS_PLUS)
        .budget(budget)
        .selector(
            state -> {
              int model = selector.choose(state);
              counts[THIRDS * spent.get() / budget][model]++;
              return model;
            })
        .build()
        .minimize(
            x -> {
              spent.incrementAndGet();
              return Problems.evaluate(problem, Problems.solution(problem, x));
            });
    return Arrays.stream(counts)
        .map(
            third ->
                Arrays.stream(third)
                    .map(count -> count / Math.max(1, StatUtils.sum(third)))
                    .toArray())
        .toArray(double[][]::new);
  }
}
