package org.cobrapp.simulator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.plot.Drawing.Point;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.simulator.internal.report.JudgedTrial.Kind;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Variable;

/** Plots by evaluation: of the objective, of the violation, and of each variable. */
record ProgressPlots(RunRecord run, List<JudgedTrial> trials) {
  static final String TIME = "evaluations";
  static final Pen BEST = new Pen(0x009e73, 2, List.of());

  /** Limits that keep the page small for a large run. */
  static final int MOST_VARIABLES = 24;

  private static final int MOST_DOTS = 600;

  /** One value in so many is left out at each end, so that outliers do not flatten the rest. */
  private static final int OUTLYING = 10;

  /** A distance under this share of the objective is rounding. */
  private static final double ROUNDING = 1e-12;

  /** Returns the plots of a single objective, given the design's; NaN if none is feasible. */
  List<PlotCard> objective(double ofDesign) {
    List<PlotCard> cards = new ArrayList<>();
    List<Point> best = bestSoFar();
    if (Double.isFinite(ofDesign) && trials.stream().anyMatch(t -> distance(t, ofDesign) > 0)) {
      cards.add(distances(best, ofDesign));
    }
    if (trials.stream().anyMatch(JudgedTrial::succeeded)) {
      cards.add(values(best));
    }
    return cards;
  }

  List<PlotCard> violation() {
    Predicate<JudgedTrial> shown = t -> t.kind() == Kind.INFEASIBLE && t.violation() > 0;
    return trials.stream().noneMatch(shown)
        ? List.of()
        : List.of(
            PlotCard.of(
                "Violation",
                "The sum of what each infeasible evaluation missed its limits by.",
                dots("sum of violations", shown, JudgedTrial::violation).logarithmic(false, true)));
  }

  List<PlotCard> variables() {
    List<Variable> variables = run.problem().task().variables();
    return IntStream.range(0, trials.isEmpty() ? 0 : variables.size())
        .filter(i -> variables.get(i).lower() < variables.get(i).upper())
        .limit(MOST_VARIABLES)
        .mapToObj(i -> variable(variables.get(i), i))
        .toList();
  }

  private PlotCard variable(Variable variable, int index) {
    Plot plot =
        dots(
                variable.name(),
                t -> isInside(variable, t.trial().point()[index]),
                t -> t.trial().point()[index])
            .logarithmic(false, variable.isLogScale() || isWide(variable.lower(), variable.upper()))
            .including(0, variable.lower())
            .including(0, variable.upper());
    return PlotCard.small(variable.name(), plot.categories(variable.choices()), List.of());
  }

  private static boolean isInside(Variable variable, double value) {
    return value >= variable.lower() && value <= variable.upper();
  }

  /** Returns whether a range is better seen on a logarithmic axis. */
  static boolean isWide(double least, double most) {
    return least > 0 && most > 50 * least;
  }

  private PlotCard distances(List<Point> best, double ofDesign) {
    Objective objective = run.problem().objectives().get(0);
    List<Point> gaps =
        best.stream()
            .map(point -> new Point(point.x(), objective.cost(point.y() - ofDesign)))
            .filter(point -> point.y() > ROUNDING * Math.abs(ofDesign))
            .toList();
    return PlotCard.of(
        "Convergence",
        "Each objective's distance from the design's. A power of ten is one more digit.",
        dots("distance from the design", t -> distance(t, ofDesign) > 0, t -> distance(t, ofDesign))
            .logarithmic(false, true)
            .steps("best so far", BEST, gaps));
  }

  private static double distance(JudgedTrial made, double ofDesign) {
    double distance = Math.abs(made.trial().output(0) - ofDesign);
    return made.succeeded() && distance > ROUNDING * Math.abs(ofDesign) ? distance : 0;
  }

  private PlotCard values(List<Point> best) {
    double[] sorted =
        trials.stream()
            .filter(JudgedTrial::succeeded)
            .mapToDouble(t -> t.trial().output(0))
            .sorted()
            .toArray();
    int outliers = sorted.length / OUTLYING;
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                best.stream().mapToDouble(Point::y),
                Arrays.stream(sorted, outliers, sorted.length - outliers))
            .summaryStatistics();
    Predicate<JudgedTrial> inView =
        t ->
            t.succeeded()
                && t.trial().output(0) >= range.getMin()
                && t.trial().output(0) <= range.getMax();
    long hidden = sorted.length - trials.stream().filter(inView).count();
    return PlotCard.of(
        "Objective",
        "As it was reported." + (hidden == 0 ? "" : " Off the scale: " + hidden + "."),
        dots(run.problem().objective(), inView, t -> t.trial().output(0))
            .logarithmic(false, isWide(range.getMin(), range.getMax()))
            .steps("best so far", BEST, best));
  }

  private List<Point> bestSoFar() {
    Problem problem = run.problem();
    Objective objective = problem.objectives().get(0);
    double best =
        run.warmStart().stream()
            .filter(row -> row.isFeasible(problem))
            .mapToDouble(row -> objective.cost(row.output(0)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Point> curve = new ArrayList<>();
    for (JudgedTrial made : trials) {
      if (made.kind() == Kind.FEASIBLE) {
        best = Math.min(best, objective.cost(made.trial().output(0)));
      }
      if (Double.isFinite(best)) {
        curve.add(new Point(made.number(), objective.cost(best)));
      }
    }
    return curve;
  }

  private Plot dots(
      String label, Predicate<JudgedTrial> shown, ToDoubleFunction<JudgedTrial> value) {
    Plot plot = new Plot(TIME, label);
    for (Kind kind : Kind.values()) {
      List<Point> points =
          trials.stream()
              .filter(made -> made.kind() == kind && shown.test(made))
              .map(made -> new Point(made.number(), value.applyAsDouble(made)))
              .toList();
      plot.dots(kind.word, kind.colour, kind.corners, thinned(points));
    }
    return plot;
  }

  /** Returns evenly spread items, if there are too many to draw. */
  static <T> List<T> thinned(List<T> items) {
    int stride = 1 + items.size() / MOST_DOTS;
    return IntStream.range(0, items.size())
        .filter(k -> k % stride == 0)
        .mapToObj(items::get)
        .toList();
  }
}
