package org.cobrapp.io.internal.plot;

import java.util.Map;
import org.cobrapp.io.internal.plot.Drawing.Anchor;

/** Plots of the same series in rows and columns. They share the axes' labels and one legend. */
public final class PanelGrid {
  /** The room for the axes' labels. */
  static final double BOTTOM = 22;

  private static final double LEFT = 22;
  private static final double TITLE = 16;

  private PanelGrid() {}

  /**
   * Draws plots under their titles, row by row.
   *
   * @param panelHeight that of one plot, with its title and ticks
   */
  public static Drawing draw(
      Map<String, Plot> panels, double width, int columns, double panelHeight) {
    Plot first = panels.values().iterator().next();
    Drawing legend = first.legend(width);
    double panelWidth = (width - LEFT) / columns;
    double height = panelHeight * Math.ceil(panels.size() / (double) columns);
    Drawing drawing =
        new Drawing(
            first.yLabel() + " by " + first.xLabel(), width, height + BOTTOM + legend.height() + 4);
    int placed = 0;
    for (Map.Entry<String, Plot> panel : panels.entrySet()) {
      double x = LEFT + panelWidth * (placed % columns);
      double y = panelHeight * Math.floorDiv(placed++, columns);
      double title = panel.getKey().isEmpty() ? 0 : TITLE;
      if (title > 0) {
        drawing.label(
            TextWidth.shortened(panel.getKey(), Drawing.FONT, panelWidth - 16),
            x + panelWidth / 2 + 8,
            y + title - 3,
            Anchor.MIDDLE);
      }
      drawing.include(panel.getValue().panel(panelWidth, panelHeight - title), x, y + title);
    }
    drawing.label(
        TextWidth.shortened(first.xLabel(), Drawing.FONT, width - 2 * LEFT),
        (LEFT + width) / 2 + 8,
        height + 9,
        Anchor.MIDDLE);
    drawing.label(
        TextWidth.shortened(first.yLabel(), Drawing.FONT, height - 14),
        9,
        height / 2 - 7,
        Anchor.UPRIGHT);
    drawing.include(legend, 0, height + BOTTOM);
    return drawing;
  }
}
