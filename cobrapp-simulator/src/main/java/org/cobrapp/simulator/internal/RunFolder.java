package org.cobrapp.simulator.internal;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.InvalidInputException;

/**
 * A run folder that this process alone may write. The journal is the record, and evaluations.csv is
 * kept in step with it.
 */
public final class RunFolder implements Closeable {
  /** Bytes that a journal's line needs for each number, and for all else. */
  private static final int NUMBER_BYTES = 26;

  private static final int LINE_BYTES = 1_000;

  private final Path path;
  private final RunRecord records;
  private final TrialSheet sheet;
  private final Journal journal;
  private final Consumer<String> warnings;
  private boolean tableIsBehind;

  /**
   * Opens a folder that the caller has claimed. Nothing is written unless all is in order.
   *
   * @param stored what the folder holds
   * @param warmStart none to keep the stored one
   */
  public RunFolder(
      Path path,
      Optional<RunRecord> stored,
      Manifest manifest,
      List<TrialRecord> warmStart,
      Optional<Policy> policy,
      Consumer<String> warnings)
      throws IOException {
    this.path = path;
    this.warnings = warnings;
    sheet = new TrialSheet(manifest.problem());
    List<TrialRecord> entries =
        stored.stream()
            .flatMap(old -> Stream.concat(old.finished().stream(), old.pending().stream()))
            .toList();
    boolean begun =
        stored.filter(old -> !old.finished().isEmpty() || old.lastTrial() > 1).isPresent();
    Optional<String> change = stored.flatMap(old -> change(old, manifest, warmStart));
    if (begun && change.isPresent()) {
      throw new InvalidInputException(
          "The run in %s has another problem or settings: %s. Undo that, or choose another folder; this one's %s can be its warm start"
              .formatted(path, change.get(), RunRecord.TABLE));
    }
    if (stored.isEmpty()
        && (Files.exists(path.resolve(RunRecord.TABLE))
            || Files.exists(path.resolve(RunRecord.JOURNAL)))) {
      throw new InvalidInputException(
          "The folder "
              + path
              + " has evaluations but no run.json; restore it, or choose another folder");
    }
    records =
        new RunRecord(
            manifest,
            warmStart.isEmpty() && change.isEmpty()
                ? stored.map(RunRecord::warmStart).orElse(warmStart)
                : warmStart,
            change.isEmpty() ? entries : List.of());
    records.optimizer(policy); // refuses bad settings
    requireUneditedTable();
    store(stored.isEmpty() || change.isPresent(), entries, policy);
    journal = new Journal(path.resolve(RunRecord.JOURNAL));
    restoreTable();
  }

  /** Returns the policy that a folder holds. */
  public static Optional<Policy> policy(Path path, Optional<RunRecord> stored) throws IOException {
    if (stored.filter(old -> !old.manifest().policy().isEmpty()).isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = Texts.open(path.resolve(RunRecord.POLICY))) {
      return Optional.of(Policy.read(in));
    }
  }

  /** Moves a run's trials into a new folder within, and returns it. */
  public static Path setAside(Path path) throws IOException {
    Path aside =
        Stream.iterate(1, n -> n + 1)
            .map(n -> path.resolve("failed-" + n))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    Files.createDirectory(aside);
    for (String name : List.of("trials", RunRecord.TABLE, RunRecord.JOURNAL)) {
      if (Files.exists(path.resolve(name))) {
        Files.move(path.resolve(name), aside.resolve(name));
      }
    }
    return aside;
  }

  public RunRecord records() {
    return records;
  }

  /** Returns a trial's scratch folder, which is made if it is missing. */
  public Path scratch(int trial) throws IOException {
    return Files.createDirectories(
        path.resolve("trials").resolve(String.format(Locale.ROOT, "%04d", trial)));
  }

  /** Records a point as handed out, with room for every pending result. */
  public synchronized TrialRecord handOut(double[] point) throws IOException {
    TrialRecord entry = TrialRecord.pending(records.lastTrial() + 1, point);
    journal.append(List.of(entry), room(records.pending().size() + 1));
    records.add(entry);
    return entry;
  }

  /** Sees that there is room for every pending result. */
  public synchronized void reserve() throws IOException {
    journal.append(List.of(), room(records.pending().size()));
  }

  /** Records results. If even that fails, the exception's message holds them. */
  public synchronized void finish(List<TrialRecord> results) throws IOException {
    try {
      journal.append(results, 0);
    } catch (IOException e) {
      throw new IOException(
          e.getMessage()
              + ". First save these lines as a file, and give it to tell:\n"
              + sheet.table(results),
          e);
    }
    results.forEach(records::add);
    try (FileOutputStream out =
        new FileOutputStream(path.resolve(RunRecord.TABLE).toFile(), true)) {
      out.write(
          results.stream()
              .map(sheet::line)
              .collect(Collectors.joining())
              .getBytes(StandardCharsets.UTF_8));
      out.getFD().sync();
    } catch (IOException e) { // on Windows, a spreadsheet locks the file that it shows
      if (!tableIsBehind) {
        warnings.accept(
            "Cannot add to %s (%s); the results are in %s, and it catches up when the run is next opened"
                .formatted(RunRecord.TABLE, e.getMessage(), RunRecord.JOURNAL));
      }
      tableIsBehind = true;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    journal.close();
  }

  private int room(int trials) {
    Problem problem = records.manifest().problem();
    return (int)
        Math.min(
            50_000_000,
            (long) trials
                * (LINE_BYTES
                    + NUMBER_BYTES
                        * (problem.task().variables().size() + 1 + problem.limits().size())));
  }

  private static Optional<String> change(
      RunRecord old, Manifest manifest, List<TrialRecord> warmStart) {
    boolean same =
        warmStart.isEmpty()
            || (warmStart.size() == old.warmStart().size()
                && IntStream.range(0, warmStart.size())
                    .allMatch(i -> warmStart.get(i).agreesWith(old.warmStart().get(i))));
    return manifest
        .changeFrom(old.manifest())
        .or(
            () ->
                same
                    ? Optional.empty()
                    : Optional.of(
                        "the warm start differs from the %s rows that it began with"
                            .formatted(old.warmStart().size())));
  }

  /** The manifest comes last, since it is what makes the folder a run. */
  private void store(boolean afresh, List<TrialRecord> entries, Optional<Policy> policy)
      throws IOException {
    if (afresh) {
      Files.deleteIfExists(path.resolve(RunRecord.JOURNAL));
      Files.deleteIfExists(path.resolve(RunRecord.TABLE));
      Files.deleteIfExists(path.resolve(RunRecord.WARM_START));
      if (!records.warmStart().isEmpty()) {
        Disk.writeSynced(path.resolve(RunRecord.WARM_START), Journal.text(records.warmStart()));
      }
      if (policy.isPresent()) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        policy.get().write(text);
        Disk.writeSynced(path.resolve(RunRecord.POLICY), text.toString(StandardCharsets.UTF_8));
      }
    } else if (Files.notExists(path.resolve(RunRecord.JOURNAL))) {
      Disk.writeSynced(path.resolve(RunRecord.JOURNAL), Journal.text(entries));
    }
    if (!text(RunRecord.MANIFEST).equals(records.manifest().json())) {
      Disk.writeSynced(path.resolve(RunRecord.MANIFEST), records.manifest().json());
    }
  }

  /**
   * Saving may round, reorder or garble the table, but a changed result is its user's intent, and
   * must not be undone unseen.
   */
  private void requireUneditedTable() throws IOException {
    if (sheet.table(records.finished()).startsWith(text(RunRecord.TABLE))
        || records.finished().isEmpty()) {
      return;
    }
    List<Sheet.Row> edited = new ArrayList<>();
    try {
      for (Sheet.Row row : sheet.rows(path.resolve(RunRecord.TABLE))) {
        Optional<TrialRecord> known = records.trial(TrialSheet.trial(row));
        TrialRecord shown = sheet.entry(row, known);
        if (shown.state() != TrialRecord.State.PENDING
            && known.filter(shown::agreesWith).isEmpty()) {
          edited.add(row);
        }
      }
    } catch (IllegalArgumentException e) {
      warnings.accept(String.valueOf(e.getMessage()));
    }
    if (!edited.isEmpty()) {
      throw edited
          .get(0)
          .refusal(
              "this is not what the run recorded. Delete %s to keep your change, or %s to undo it"
                  .formatted(RunRecord.JOURNAL, RunRecord.TABLE));
    }
  }

  private void restoreTable() throws IOException {
    String found = text(RunRecord.TABLE);
    String table = sheet.table(records.finished());
    if (!table.startsWith(found)) {
      Path copy =
          Stream.iterate(1, n -> n + 1)
              .map(n -> path.resolve("evaluations-as-saved-" + n + ".csv"))
              .filter(Files::notExists)
              .findFirst()
              .orElseThrow();
      Files.move(path.resolve(RunRecord.TABLE), copy);
      warnings.accept(
          "Restored %s, with all its digits; what another program saved is now %s"
              .formatted(RunRecord.TABLE, copy));
    }
    if (!table.equals(found)) {
      Disk.writeSynced(path.resolve(RunRecord.TABLE), table);
    }
  }

  private String text(String name) throws IOException {
    return Files.exists(path.resolve(name))
        ? new String(Files.readAllBytes(path.resolve(name)), StandardCharsets.UTF_8)
        : "";
  }
}
