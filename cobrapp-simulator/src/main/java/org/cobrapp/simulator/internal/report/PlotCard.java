package org.cobrapp.simulator.internal.report;

import java.util.List;
import org.cobrapp.io.internal.plot.Plot;

/**
 * A drawing under a title.
 *
 * @param caption a line on how to read it; may be empty
 * @param keys a legend that the page sets as text, so that long names wrap
 */
record PlotCard(String title, String caption, String svg, List<Key> keys) {
  /** Three fit beside each other, and one on a phone with labels that can still be read. */
  static final int WIDTH = 360;

  static final int HEIGHT = 250;

  private static final int SMALL_HEIGHT = 170;

  /** What a colour, in CSS, stands for. */
  record Key(String colour, String meaning) {}

  static PlotCard of(String title, String caption, Plot plot) {
    return new PlotCard(title, caption, plot.draw(WIDTH, HEIGHT).svg(), List.of());
  }

  /** Returns one of many plots, whose axes the page names once for all. */
  static PlotCard small(String title, Plot plot, List<Key> keys) {
    return new PlotCard(title, "", plot.panel(WIDTH, SMALL_HEIGHT).svg(), keys);
  }
}
