package org.cobrapp.simulator.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.analysis.Price;
import org.cobrapp.analysis.Sensitivity;
import org.cobrapp.analysis.Sensitivity.Leeway;
import org.cobrapp.analysis.Sensitivity.Prediction;
import org.cobrapp.io.internal.plot.Drawing.Point;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.Plot;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Variable;

/** What the page shows of a design's analysis. The template calls its methods. */
record AnalysisSection(Problem problem, TrialRecord design, Analysis analysis) {
  private static final int MOST_SLICES = 12;

  /** The prediction errors up to which a model counts as good, and as fair. */
  private static final double GOOD = 0.1;

  private static final double FAIR = 0.3;

  /** The half-width of the band around a slice, in standard errors. */
  private static final double DOUBT = 2;

  private static final Pen HOLDS = new Pen(JudgedTrial.Kind.FEASIBLE.colour, 3, List.of());
  private static final List<Integer> BREAKS = List.of(0xe69f00, 0xcc79a7, 0xd55e00, 0x777777);

  private static final List<Integer> DASHES = List.of(5, 3);

  /** A row with a bar, whose length is a percentage. */
  record PriceRow(String limit, String saving, long bar) {}

  record VariableRow(String name, String importance, long bar, String start, List<End> ends) {}

  /** One end of a variable's leeway. */
  record End(String value, String reason) {}

  record ChoiceTable(String name, List<ChoiceRow> rows) {}

  record ChoiceRow(String choice, String objective, String remark) {}

  record ModelRow(String output, String error, String grade) {}

  List<PriceRow> prices() {
    List<Price> prices = LimitText.dearestFirst(analysis);
    return prices.stream()
        .map(
            price ->
                new PriceRow(
                    LimitText.of(price.boundary()),
                    LimitText.saving(problem, price),
                    bar(
                        LimitText.worthOfAPercent(price),
                        LimitText.worthOfAPercent(prices.get(0)))))
        .toList();
  }

  List<VariableRow> variables() {
    List<Sensitivity> ranked = ranked();
    return ranked.stream()
        .map(
            found ->
                new VariableRow(
                    found.variable().name(),
                    Math.round(100 * found.importance()) + "%",
                    bar(found.importance(), ranked.get(0).importance()),
                    ReadableNumber.of(found.variable(), start(found)),
                    List.of(end(found, found.below()), end(found, found.above()))))
        .toList();
  }

  List<PlotCard> slices() {
    return ranked().stream()
        .filter(found -> found.below().isPresent())
        .limit(MOST_SLICES)
        .map(this::slice)
        .toList();
  }

  List<ChoiceTable> choices() {
    return ranked().stream()
        .filter(found -> found.below().isEmpty())
        .map(
            found ->
                new ChoiceTable(
                    found.variable().name(),
                    found.slice().stream().map(at -> choice(found, at)).toList()))
        .toList();
  }

  /** Returns the modelled outputs, the worst first. */
  List<ModelRow> models() {
    List<Double> errors = analysis.predictionErrors();
    List<String> names = problem.outputNames();
    return IntStream.range(0, errors.size())
        .boxed()
        .filter(k -> !errors.get(k).isNaN())
        .sorted(Comparator.comparing(k -> -errors.get(k)))
        .map(k -> new ModelRow(names.get(k), error(errors.get(k)), grade(errors.get(k))))
        .toList();
  }

  /** Returns the names of the outputs whose models are poor; empty if there is none. */
  String doubted() {
    return Texts.shortened(
        String.join(
            ", ",
            models().stream()
                .filter(row -> row.grade().equals("poor"))
                .map(ModelRow::output)
                .toList()));
  }

  private static String error(double share) {
    return share < 1e-3 ? "under 0.1%" : ReadableNumber.percent(share);
  }

  private static String grade(double error) {
    if (error <= GOOD) {
      return "good";
    }
    return error <= FAIR ? "fair" : "poor";
  }

  private static long bar(double value, double most) {
    return Math.round(100 * value / most);
  }

  private List<Sensitivity> ranked() {
    return analysis.sensitivities().stream()
        .sorted(Comparator.comparingDouble(found -> -found.importance()))
        .toList();
  }

  private double start(Sensitivity found) {
    return design.point()[problem.task().variables().indexOf(found.variable())];
  }

  private End end(Sensitivity found, Optional<Leeway> leeway) {
    if (leeway.isEmpty()) {
      return new End("", "");
    }
    Variable variable = found.variable();
    String value = ReadableNumber.of(variable, leeway.get().value());
    Optional<Boundary> boundary = leeway.get().endedBy();
    return new End(
        value.equals(ReadableNumber.of(variable, start(found))) ? "no room" : value,
        boundary
            .map(end -> isOwnBound(end, variable) ? "its bound" : LimitText.of(end))
            .orElse("1% is lost"));
  }

  private static boolean isOwnBound(Boundary boundary, Variable variable) {
    return boundary.kind() == Boundary.Kind.BOUND && boundary.name().equals(variable.name());
  }

  private ChoiceRow choice(Sensitivity found, Prediction at) {
    String remark = at.broken().map(boundary -> "breaks " + LimitText.of(boundary)).orElse("");
    return new ChoiceRow(
        found.variable().choice(at.value()),
        ReadableNumber.of(at.objective(), ReadableNumber.USUAL_DIGITS),
        at.value() == start(found) ? "the design" : remark);
  }

  /** Each stretch takes the colour of its end that is farther from the design. */
  private PlotCard slice(Sensitivity found) {
    List<Prediction> slice =
        found.slice().stream().filter(at -> Double.isFinite(at.objective() + at.error())).toList();
    double start = start(found);
    Plot plot = new Plot(found.variable().name(), problem.objective());
    plot.band(HOLDS, edge(slice, -DOUBT), edge(slice, DOUBT));
    Map<String, Pen> pens = new LinkedHashMap<>();
    List<Point> stretch = new ArrayList<>();
    for (int k = 1; k < slice.size(); k++) {
      String name = broken(slice, k, start);
      if (stretch.isEmpty()) {
        stretch.add(point(slice.get(k - 1)));
      }
      stretch.add(point(slice.get(k)));
      if (k + 1 == slice.size() || !broken(slice, k + 1, start).equals(name)) {
        Pen pen =
            name.isEmpty()
                ? HOLDS
                : pens.computeIfAbsent(
                    name, key -> new Pen(BREAKS.get(pens.size() % BREAKS.size()), 2, DASHES));
        plot.lines("", pen, List.copyOf(stretch));
        stretch.clear();
      }
    }
    List<Point> points = slice.stream().map(AnalysisSection::point).toList();
    plot.dots("", 0x555555, 10, found.variable().isDiscrete() ? points : List.of())
        .dots("", 0x000000, 4, points.stream().filter(point -> point.x() == start).toList())
        .logarithmic(
            !points.isEmpty()
                && ProgressPlots.isWide(points.get(0).x(), points.get(points.size() - 1).x()),
            false);
    List<PlotCard.Key> keys = new ArrayList<>();
    pens.forEach((name, pen) -> keys.add(new PlotCard.Key("#%06x".formatted(pen.colour()), name)));
    return PlotCard.small(found.variable().name(), plot, keys);
  }

  /** Names what is broken between a place and the one before; empty if nothing is. */
  private static String broken(List<Prediction> slice, int place, double start) {
    Prediction outer = slice.get(slice.get(place).value() > start ? place : place - 1);
    return outer.broken().map(LimitText::of).orElse("");
  }

  private static List<Point> edge(List<Prediction> slice, double errors) {
    return slice.stream()
        .map(at -> new Point(at.value(), at.objective() + errors * at.error()))
        .toList();
  }

  private static Point point(Prediction at) {
    return new Point(at.value(), at.objective());
  }
}
