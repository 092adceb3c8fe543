package org.cobrapp.simulator.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.internal.sheet.TrialReader;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialConversion;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.task.InvalidInputException;

/** The places of a run folder's files, and how the run is read from them. */
public record RunFiles(Path folder) {
  static final String TABLE = "evaluations.csv";

  /**
   * Reads the run, and changes nothing; nothing if the folder has none. Without a journal,
   * evaluations.csv is the record.
   */
  public Optional<RunRecord> read() throws IOException {
    if (!Files.exists(manifest())) {
      return Optional.empty();
    }
    Manifest manifest = ManifestFile.read(manifest());
    List<TrialRecord> records =
        Files.exists(journal()) ? Journal.read(journal(), manifest) : withoutJournal(manifest);
    for (TrialRecord trial : records) {
      Optional<String> objection = manifest.problem().task().objection(trial.point());
      if (objection.isPresent() && trial.trial() > manifest.amendedAfter()) {
        Path file = Files.exists(journal()) ? journal() : table();
        throw new InvalidInputException(file + ", trial " + trial.trial() + " " + objection.get());
      }
    }
    return Optional.of(new RunRecord(manifest, Journal.read(warmStart(), manifest), records));
  }

  /**
   * Reads a stored run again for an amended manifest. The lines keep the columns that they were
   * written with, so what an earlier amendment dropped can come back.
   */
  RunRecord read(Manifest amended, RunRecord stored) throws IOException {
    List<TrialRecord> records =
        Files.exists(journal())
            ? Journal.read(journal(), amended)
            : stored.all().stream()
                .map(new TrialConversion(stored.problem(), amended)::apply)
                .toList();
    return new RunRecord(amended, Journal.read(warmStart(), amended), records);
  }

  /** Returns the policy that the options give, or else the one that the folder holds for a run. */
  Optional<Policy> policy(Manifest manifest, RunOptions options) throws IOException {
    if (options.policy().isPresent() || manifest.settings().policy().isEmpty()) {
      return options.policy();
    }
    try (InputStream in = Texts.open(policy())) {
      return Optional.of(Policy.read(in));
    }
  }

  /** Takes the folder for this process, until the result is closed. */
  Closeable claim(Consumer<String> warnings) throws IOException {
    return Disk.claim(folder, warnings)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The folder %s is in use by another run; wait for it, or choose another folder"
                        .formatted(folder)));
  }

  /** Moves a run's trials into a new folder within, and returns it. */
  Path setTrialsAside() throws IOException {
    Path aside = Files.createDirectory(unused("failed-", ""));
    for (Path file : List.of(folder.resolve("trials"), table(), journal(), unfinished())) {
      if (Files.exists(file)) {
        Files.move(file, aside.resolve(file.getFileName()));
      }
    }
    return aside;
  }

  /** Returns a trial's scratch folder, which need not exist yet. */
  public Path scratch(int trial) {
    return folder.resolve("trials").resolve(String.format(Locale.ROOT, "%04d", trial));
  }

  public Path report() {
    return folder.resolve("report.html");
  }

  public Path front() {
    return folder.resolve("front.csv");
  }

  Path manifest() {
    return folder.resolve("run.json");
  }

  Path journal() {
    return folder.resolve("journal.jsonl");
  }

  Path table() {
    return folder.resolve(TABLE);
  }

  /** The journal's lines that the table has no rows for. */
  Path unfinished() {
    return folder.resolve("pending.jsonl");
  }

  Path warmStart() {
    return folder.resolve("warm-start.jsonl");
  }

  Path policy() {
    return folder.resolve("run.policy");
  }

  /** Returns the first name with a number in it that is not taken. */
  Path unused(String prefix, String suffix) {
    return Disk.unused(folder, prefix, suffix);
  }

  /** Returns a file's text; none if it is missing. */
  static String text(Path file) throws IOException {
    return Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
  }

  private List<TrialRecord> withoutJournal(Manifest manifest) throws IOException {
    TrialReader reader = new TrialReader(manifest);
    Map<Integer, TrialRecord> trials = new LinkedHashMap<>();
    Iterable<Sheet.Row> rows = Files.exists(table()) ? reader.rows(table()) : List.of();
    for (Sheet.Row row : rows) {
      TrialRecord trial = reader.read(row, Optional.empty()).numbered(TrialReader.number(row));
      if (trial.trial() == 0 || trials.put(trial.trial(), trial) != null) {
        throw row.refusal("each row needs a trial number of its own");
      }
    }
    Journal.read(unfinished(), manifest).forEach(trial -> trials.putIfAbsent(trial.trial(), trial));
    return List.copyOf(trials.values());
  }
}
