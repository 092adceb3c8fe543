package org.cobrapp.io.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.cobrapp.io.internal.write.Numbers;

/** An axis of a plot, with round ticks. Its ends are logarithms where it is logarithmic. */
record AxisScale(double from, double to, boolean log, double step) {
  /** Values beyond this are drawn at it, so that differences stay finite. */
  private static final double HUGE = 1e300;

  /** Returns an axis that holds the values, with about this many ticks. */
  static AxisScale of(DoubleStream values, boolean log, int ticks) {
    DoubleSummaryStatistics range = values.map(value -> warp(value, log)).summaryStatistics();
    double from = range.getCount() == 0 ? 0 : range.getMin();
    double to = range.getCount() == 0 ? 1 : range.getMax();
    if (to - from <= 1e-9 * Math.abs(to) + 1 / HUGE) {
      double pad = log || Math.abs(to) < 1 / HUGE ? 1 : Math.abs(to) / 10;
      from -= pad;
      to += pad;
    }
    double rough = (to - from) / ticks;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    if (log) {
      return new AxisScale(
          Math.floor(from + 1e-9),
          Math.max(Math.floor(from + 1e-9) + 1, Math.ceil(to - 1e-9)),
          true,
          Math.max(1, step));
    }
    double pad = (to - from) / 40;
    return new AxisScale(from - pad, to + pad, false, step);
  }

  /** Returns where a value lies, from 0 to 1. */
  double share(double value) {
    return (warp(value, log) - from) / (to - from);
  }

  double[] ticks() {
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToDouble(k -> log ? Math.pow(10, k * step) : k * step)
        .toArray();
  }

  static String label(double tick) {
    return Numbers.rounded(tick, 12);
  }

  private static double warp(double value, boolean log) {
    return log ? Math.log10(Math.max(1 / HUGE, value)) : Math.max(-HUGE, Math.min(HUGE, value));
  }
}
