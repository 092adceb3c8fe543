package org.cobrapp.io.internal.plot;

import static org.cobrapp.io.internal.plot.Drawing.format;
import static org.cobrapp.io.internal.plot.Drawing.joined;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.plot.Drawing.Area;
import org.cobrapp.io.internal.plot.Drawing.Label;
import org.cobrapp.io.internal.plot.Drawing.Line;
import org.cobrapp.io.internal.plot.Drawing.Shape;

/** Writes a drawing as a tikzpicture that fits the line, labels and all. */
final class TikzWriter {
  /** The points in a pixel at which the labels have 7 pt. */
  private static final double PIXEL = 7 / Drawing.FONT;

  /** A wide line enlarges the picture until its labels have 8 pt, as those of a table. */
  private static final double LARGEST_SCALE = 8 / 7.0;

  private TikzWriter() {}

  static String write(
      double width, double height, List<Shape> shapes, UnaryOperator<String> escape) {
    return format(
            "\\begin{tikzpicture}[scale={min(%.2f,\\linewidth/%.1f)}, transform shape, x=%.4fpt, y=-%3$.4fpt, font=\\fontsize{7}{8}\\selectfont, inner sep=0pt, line join=round]\n\\useasboundingbox (0,0) rectangle (%.0f,%.0f);\n",
            LARGEST_SCALE, 1.01 * PIXEL * width, PIXEL, width, height)
        + shapes.stream().map(shape -> tikz(shape, escape) + ";\n").collect(Collectors.joining())
        + "\\end{tikzpicture}%\n";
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
}
