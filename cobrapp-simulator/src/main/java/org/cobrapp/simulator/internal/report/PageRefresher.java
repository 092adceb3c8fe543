package org.cobrapp.simulator.internal.report;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Writes a run's page again while the run goes, on a thread of its own so that no worker waits. */
public final class PageRefresher implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofSeconds(2);

  /** A page that takes long is followed by a pause of so many times that, which bounds its cost. */
  private static final int THRIFT = 20;

  /** Writes the page. */
  public interface Writer {
    void write() throws IOException;
  }

  private final Writer writer;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = new Thread(this::refresh, "cobrapp-report");
  private volatile boolean stale = true;

  private PageRefresher(Writer writer) {
    this.writer = writer;
  }

  public static PageRefresher start(Writer writer) {
    PageRefresher refresher = new PageRefresher(writer);
    refresher.thread.setDaemon(true);
    refresher.thread.start();
    return refresher;
  }

  /** Notes that the run has changed. */
  public void outdate() {
    stale = true;
  }

  /** Waits for a page that is being written, so that it cannot replace the final one. */
  @Override
  public void close() {
    closed.countDown();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void refresh() {
    try {
      long pause = PAUSE.toNanos();
      while (!closed.await(pause, TimeUnit.NANOSECONDS)) {
        long began = System.nanoTime();
        writeIfStale();
        pause = Math.max(PAUSE.toNanos(), THRIFT * (System.nanoTime() - began));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void writeIfStale() {
    if (stale) {
      stale = false;
      try {
        writer.write();
      } catch (IOException e) {
        stale = true; // the final page reports it, if the trouble lasts
      }
    }
  }
}
