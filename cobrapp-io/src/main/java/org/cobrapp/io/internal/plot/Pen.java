package org.cobrapp.io.internal.plot;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param colour as 0xRRGGBB
 * @param dashes lengths on and off; none for a solid line
 */
public record Pen(int colour, double width, List<Integer> dashes) {
  public static final Pen AXIS = new Pen(0x444444, 1, List.of());
  public static final Pen GRID = new Pen(0xe4e4e4, 1, List.of());

  /**
   * Okabe and Ito's colours, which colour-blind readers tell apart; their yellow is too pale for
   * lines.
   */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x000000);

  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(9, 4), List.of(2, 3), List.of(9, 3, 2, 3));

  /** Returns the pen of a series, from 0. Neighbours differ in dashes too, for print in grey. */
  public static Pen ofSeries(int index) {
    return new Pen(COLOURS.get(index % COLOURS.size()), 2, DASHES.get(index % DASHES.size()));
  }
}
