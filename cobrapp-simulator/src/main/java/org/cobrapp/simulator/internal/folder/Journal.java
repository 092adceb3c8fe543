package org.cobrapp.simulator.internal.folder;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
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
import java.util.Map;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.simulator.internal.Json;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.TrialConversion;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * journal.jsonl, the run's record: a line when a trial is handed out and a line for its result,
 * each synced. Spaces after the last line reserve the room for results, so that a full disk stops a
 * run before an evaluation and not after it.
 */
final class Journal implements Closeable {
  /** Bytes that a line needs for each number, and for all else. */
  private static final int NUMBER_BYTES = 26;

  private static final int LINE_BYTES = 1_000;
  private static final int MOST_ROOM = 50_000_000;

  private static final String[] STATES =
      Arrays.stream(TrialRecord.State.values()).map(TrialRecord.State::word).toArray(String[]::new);

  private final RandomAccessFile file;
  private final Path path;
  private final Manifest manifest;

  /** Where the last whole line ends. */
  private long end;

  /** Opens a journal after its last whole line. It must be the only writer. */
  Journal(Path path, Manifest manifest) throws IOException {
    this.path = path;
    this.manifest = manifest;
    end = Files.exists(path) ? wholeLines(Files.readAllBytes(path)) : 0;
    file =
        new RandomAccessFile(path.toFile(), "rw"); // unlike a channel, it survives an interruption
    file.setLength(end);
    Disk.syncFolderOf(path);
  }

  /**
   * Reads a file of such lines into the present problem's columns, without a last line that a crash
   * tore; none if it is missing.
   */
  static List<TrialRecord> read(Path path, Manifest manifest) throws IOException {
    byte[] bytes = Files.exists(path) ? Files.readAllBytes(path) : new byte[0];
    BufferedReader lines = Texts.reader(new ByteArrayInputStream(bytes, 0, wholeLines(bytes)));
    int amendments = manifest.amendments().size();
    List<TrialConversion> conversions =
        manifest.amendments().stream().map(a -> new TrialConversion(a.before(), manifest)).toList();
    List<TrialRecord> records = new ArrayList<>();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      DocumentNode node = Json.read(line, path + ", line " + (records.size() + 1));
      long after = node.find("amendments").map(DocumentNode::whole).orElse(0L);
      if (after < 0 || after > amendments) {
        throw node.refusal("it follows an amendment that run.json lacks; restore that file");
      }
      TrialRecord record = record(node, manifest.problemAfter((int) after));
      records.add(after < amendments ? conversions.get((int) after).apply(record) : record);
    }
    return records;
  }

  /** Replaces a file by the lines of these records. */
  static void write(Path path, List<TrialRecord> records, Manifest manifest) throws IOException {
    Disk.writeSynced(
        path,
        out -> {
          for (TrialRecord record : records) {
            out.write(line(record, manifest));
          }
        });
  }

  static TrialRecord record(DocumentNode node, Problem problem) {
    TrialRecord record =
        new TrialRecord(
            (int) node.get("trial").whole(),
            TrialRecord.State.valueOf(node.get("status").choice(STATES).toUpperCase(Locale.ROOT)),
            numbers(node.get("point")),
            numbers(node.get("outputs")),
            node.get("seconds").number(),
            node.get("note").text());
    if (!fits(record, problem)) {
      throw node.refusal("it does not fit the problem in run.json; restore one of the two");
    }
    return record;
  }

  static Map<String, Object> object(TrialRecord record) {
    return Json.object(
        "trial", record.trial(),
        "status", record.state().word(),
        "point", boxed(record.point()),
        "outputs", boxed(record.outputs()),
        "seconds", record.seconds(),
        "note", record.note());
  }

  /** Appends records, and sees that the results of this many trials can follow. */
  void append(List<TrialRecord> records, int awaited) throws IOException {
    byte[] bytes =
        records.stream()
            .map(record -> line(record, manifest))
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.UTF_8);
    Problem problem = manifest.problem();
    long numbers = (long) problem.task().variables().size() + problem.outputNames().size();
    long room = Math.min(MOST_ROOM, awaited * (LINE_BYTES + NUMBER_BYTES * numbers));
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

  private static boolean fits(TrialRecord record, Problem problem) {
    double[] outputs = record.outputs();
    boolean whole = outputs.length == problem.outputNames().size();
    return record.point().length == problem.task().variables().size()
        && (record.state() == TrialRecord.State.OK
            ? whole && Arrays.stream(outputs).allMatch(Double::isFinite)
            : whole || outputs.length == 0);
  }

  private static String line(TrialRecord record, Manifest manifest) {
    Map<String, Object> object = object(record);
    if (!manifest.amendments().isEmpty()) {
      object.put("amendments", manifest.amendments().size());
    }
    return Json.line(object);
  }

  /** JSON has no NaN, so an unknown value is null. */
  private static List<@Nullable Double> boxed(double[] values) {
    List<@Nullable Double> boxed = new ArrayList<>();
    Arrays.stream(values).forEach(value -> boxed.add(Double.isNaN(value) ? null : value));
    return boxed;
  }

  private static double[] numbers(DocumentNode list) {
    return list.items().stream()
        .mapToDouble(item -> item.value().equals("null") ? Double.NaN : item.number())
        .toArray();
  }
}
