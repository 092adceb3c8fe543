package org.cobrapp.lab.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.plot.Drawing.Point;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.lab.internal.statistics.Interval;

/**
 * How the scores of any number of runs grow, in memory that does not: as counts of hundredths at
 * some checkpoints.
 */
public final class ScoreCurves {
  private static final int CHECKPOINTS = 100;
  private static final double GRAIN = 0.01;

  /** The runtime distribution's targets are the scores 0.2, 0.4 and so on to 8. */
  private static final int TARGETS = 40;

  private static final int GRAINS_A_TARGET = 20;

  private final int[] checkpoints;

  /** For each algorithm and checkpoint, the number of runs at each score. */
  private final Map<String, List<SortedMap<Integer, Integer>>> counts = new LinkedHashMap<>();

  public ScoreCurves(int budget) {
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
      own.get(k).merge((int) (score.applyAsDouble(checkpoints[k]) / GRAIN + 1e-9), 1, Integer::sum);
    }
  }

  /** Returns each algorithm's median, in a band between the quartiles. */
  public Plot convergence(String unit) {
    Plot plot = new Plot("evaluations", unit).including(0, 0);
    int series = 0;
    for (String algorithm : counts.keySet()) {
      Pen pen = Pen.ofSeries(series++);
      plot.band(
              pen,
              curve(algorithm, at -> quantile(at, 0.25)),
              curve(algorithm, at -> quantile(at, 0.75)))
          .steps(algorithm, pen, curve(algorithm, at -> quantile(at, 0.5)));
    }
    return plot;
  }

  /** Returns the share of all pairs of a run and a target in which the target is reached. */
  public Plot runtimes() {
    Plot plot = new Plot("evaluations", "share of targets reached").including(0, 0).including(0, 1);
    int series = 0;
    for (String algorithm : counts.keySet()) {
      plot.steps(algorithm, Pen.ofSeries(series++), curve(algorithm, ScoreCurves::reached));
    }
    return plot;
  }

  private List<Point> curve(
      String algorithm, ToDoubleFunction<SortedMap<Integer, Integer>> measure) {
    List<SortedMap<Integer, Integer>> own = Objects.requireNonNull(counts.get(algorithm));
    return IntStream.range(0, checkpoints.length)
        .mapToObj(k -> new Point(checkpoints[k], measure.applyAsDouble(own.get(k))))
        .toList();
  }

  static double reached(SortedMap<Integer, Integer> counts) {
    return grains(counts)
            .map(grains -> Math.min(TARGETS, grains / GRAINS_A_TARGET))
            .average()
            .orElseThrow()
        / TARGETS;
  }

  static double quantile(SortedMap<Integer, Integer> counts, double share) {
    return GRAIN * Interval.quantile(grains(counts).asDoubleStream().toArray(), share);
  }

  private static IntStream grains(SortedMap<Integer, Integer> counts) {
    return counts.entrySet().stream()
        .flatMapToInt(count -> IntStream.generate(count::getKey).limit(count.getValue()));
  }
}
