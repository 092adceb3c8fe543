package org.cobrapp.simulator.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.ParetoFront;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.plot.Drawing.Anchor;
import org.cobrapp.io.internal.plot.Drawing.Point;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.io.internal.plot.TextWidth;
import org.cobrapp.simulator.internal.report.JudgedTrial.Kind;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Objective;

/** Plots of a front that is not empty. */
final class FrontPlots {
  private static final int DOMINATED = 0xb0b7bf;
  private static final int KNEE = 0xd55e00;

  /** The room above and below the parallel axes, for their labels. */
  private static final double TOP = 44;

  private static final double BOTTOM = 24;

  private final RunRecord run;
  private final List<JudgedTrial> trials;
  private final List<Objective> objectives;
  private final List<double[]> members;
  private final double[] knee;

  FrontPlots(RunRecord run, List<JudgedTrial> trials, ParetoFront front) {
    this.run = run;
    this.trials = trials;
    objectives = run.problem().objectives();
    members = front.stream().map(this::values).toList();
    knee = values(front.knee().orElseThrow());
  }

  /** Returns a plot for each pair of objectives, and with more than two, one of them all. */
  List<PlotCard> tradeOffs() {
    List<PlotCard> cards = new ArrayList<>();
    if (objectives.size() > 2) {
      cards.add(parallelCoordinates());
    }
    for (int a = 0; a < objectives.size(); a++) {
      for (int b = a + 1; b < objectives.size(); b++) {
        cards.add(pair(a, b));
      }
    }
    return cards;
  }

  PlotCard hypervolume() {
    List<JudgedTrial> results = trials.stream().filter(JudgedTrial::succeeded).toList();
    List<Evaluation> evaluations =
        Stream.concat(
                run.warmStart().stream().filter(row -> row.isFeasible(run.problem())),
                results.stream().map(JudgedTrial::trial))
            .map(trial -> trial.evaluation(run.problem()))
            .toList();
    double[] shares = ParetoFront.of(run.problem().task(), evaluations).hypervolumeByEvaluation();
    int known = shares.length - results.size();
    List<Point> curve =
        new ArrayList<>(List.of(new Point(0, known == 0 ? 0 : 100 * shares[known - 1])));
    for (int k = 0; k < results.size(); k++) {
      curve.add(new Point(results.get(k).number(), 100 * shares[known + k]));
    }
    return PlotCard.of(
        "Hypervolume",
        "How much of the front's present hypervolume had been reached. While it rises, more budget helps.",
        new Plot(ProgressPlots.TIME, "% of the hypervolume").steps("", ProgressPlots.BEST, curve));
  }

  private double[] values(Evaluation member) {
    double[] costs = member.costs();
    return IntStream.range(0, costs.length)
        .mapToDouble(k -> objectives.get(k).cost(costs[k]))
        .toArray();
  }

  /** Dominated designs far outside the front would only squeeze it. */
  private PlotCard pair(int a, int b) {
    Function<double[], Point> place = values -> new Point(values[a], values[b]);
    DoubleSummaryStatistics across = range(a);
    DoubleSummaryStatistics up = range(b);
    List<Point> others =
        trials.stream()
            .filter(made -> made.kind() == Kind.FEASIBLE)
            .map(made -> place.apply(made.trial().outputs()))
            .filter(point -> isNear(point.x(), across) && isNear(point.y(), up))
            .toList();
    List<Point> front = members.stream().map(place).toList();
    Plot plot =
        new Plot(label(a), label(b))
            .dots(
                "dominated",
                DOMINATED,
                Kind.FEASIBLE.corners,
                ProgressPlots.thinned(others.stream().filter(p -> !front.contains(p)).toList()))
            .dots(
                "front", Kind.FEASIBLE.colour, Kind.FEASIBLE.corners, ProgressPlots.thinned(front))
            .dots("knee", KNEE, 4, List.of(place.apply(knee)));
    return PlotCard.of(objectives.get(b).name() + " against " + objectives.get(a).name(), "", plot);
  }

  private static boolean isNear(double value, DoubleSummaryStatistics range) {
    double margin = (range.getMax() - range.getMin()) / 2;
    return value >= range.getMin() - margin && value <= range.getMax() + margin;
  }

  private String label(int k) {
    return objectives.get(k).name() + (objectives.get(k).isMaximized() ? " (maximized)" : "");
  }

  private DoubleSummaryStatistics range(int k) {
    return members.stream().mapToDouble(values -> values[k]).summaryStatistics();
  }

  private PlotCard parallelCoordinates() {
    Drawing drawing =
        new Drawing("The front in parallel coordinates", PlotCard.WIDTH, PlotCard.HEIGHT + 20);
    double gap = (double) PlotCard.WIDTH / objectives.size();
    double bottom = PlotCard.HEIGHT + 20 - BOTTOM;
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, objectives.size()).mapToObj(this::range).toList();
    Function<double[], List<Point>> line =
        values ->
            IntStream.range(0, values.length)
                .mapToObj(
                    k ->
                        new Point(
                            gap * (k + 0.5),
                            TOP + (bottom - TOP) * loss(k, ranges.get(k), values[k])))
                .toList();
    ProgressPlots.thinned(members)
        .forEach(values -> drawing.line(new Pen(0x7fb8d8, 1, List.of()), line.apply(values)));
    drawing.line(new Pen(KNEE, 2.5, List.of()), line.apply(knee));
    for (int k = 0; k < objectives.size(); k++) {
      double x = gap * (k + 0.5);
      boolean most = objectives.get(k).isMaximized();
      DoubleSummaryStatistics range = ranges.get(k);
      drawing.line(Pen.AXIS, x, TOP, x, bottom);
      drawing.label(
          TextWidth.shortened(objectives.get(k).name(), Drawing.FONT, gap - 4),
          x,
          10,
          Anchor.MIDDLE);
      drawing.label(
          ReadableNumber.upTo(most ? range.getMax() : range.getMin(), 3),
          x,
          TOP - 12,
          Anchor.MIDDLE);
      drawing.label(
          ReadableNumber.upTo(most ? range.getMin() : range.getMax(), 3),
          x,
          bottom + 12,
          Anchor.MIDDLE);
    }
    return new PlotCard(
        "All objectives",
        "Each line is a design, and the thick one is the knee. Each axis has its best value at the top.",
        drawing.svg(),
        List.of());
  }

  /** Returns 0 for an objective's best value on the front, and 1 for its worst. */
  private double loss(int k, DoubleSummaryStatistics range, double value) {
    double width = range.getMax() - range.getMin();
    double worse =
        objectives.get(k).isMaximized() ? range.getMax() - value : value - range.getMin();
    return width > 0 ? worse / width : 0;
  }
}
