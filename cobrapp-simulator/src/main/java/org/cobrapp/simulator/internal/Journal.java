package org.cobrapp.simulator.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.read.Node;
import org.cobrapp.io.internal.write.Disk;

/**
 * journal.jsonl, the run's record: a line when a trial is handed out and a line for its result,
 * each synced. Spaces after the last line reserve the room for results, so that a full disk stops a
 * run before an evaluation and not after it.
 */
final class Journal implements Closeable {
  private final RandomAccessFile file;
  private final Path path;

  /** Where the last whole line ends. */
  private long end;

  /** Opens a journal after its last whole line. It must be the only writer. */
  Journal(Path path) throws IOException {
    this.path = path;
    end = Files.exists(path) ? wholeLines(Files.readAllBytes(path)) : 0;
    file =
        new RandomAccessFile(path.toFile(), "rw"); // unlike a channel, it survives an interruption
    file.setLength(end);
    Disk.syncFolderOf(path);
  }

  /** Reads the entries, without a last line that a crash tore. */
  static List<TrialRecord> read(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    List<TrialRecord> entries = new ArrayList<>();
    for (String line :
        new String(bytes, 0, wholeLines(bytes), StandardCharsets.UTF_8).lines().toList()) {
      Node node = Json.read(line, path + ", line " + (entries.size() + 1));
      TrialRecord.State state =
          TrialRecord.State.valueOf(
              node.get("status").choice("pending", "ok", "failed").toUpperCase(Locale.ROOT));
      entries.add(
          new TrialRecord(
              (int) node.get("trial").whole(),
              state,
              numbers(node.get("point")),
              numbers(node.get("outputs")),
              node.get("seconds").number(),
              node.get("note").text()));
    }
    return entries;
  }

  static String text(List<TrialRecord> entries) {
    return entries.stream()
        .map(
            entry ->
                Json.line(
                    Json.object(
                        "trial",
                        entry.trial(),
                        "status",
                        entry.state().word(),
                        "point",
                        boxed(entry.point()),
                        "outputs",
                        boxed(entry.outputs()),
                        "seconds",
                        entry.seconds(),
                        "note",
                        entry.note())))
        .collect(Collectors.joining());
  }

  /** Appends entries, and sees that this many bytes more can follow. */
  void append(List<TrialRecord> entries, int room) throws IOException {
    byte[] bytes = text(entries).getBytes(StandardCharsets.UTF_8);
    try {
      int lacking = (int) Math.max(0, end + bytes.length + room - file.length());
      file.seek(file.length());
      file.write(" ".repeat(lacking).getBytes(StandardCharsets.UTF_8));
      file.seek(end);
      file.write(bytes);
      file.getFD().sync();
    } catch (IOException e) {
      throw new IOException(
          "Cannot write "
              + path
              + ": "
              + e.getMessage()
              + "; once that is mended, the same command goes on",
          e);
    }
    end += bytes.length;
  }

  @Override
  public void close() throws IOException {
    try (file) {
      file.setLength(end);
    }
  }

  private static int wholeLines(byte[] bytes) {
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] != '\n') {
      length--;
    }
    return length;
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static double[] numbers(Node list) {
    return list.items().stream().mapToDouble(Node::number).toArray();
  }
}
