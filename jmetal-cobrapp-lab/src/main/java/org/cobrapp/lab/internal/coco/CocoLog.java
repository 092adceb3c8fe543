package org.cobrapp.lab.internal.coco;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * One run's lines in COCO's data files. The logged value is max(f, f*) + Σ max(0, g_i), and each
 * evaluation counts as one of f and one of g.
 */
public final class CocoLog {
  /**
   * A finished run.
   *
   * @param dat a line for each target reached
   * @param tdat a line at each of some fixed runtimes
   * @param gap the least logged value, less f*
   */
  public record Lines(String dat, String tdat, double gap) {}

  /** Targets and runtimes come this many to a decade... */
  private static final double PER_DECADE = 20;

  /** ... and targets also at every multiple of this, down to the precision. */
  private static final double LINEAR_TARGET = 1e-5;

  private static final double PRECISION = 1e-8;

  /** Points with more variables are not logged. */
  private static final int MOST_VARIABLES = 6;

  private final double optimum;
  private final DataFile dat = new DataFile();
  private final DataFile tdat = new DataFile();
  private final List<Schedule> schedules;
  private int evaluations;
  private double best = Double.POSITIVE_INFINITY;
  private double[] bestPoint = {};

  public CocoLog(int dimension, double optimum) {
    this.optimum = optimum;
    schedules =
        List.of(
            new Schedule(
                LongStream.range(0, 220).map(k -> (long) Math.pow(10, k / PER_DECADE)).distinct()),
            new Schedule(
                LongStream.iterate(dimension, d -> 10 * d)
                    .limit(11)
                    .flatMap(d -> LongStream.of(d, 2 * d, 5 * d))));
  }

  public void add(double[] x, double f, double[] g) {
    evaluations++;
    double before = best;
    double value = Math.max(f, optimum) + Arrays.stream(g).map(v -> Math.max(0, v)).sum();
    if (value < best) {
      best = value;
      bestPoint = x;
    }
    String digits = Arrays.stream(g).mapToObj(CocoLog::digit).collect(Collectors.joining());
    if (passesTarget(before - optimum, best - optimum)) {
      dat.add(x, f, digits);
    }
    boolean due = false;
    for (Schedule schedule : schedules) {
      due |= schedule.isDue(2L * evaluations);
    }
    if (due) {
      tdat.add(x, f, digits);
    }
  }

  public Lines lines() {
    return new Lines(dat.close(), tdat.close(), best - optimum);
  }

  /** Returns the line that begins a run in each file. */
  public static String header(double optimum) {
    return "% f evaluations | g evaluations | best noise-free fitness - Fopt ("
        + scientific(optimum, 12)
        + ") + sum g_i+ | measured fitness | best measured fitness or single-digit g-values | x1 | x2...\n";
  }

  /** Rounds the exact binary value, as C does and Java's formatter does not. */
  public static String scientific(double value, int decimals) {
    return String.format(
        Locale.ROOT,
        "%." + decimals + "e",
        new BigDecimal(value, new MathContext(decimals + 1, RoundingMode.HALF_EVEN)).doubleValue());
  }

  private static boolean passesTarget(double before, double after) {
    return level(after) < level(before)
        || Math.ceil(after / LINEAR_TARGET) < Math.ceil(before / LINEAR_TARGET);
  }

  private static double level(double gap) {
    return Math.ceil(PER_DECADE * Math.log10(gap == 0 ? PRECISION / 10 : Math.max(gap, PRECISION)));
  }

  /** 0 where g is met, and otherwise 1 up to 1e-7, 2 up to 1e-6 and so on to 9 above 1. */
  private static String digit(double g) {
    return g <= 0
        ? "0"
        : Integer.toString((int) Math.max(1, Math.min(9, 8 + Math.ceil(Math.log10(g)))));
  }

  private static String signed(double value, int decimals) {
    return (value < 0 ? "" : "+") + scientific(value, decimals);
  }

  private final class DataFile {
    private final StringBuilder text = new StringBuilder();
    private int last;

    void add(double[] x, double f, String constraints) {
      last = evaluations;
      text.append(last)
          .append(' ')
          .append(last)
          .append(' ')
          .append(signed(best - optimum, 9))
          .append(' ')
          .append(signed(f, 9))
          .append(' ')
          .append(constraints);
      if (x.length <= MOST_VARIABLES) {
        Arrays.stream(x).forEach(value -> text.append(' ').append(signed(value, 4)));
      }
      text.append('\n');
    }

    String close() {
      if (last < evaluations) {
        add(bestPoint, best, signed(best, 9));
      }
      return text.toString();
    }
  }

  /** Runtimes at which a line is due. An evaluation uses up one of them at most. */
  private static final class Schedule {
    private final long[] runtimes;
    private int next;

    Schedule(LongStream runtimes) {
      this.runtimes = runtimes.toArray();
    }

    boolean isDue(long runtime) {
      boolean due = runtime >= runtimes[next];
      next += due ? 1 : 0;
      return due;
    }
  }
}
