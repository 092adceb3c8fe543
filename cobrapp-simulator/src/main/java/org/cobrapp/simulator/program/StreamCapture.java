package org.cobrapp.simulator.program;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.cobrapp.io.internal.read.Texts;

/** Drains one of a program's streams, and keeps its beginning and end in a file. */
final class StreamCapture {
  /** The bytes kept of the beginning, and again of the end. */
  private static final int KEPT = 32_768;

  /** The most bytes that a pipe holds, and the fewest that one read takes from a full pipe. */
  private static final int PIPE = 1 << 20;

  private static final int BLOCK = 4_096;

  private final Path file;
  private final ObjIntConsumer<byte[]> reader;
  private final Thread thread;
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();

  /** A ring of the latest bytes. */
  private final byte[] tail = new byte[KEPT];

  private long count;
  private boolean finished;

  StreamCapture(InputStream stream, Path file, ObjIntConsumer<byte[]> reader) {
    this.file = file;
    this.reader = reader;
    thread = new Thread(() -> drain(stream), "cobrapp-capture");
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Waits a while for the stream's end, and takes nothing after it. An interruption is left for the
   * caller.
   */
  void finish(Duration patience) {
    boolean interrupted = Thread.interrupted();
    try {
      long end = taken() + PIPE;
      long before;
      do { // a slow reader gets all that the program left in the pipe
        before = taken();
        thread.join(patience.toMillis());
      } while (thread.isAlive() && taken() - before >= BLOCK && before < end);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    synchronized (this) {
      finished = true;
      save();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the last line that is not blank. */
  synchronized Optional<String> lastWords() {
    return new String(latest((int) Math.min(count, KEPT)), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.isBlank())
        .reduce((earlier, later) -> later)
        .map(line -> Texts.shortened(line.strip()));
  }

  private synchronized long taken() {
    return count;
  }

  private void drain(InputStream stream) {
    byte[] buffer = new byte[KEPT];
    try (stream) {
      for (int length = stream.read(buffer); length >= 0; length = stream.read(buffer)) {
        take(buffer, length);
      }
    } catch (IOException e) {
      // The stream is closed when its process is ended.
    }
  }

  private synchronized void take(byte[] buffer, int length) {
    if (finished) {
      return;
    }
    boolean beginning = head.size() < KEPT;
    head.write(buffer, 0, Math.min(length, KEPT - head.size()));
    for (int i = 0; i < length; i++) {
      tail[(int) (count++ % KEPT)] = buffer[i];
    }
    reader.accept(buffer, length);
    if (beginning) { // so that a long evaluation can be watched
      save();
    }
  }

  private void save() {
    long rest = Math.max(0, count - head.size());
    try (OutputStream out = Files.newOutputStream(file)) {
      head.writeTo(out);
      if (rest > KEPT) {
        out.write(("\n[" + (rest - KEPT) + " bytes left out]\n").getBytes(StandardCharsets.UTF_8));
      }
      out.write(latest((int) Math.min(rest, KEPT)));
    } catch (IOException e) {
      // A full disk must not cost the result for the sake of its log.
    }
  }

  private byte[] latest(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = tail[(int) ((count - length + i) % KEPT)];
    }
    return bytes;
  }
}
