package org.cobrapp.lab.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.plot.Drawing.Point;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.lab.internal.statistics.BootstrapInterval;

/**
 * How the scores of any number of runs grow, in memory that does not: as counts of small steps of
 * the score at some checkpoints.
 */
public final class ScoreCurves {
  /** What a plot of the medians shows. */
  public static final String CAPTION = "The bars at the right span the quartiles at the end.";

  /** The runtime distribution's targets are evenly spaced up to the score's top. */
  static final int TARGETS = 40;

  private static final int GRAINS_A_TARGET = 20;
  private static final int CHECKPOINTS = 100;

  /** The distance between two bars of quartiles, as a share of the budget. */
  private static final double BAR_GAP = 0.025;

  /** Keeps the axis of a plot in which nothing was gained, as a share of the score's top. */
  private static final double LEAST_HEIGHT = 0.125;

  private final ScoreUnit unit;
  private final int budget;
  private final BudgetUnit budgetUnit;
  private final double grain;
  private final int[] checkpoints;

  /** For each algorithm and checkpoint, the number of runs at each score. */
  private final Map<String, List<SortedMap<Integer, Integer>>> counts = new LinkedHashMap<>();

  public ScoreCurves(ScoreUnit unit, int budget, BudgetUnit budgetUnit) {
    this.budgetUnit = budgetUnit;
    this.unit = unit;
    this.budget = budget;
    grain = unit.top() / (TARGETS * GRAINS_A_TARGET);
    checkpoints =
        IntStream.rangeClosed(0, CHECKPOINTS)
            .map(k -> (int) Math.max(1, (long) budget * k / CHECKPOINTS))
            .distinct()
            .toArray();
  }

  /** Adds a run, as its score after any number of evaluations. */
  public void add(String algorithm, IntToDoubleFunction score) {
    List<SortedMap<Integer, Integer>> own =
        counts.computeIfAbsent(
            algorithm,
            name ->
                Stream.<SortedMap<Integer, Integer>>generate(TreeMap::new)
                    .limit(checkpoints.length)
                    .toList());
    for (int k = 0; k < checkpoints.length; k++) {
      own.get(k).merge((int) (score.applyAsDouble(checkpoints[k]) / grain + 1e-9), 1, Integer::sum);
    }
  }

  /** Returns each algorithm's median, and beyond the budget a bar between its last quartiles. */
  public Plot convergence() {
    Plot plot =
        new Plot(budgetUnit.toString(), unit.name())
            .including(0, 0)
            .including(0, LEAST_HEIGHT * unit.top());
    int series = 0;
    for (Map.Entry<String, List<SortedMap<Integer, Integer>>> own : counts.entrySet()) {
      Pen pen = Pen.ofSeries(series++);
      SortedMap<Integer, Integer> end = own.getValue().get(checkpoints.length - 1);
      double x = budget * (1 + BAR_GAP * series);
      plot.lines(own.getKey(), pen, curve(own.getValue(), at -> quantile(at, 0.5)))
          .lines(
              "",
              new Pen(pen.colour(), pen.width(), List.of()),
              List.of(new Point(x, quantile(end, 0.25)), new Point(x, quantile(end, 0.75))));
    }
    return plot;
  }

  /** Returns the share of all pairs of a run and a target in which the target is reached. */
  Plot runtimes() {
    Plot plot =
        new Plot(budgetUnit.toString(), "share of targets reached").including(0, 0).including(0, 1);
    int series = 0;
    for (Map.Entry<String, List<SortedMap<Integer, Integer>>> own : counts.entrySet()) {
      plot.lines(own.getKey(), Pen.ofSeries(series++), curve(own.getValue(), ScoreCurves::reached));
    }
    return plot;
  }

  private List<Point> curve(
      List<SortedMap<Integer, Integer>> own,
      ToDoubleFunction<SortedMap<Integer, Integer>> measure) {
    return IntStream.range(0, checkpoints.length)
        .mapToObj(k -> new Point(checkpoints[k], measure.applyAsDouble(own.get(k))))
        .toList();
  }

  private static double reached(SortedMap<Integer, Integer> counts) {
    return grains(counts)
            .map(grains -> Math.min(TARGETS, grains / GRAINS_A_TARGET))
            .average()
            .orElseThrow()
        / TARGETS;
  }

  private double quantile(SortedMap<Integer, Integer> counts, double share) {
    return grain * BootstrapInterval.quantile(grains(counts).asDoubleStream().toArray(), share);
  }

  private static IntStream grains(SortedMap<Integer, Integer> counts) {
    return counts.entrySet().stream()
        .flatMapToInt(count -> IntStream.generate(count::getKey).limit(count.getValue()));
  }
}
