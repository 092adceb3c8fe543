package org.cobrapp.io.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cobrapp.io.internal.plot.Drawing.Anchor;
import org.cobrapp.io.internal.plot.Drawing.Point;

/**
 * Curves, bands and dots between two axes, with a legend below. A series without a name is not in
 * it.
 */
public final class Plot {
  private static final double ROW = 20;
  private static final double SAMPLE = 28;

  private enum Kind {
    BAND,
    DOTS,
    CURVE
  }

  private record Series(Kind kind, String name, Pen pen, int corners, List<Point> points) {}

  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  private final List<Point> corners = new ArrayList<>();
  private List<String> categories = List.of();
  private boolean logX;
  private boolean logY;

  public Plot(String xLabel, String yLabel) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Sets which axes are logarithmic. */
  public Plot logarithmic(boolean x, boolean y) {
    logX = x;
    logY = y;
    return this;
  }

  /** Has the y axis show these names, for the values 0, 1 and so on. */
  public Plot categories(List<String> names) {
    categories = names;
    return this;
  }

  /** Widens the axes to hold a point. */
  public Plot including(double x, double y) {
    corners.add(new Point(x, y));
    return this;
  }

  /** Adds a curve that keeps each value until the next point. */
  public Plot steps(String name, Pen pen, List<Point> points) {
    return add(new Series(Kind.CURVE, name, pen, 0, stepped(points)));
  }

  /** Adds straight lines between points. */
  public Plot lines(String name, Pen pen, List<Point> points) {
    return add(new Series(Kind.CURVE, name, pen, 0, points));
  }

  /** Shades the area between two curves. */
  public Plot band(Pen pen, List<Point> lower, List<Point> upper) {
    List<Point> outline = new ArrayList<>(upper);
    Collections.reverse(outline);
    outline.addAll(lower);
    return add(new Series(Kind.BAND, "", pen, 0, outline));
  }

  /** Adds marks with this many corners. */
  public Plot dots(String name, int colour, int corners, List<Point> points) {
    return add(new Series(Kind.DOTS, name, new Pen(colour, 0, List.of()), corners, points));
  }

  /** Draws the plot, whose height is without the legend. */
  public Drawing draw(double width, double height) {
    return PanelGrid.draw(Map.of("", this), width, 1, height - PanelGrid.BOTTOM);
  }

  String xLabel() {
    return xLabel;
  }

  String yLabel() {
    return yLabel;
  }

  /** Draws the axes, their ticks and the series, without the axes' labels and the legend. */
  public Drawing panel(double width, double height) {
    List<Point> all =
        Stream.concat(corners.stream(), series.stream().flatMap(one -> one.points().stream()))
            .toList();
    AxisScale x =
        AxisScale.of(all.stream().mapToDouble(Point::x), logX, Math.max(3, (int) (width / 80)));
    AxisScale y =
        AxisScale.of(all.stream().mapToDouble(Point::y), logY, Math.max(4, (int) (height / 40)));
    Map<Double, String> yTicks = yTicks(y, width, height);
    double left =
        8
            + yTicks.values().stream()
                .map(label -> TextWidth.of(label, Drawing.FONT))
                .reduce(TextWidth.of("0.0", Drawing.FONT), Math::max);
    double overhang =
        Arrays.stream(x.ticks())
            .map(
                tick ->
                    TextWidth.of(AxisScale.label(tick), Drawing.FONT) / 2
                        - (1 - x.share(tick)) * (width - left))
            .reduce(0, Math::max);
    double right = width - Math.max(Math.max(8, width / 36), overhang + 2);
    double top = 8;
    double bottom = height - 22;
    UnaryOperator<Point> place =
        point ->
            new Point(
                left + x.share(point.x()) * (right - left),
                bottom - y.share(point.y()) * (bottom - top));

    Drawing drawing = new Drawing(yLabel + " by " + xLabel, width, height);
    for (double tick : x.ticks()) {
      double at = place.apply(new Point(tick, 1)).x();
      drawing.line(Pen.GRID, at, top, at, bottom);
      drawing.label(AxisScale.label(tick), at, bottom + 12, Anchor.MIDDLE);
    }
    for (Map.Entry<Double, String> tick : yTicks.entrySet()) {
      double at = place.apply(new Point(1, tick.getKey())).y();
      drawing.line(Pen.GRID, left, at, right, at);
      drawing.label(tick.getValue(), left - 5, at, Anchor.END);
    }
    drawing.line(
        Pen.AXIS, List.of(new Point(left, top), new Point(left, bottom), new Point(right, bottom)));
    series.stream()
        .sorted(Comparator.comparing(Series::kind))
        .forEach(one -> trace(drawing, one, one.points().stream().map(place).toList()));
    return drawing;
  }

  /** Draws a sample of each named series, centred, in as few rows as the width allows. */
  Drawing legend(double width) {
    List<Series> named = series.stream().filter(one -> !one.name().isEmpty()).toList();
    double entry =
        SAMPLE
            + 26
            + named.stream()
                .mapToDouble(one -> TextWidth.of(one.name(), Drawing.FONT))
                .max()
                .orElse(0);
    double rows = Math.ceil(named.size() / Math.max(1, Math.floor(width / entry)));
    int perRow = (int) Math.ceil(named.size() / rows);
    double left = Math.max(0, width - entry * perRow) / 2;
    Drawing drawing = new Drawing("", width, ROW * rows);
    for (int k = 0; k < named.size(); k++) {
      Series one = named.get(k);
      Point at = new Point(left + entry * (k % perRow), ROW * (Math.floorDiv(k, perRow) + 0.5));
      Point end = new Point(at.x() + SAMPLE, at.y());
      trace(
          drawing,
          one,
          one.kind() == Kind.DOTS ? List.of(new Point(end.x() - 4, at.y())) : List.of(at, end));
      drawing.label(
          TextWidth.shortened(one.name(), Drawing.FONT, width - SAMPLE - 6),
          end.x() + 6,
          at.y(),
          Anchor.START);
    }
    return drawing;
  }

  private Map<Double, String> yTicks(AxisScale y, double width, double height) {
    Map<Double, String> ticks = new TreeMap<>();
    if (categories.isEmpty()) {
      Arrays.stream(y.ticks()).forEach(tick -> ticks.put(tick, AxisScale.label(tick)));
    }
    int stride = (int) Math.ceil(categories.size() * ROW / height);
    for (int k = 0; k < categories.size(); k += stride) {
      ticks.put((double) k, TextWidth.shortened(categories.get(k), Drawing.FONT, width / 3));
    }
    return ticks;
  }

  private Plot add(Series one) {
    if (!one.points().isEmpty()) {
      series.add(one);
    }
    return this;
  }

  private static void trace(Drawing drawing, Series one, List<Point> points) {
    switch (one.kind()) {
      case BAND -> drawing.area(one.pen().colour(), 0.13, points);
      case CURVE -> drawing.line(one.pen(), points);
      case DOTS -> points.forEach(point -> drawing.mark(one.pen().colour(), one.corners(), point));
    }
  }

  private static List<Point> stepped(List<Point> points) {
    List<Point> steps = new ArrayList<>();
    for (int k = 0; k < points.size(); k++) {
      Point point = points.get(k);
      if (k > 0 && (point.y() != points.get(k - 1).y() || k == points.size() - 1)) {
        steps.add(new Point(point.x(), points.get(k - 1).y()));
        steps.add(point);
      } else if (k == 0) {
        steps.add(point);
      }
    }
    return steps;
  }
}
