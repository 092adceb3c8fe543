package org.cobrapp.io.internal.plot;

import static org.cobrapp.io.internal.plot.Drawing.format;
import static org.cobrapp.io.internal.plot.Drawing.joined;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.plot.Drawing.Anchor;
import org.cobrapp.io.internal.plot.Drawing.Area;
import org.cobrapp.io.internal.plot.Drawing.Label;
import org.cobrapp.io.internal.plot.Drawing.Line;
import org.cobrapp.io.internal.plot.Drawing.Shape;
import org.cobrapp.io.internal.write.Page;

/** Writes a drawing as SVG. */
final class SvgWriter {
  private SvgWriter() {}

  static String write(String description, double width, double height, List<Shape> shapes) {
    return format(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"%s\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %2$.0f %3$.0f\" font-family=\"sans-serif\" font-size=\"%.0f\">\n",
            Page.escape(description), width, height, Drawing.FONT)
        + shapes.stream().map(shape -> svg(shape) + "\n").collect(Collectors.joining())
        + "</svg>\n";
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
}
