package org.cobrapp.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cobrapp.io.internal.read.Durations;
import org.jspecify.annotations.Nullable;

/**
 * Counts work on standard error: with a bar on a terminal, and elsewhere with a line for each tenth
 * or minute.
 */
final class Progress implements AutoCloseable {
  private static final int LINES = 10;
  private static final Duration SILENCE = Duration.ofMinutes(1);
  private static final int BAR_WIDTH = 79;

  private final String task;
  private final String unit;
  private final PrintWriter err;
  private @Nullable ProgressBar bar;
  private long tenth = -1;
  private int first = -1;
  private long began;
  private long spoke;

  Progress(String task, String unit, PrintWriter err) {
    this.task = task;
    this.unit = unit;
    this.err = err;
  }

  synchronized void update(int done, int total, String remark) {
    long now = System.nanoTime();
    if (first < 0) {
      first = done;
      began = now;
    }
    if (bar == null && isTerminal()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(remark.isEmpty() ? task : "")
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .setConsumer(new ConsoleProgressBarConsumer(System.err, BAR_WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done).setExtraMessage(remark);
    } else if ((long) LINES * done / total > tenth || now - spoke > SILENCE.toNanos()) {
      tenth = (long) LINES * done / total;
      spoke = now;
      String left =
          done > first && done < total
              ? ", "
                  + Durations.text(
                      Duration.ofNanos(now - began)
                          .dividedBy(done - first)
                          .multipliedBy(total - done))
                  + " left"
              : "";
      err.println(
          task
              + ": "
              + done
              + " of "
              + total
              + " "
              + unit
              + (remark.isEmpty() ? "" : ", " + remark)
              + left);
    }
  }

  /** Prints a line, over the bar if there is one; the bar draws itself again below. */
  synchronized void say(PrintWriter stream, String line) {
    if (bar != null) {
      err.print("\r" + " ".repeat(BAR_WIDTH) + "\r");
      err.flush();
    }
    stream.println(line);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  private static boolean isTerminal() {
    return Boolean.getBoolean("cobrapp.terminal");
  }
}
