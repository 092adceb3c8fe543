package org.cobrapp.lab.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.plot.Drawing;
import org.cobrapp.io.internal.plot.Drawing.Anchor;
import org.cobrapp.io.internal.plot.Drawing.Point;
import org.cobrapp.io.internal.plot.Pen;
import org.cobrapp.io.internal.plot.TextWidth;
import org.cobrapp.io.internal.write.Numbers;

/** Demšar's critical-difference diagram. */
final class RankDiagram {
  private static final double AXIS = 56;
  private static final double ROW = 20;
  private static final double BAR = 8;
  private static final Pen GROUP = new Pen(0x0072b2, 4, List.of());

  private RankDiagram() {}

  /**
   * Draws two or more algorithms, which are in the order of their ranks. A narrow diagram leaves
   * out the numbers, for a longer axis.
   */
  static Drawing draw(List<String> labels, double[] ranks, double critical, double width) {
    int count = ranks.length;
    List<String> names =
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    TextWidth.shortened(labels.get(k), Drawing.FONT, width / 4)
                        + (width < Drawing.WIDE ? "" : " (" + Numbers.fixed(ranks[k], 2) + ")"))
            .toList();
    double margin =
        16
            + names.stream()
                .mapToDouble(name -> TextWidth.of(name, Drawing.FONT))
                .max()
                .orElseThrow();
    DoubleUnaryOperator x = rank -> margin + (rank - 1) / (count - 1) * (width - 2 * margin);
    List<int[]> groups = groups(ranks, critical);
    double top = AXIS + BAR * groups.size() + ROW;
    int left = (count + 1) / 2;
    int labelEvery = (int) Math.ceil(ROW * (count - 1) / (width - 2 * margin));
    Drawing drawing = new Drawing("Critical-difference diagram", width, top + ROW * left);
    drawing.line(Pen.AXIS, margin, AXIS, width - margin, AXIS);
    drawing.line(GROUP, margin, 14, x.applyAsDouble(Math.min(count, 1 + critical)), 14);
    drawing.label("CD " + Numbers.fixed(critical, 2), margin - 8, 14, Anchor.END);
    for (int k = 0; k < count; k++) {
      double tick = x.applyAsDouble(k + 1);
      drawing.line(Pen.AXIS, tick, AXIS - 5, tick, AXIS);
      if (k % labelEvery == 0) {
        drawing.label(Integer.toString(k + 1), tick, AXIS - 16, Anchor.MIDDLE);
      }
      double at = x.applyAsDouble(ranks[k]);
      double y = top + ROW * (k < left ? k : count - 1 - k);
      double end = k < left ? margin - 8 : width - margin + 8;
      drawing.line(Pen.AXIS, List.of(new Point(at, AXIS), new Point(at, y), new Point(end, y)));
      drawing.label(
          names.get(k), end + (k < left ? -4 : 4), y, k < left ? Anchor.END : Anchor.START);
    }
    for (int k = 0; k < groups.size(); k++) {
      double y = AXIS + BAR * (k + 1);
      drawing.line(
          GROUP,
          x.applyAsDouble(ranks[groups.get(k)[0]]) - 3,
          y,
          x.applyAsDouble(ranks[groups.get(k)[1]]) + 3,
          y);
    }
    return drawing;
  }

  /**
   * Returns the first and last of each longest stretch of ranks that are within the critical
   * difference.
   */
  static List<int[]> groups(double[] ranks, double critical) {
    List<int[]> groups = new ArrayList<>();
    int covered = 0;
    for (int first = 0; first < ranks.length; first++) {
      int last = first;
      while (last + 1 < ranks.length && ranks[last + 1] - ranks[first] < critical) {
        last++;
      }
      if (last > first && last > covered) {
        groups.add(new int[] {first, last});
        covered = last;
      }
    }
    return groups;
  }
}
