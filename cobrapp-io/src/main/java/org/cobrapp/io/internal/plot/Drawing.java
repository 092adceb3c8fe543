package org.cobrapp.io.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines, areas, marks and labels, in pixels from the top left. */
public final class Drawing {
  /** A label's height. */
  public static final double FONT = 13;

  /** The widths of drawings that fill a page, and one of a paper's two columns. */
  public static final int WIDE = 720;

  public static final int NARROW = 440;

  /** A place. */
  public record Point(double x, double y) {}

  /** Which part of a label stands at its place. */
  public enum Anchor {
    START,
    MIDDLE,
    END,
    UPRIGHT
  }

  sealed interface Shape {
    Shape moved(UnaryOperator<Point> move);
  }

  record Line(List<Point> points, Pen pen) implements Shape {
    @Override
    public Shape moved(UnaryOperator<Point> move) {
      return new Line(points.stream().map(move).toList(), pen);
    }
  }

  record Area(List<Point> points, int colour, double opacity) implements Shape {
    @Override
    public Shape moved(UnaryOperator<Point> move) {
      return new Area(points.stream().map(move).toList(), colour, opacity);
    }
  }

  record Label(Point at, String text, Anchor anchor) implements Shape {
    @Override
    public Shape moved(UnaryOperator<Point> move) {
      return new Label(move.apply(at), text, anchor);
    }
  }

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

  /** Copies another drawing into this one, with its top left corner at a place. */
  public void include(Drawing other, double x, double y) {
    UnaryOperator<Point> move = point -> new Point(point.x() + x, point.y() + y);
    other.shapes.forEach(shape -> shapes.add(shape.moved(move)));
  }

  public double height() {
    return height;
  }

  public String svg() {
    return SvgWriter.write(description, width, height, shapes);
  }

  /** Returns a tikzpicture that fits the line, in the document's own font. */
  public String tikz(UnaryOperator<String> escape) {
    return TikzWriter.write(width, height, shapes, escape);
  }

  static String joined(List<Point> points, String form, String separator) {
    return points.stream()
        .map(point -> format(form, point.x(), point.y()))
        .collect(Collectors.joining(separator));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
