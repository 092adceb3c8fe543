package org.cobrapp.io.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.write.Page;

/** Lines, areas, marks and labels, in pixels from the top left. */
public final class Drawing {
  /** A label's height, and about the mean width of its characters. */
  public static final double FONT = 13;

  public static final double CHARACTER = 8.4;

  /** The width of a drawing that fills a paper's column. */
  public static final int WIDE = 720;

  /** A place. */
  public record Point(double x, double y) {}

  /** Which part of a label stands at its place. */
  public enum Anchor {
    START,
    MIDDLE,
    END,
    UPRIGHT
  }

  sealed interface Shape {}

  record Line(List<Point> points, Pen pen) implements Shape {}

  record Area(List<Point> points, int colour, double opacity) implements Shape {}

  record Label(Point at, String text, Anchor anchor) implements Shape {}

  private final String description;
  private final double width;
  private final double height;
  private final List<Shape> shapes = new ArrayList<>();

  /** Makes an empty drawing, with a description for those who cannot see it. */
  public Drawing(String description, double width, double height) {
    this.description = description;
    this.width = width;
    this.height = height;
  }

  public void line(Pen pen, List<Point> points) {
    shapes.add(new Line(points, pen));
  }

  public void line(Pen pen, double x1, double y1, double x2, double y2) {
    line(pen, List.of(new Point(x1, y1), new Point(x2, y2)));
  }

  public void area(int colour, double opacity, List<Point> points) {
    shapes.add(new Area(points, colour, opacity));
  }

  /** Draws a regular polygon; many corners make a dot. */
  public void mark(int colour, int corners, Point at) {
    double radius = corners > 4 ? 2.8 : 3.8;
    area(
        colour,
        0.8,
        IntStream.range(0, corners)
            .mapToObj(
                k ->
                    new Point(
                        at.x() + radius * Math.sin(2 * Math.PI * k / corners),
                        at.y() - radius * Math.cos(2 * Math.PI * k / corners)))
            .toList());
  }

  public void label(String text, double x, double y, Anchor anchor) {
    shapes.add(new Label(new Point(x, y), text, anchor));
  }

  public String svg() {
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"%s\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %2$.0f %3$.0f\" font-family=\"sans-serif\" font-size=\"%.0f\">\n",
                Page.escape(description), width, height, FONT));
    shapes.forEach(shape -> svg.append(svg(shape)).append('\n'));
    return svg + "</svg>\n";
  }

  /**
   * Returns a tikzpicture in which {@link #WIDE} is the line's width, with the document's own font.
   */
  public String tikz(UnaryOperator<String> escape) {
    StringBuilder tikz =
        new StringBuilder(
            format(
                "\\begin{tikzpicture}[x=%.6f\\linewidth, y=-%1$.6f\\linewidth, font=\\scriptsize, inner sep=0pt, line join=round]\n\\useasboundingbox (0,0) rectangle (%.0f,%.0f);\n",
                0.99 / Math.max(WIDE, width), width, height));
    shapes.forEach(shape -> tikz.append(tikz(shape, escape)).append(";\n"));
    return tikz + "\\end{tikzpicture}\n";
  }

  private static String svg(Shape shape) {
    if (shape instanceof Line line) {
      return format(
          "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\" stroke-linejoin=\"round\"%s points=\"%s\"/>",
          line.pen().colour(),
          line.pen().width(),
          line.pen().dashes().isEmpty()
              ? ""
              : " stroke-dasharray=\""
                  + line.pen().dashes().stream()
                      .map(String::valueOf)
                      .collect(Collectors.joining(" "))
                  + "\"",
          joined(line.points(), "%.1f,%.1f", " "));
    }
    if (shape instanceof Area area) {
      return format(
          "<polygon fill=\"#%06x\" fill-opacity=\"%s\" points=\"%s\"/>",
          area.colour(), area.opacity(), joined(area.points(), "%.1f,%.1f", " "));
    }
    Label label = (Label) shape;
    boolean upright = label.anchor() == Anchor.UPRIGHT;
    return format(
        "<text transform=\"translate(%.1f %.1f)%s\" dy=\".35em\" text-anchor=\"%s\">%s</text>",
        label.at().x(),
        label.at().y(),
        upright ? " rotate(-90)" : "",
        upright ? "middle" : label.anchor().name().toLowerCase(Locale.ROOT),
        Page.escape(label.text()));
  }

  private static String tikz(Shape shape, UnaryOperator<String> escape) {
    if (shape instanceof Line line) {
      List<Integer> dashes = line.pen().dashes();
      String pattern =
          IntStream.range(0, dashes.size())
              .mapToObj(k -> (k % 2 == 0 ? "on " : "off ") + dashes.get(k) / 2.0 + "pt")
              .collect(Collectors.joining(" "));
      return format(
          "\\draw[color=%s, line width=%.2fpt%s] %s",
          rgb(line.pen().colour()),
          line.pen().width() / 2,
          dashes.isEmpty() ? "" : ", dash pattern=" + pattern,
          joined(line.points(), "(%.1f,%.1f)", " -- "));
    }
    if (shape instanceof Area area) {
      return format(
          "\\fill[color=%s, opacity=%s] %s -- cycle",
          rgb(area.colour()), area.opacity(), joined(area.points(), "(%.1f,%.1f)", " -- "));
    }
    Label label = (Label) shape;
    String options =
        switch (label.anchor()) {
          case START -> "anchor=mid west";
          case MIDDLE -> "anchor=mid";
          case END -> "anchor=mid east";
          case UPRIGHT -> "rotate=90";
        };
    return format(
        "\\node[%s] at (%.1f,%.1f) {%s}",
        options, label.at().x(), label.at().y(), escape.apply(label.text()));
  }

  private static String rgb(int colour) {
    return format(
        "{rgb,255:red,%d;green,%d;blue,%d}", colour >> 16, colour >> 8 & 255, colour & 255);
  }

  private static String joined(List<Point> points, String form, String separator) {
    return points.stream()
        .map(point -> format(form, point.x(), point.y()))
        .collect(Collectors.joining(separator));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
