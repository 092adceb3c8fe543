package org.cobrapp.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Counts runs on standard error: with a bar on a terminal, and elsewhere with a line for each
 * tenth.
 */
final class Progress implements AutoCloseable {
  private static final int LINES = 10;
  private static final int BAR_WIDTH = 79;

  private final String task;
  private final PrintWriter err;
  private @Nullable ProgressBar bar;
  private long tenth = -1;

  Progress(String task, PrintWriter err) {
    this.task = task;
    this.err = err;
  }

  void update(int done, int total) {
    if (bar == null && isTerminal()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, java.time.Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new ConsoleProgressBarConsumer(System.err, BAR_WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    } else if ((long) LINES * done / total > tenth) {
      tenth = (long) LINES * done / total;
      err.println(task + ": " + done + " of " + total + " runs");
    }
  }

  /** Prints a line, over the bar if there is one; the bar draws itself again below. */
  void say(PrintWriter stream, String line) {
    if (bar != null) {
      err.print("\r" + " ".repeat(BAR_WIDTH) + "\r");
      err.flush();
    }
    stream.println(line);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  private static boolean isTerminal() {
    return Boolean.getBoolean("cobrapp.terminal");
  }
}
