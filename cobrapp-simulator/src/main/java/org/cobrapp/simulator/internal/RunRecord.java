package org.cobrapp.simulator.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cobrapp.Optimizer;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.InvalidInputException;

/** What a run folder holds. Reading it changes nothing. */
public final class RunRecord {
  static final String MANIFEST = "run.json";
  static final String JOURNAL = "journal.jsonl";
  static final String TABLE = "evaluations.csv";
  static final String WARM_START = "warm-start.jsonl";
  static final String POLICY = "run.policy";

  private final Manifest manifest;
  private final List<TrialRecord> warmStart;
  private final List<TrialRecord> finished = new ArrayList<>();
  private final Map<Integer, TrialRecord> trials = new TreeMap<>();
  private int lastTrial;

  RunRecord(Manifest manifest, List<TrialRecord> warmStart, List<TrialRecord> entries) {
    this.manifest = manifest;
    this.warmStart = warmStart;
    entries.forEach(this::add);
  }

  /** Reads a folder; nothing if it has no run. Without a journal, evaluations.csv is the record. */
  public static Optional<RunRecord> read(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(MANIFEST))) {
      return Optional.empty();
    }
    Manifest manifest = Manifest.read(folder.resolve(MANIFEST));
    Path warm = folder.resolve(WARM_START);
    List<TrialRecord> entries =
        Files.exists(folder.resolve(JOURNAL))
            ? journal(folder.resolve(JOURNAL), manifest)
            : table(folder.resolve(TABLE), manifest);
    return Optional.of(
        new RunRecord(manifest, Files.exists(warm) ? journal(warm, manifest) : List.of(), entries));
  }

  public Manifest manifest() {
    return manifest;
  }

  public List<TrialRecord> warmStart() {
    return warmStart;
  }

  /** Returns the trials with a result, in the order in which the results came. */
  public synchronized List<TrialRecord> finished() {
    return List.copyOf(finished);
  }

  public synchronized List<TrialRecord> pending() {
    return trials.values().stream()
        .filter(entry -> entry.state() == TrialRecord.State.PENDING)
        .toList();
  }

  public synchronized Optional<TrialRecord> trial(int number) {
    return Optional.ofNullable(trials.get(number));
  }

  public synchronized int lastTrial() {
    return lastTrial;
  }

  /** Returns an optimizer that knows the warm start and the results, but not the pending trials. */
  public Optimizer optimizer(Optional<Policy> policy) {
    Problem problem = manifest.problem();
    Optimizer.Builder builder =
        Optimizer.builder(problem.task())
            .algorithm(manifest.algorithm())
            .seed(manifest.seed())
            .budget(manifest.budget())
            .warmStart(warmStart.stream().map(entry -> entry.evaluation(problem)).toList());
    policy.ifPresent(builder::selector);
    Optimizer optimizer = builder.build();
    finished().forEach(entry -> optimizer.tell(entry.point(), entry.evaluation(problem).outcome()));
    return optimizer;
  }

  synchronized void add(TrialRecord entry) {
    trials.put(entry.trial(), entry);
    lastTrial = Math.max(lastTrial, entry.trial());
    if (entry.state() != TrialRecord.State.PENDING) {
      finished.add(entry);
    }
  }

  private static List<TrialRecord> journal(Path file, Manifest manifest) throws IOException {
    List<TrialRecord> entries = Journal.read(file);
    entries.forEach(entry -> requireAllowed(entry, manifest, file + ", trial " + entry.trial()));
    return entries;
  }

  private static List<TrialRecord> table(Path file, Manifest manifest) throws IOException {
    TrialSheet sheet = new TrialSheet(manifest.problem());
    Iterable<Sheet.Row> rows = Files.exists(file) ? sheet.rows(file) : List.of();
    Map<Integer, TrialRecord> entries = new LinkedHashMap<>();
    for (Sheet.Row row : rows) {
      TrialRecord entry = sheet.entry(row, Optional.empty()).numbered(TrialSheet.trial(row));
      requireAllowed(entry, manifest, row.place());
      if (entry.trial() == 0 || entries.put(entry.trial(), entry) != null) {
        throw row.refusal("each row needs a trial number of its own");
      }
    }
    return List.copyOf(entries.values());
  }

  static void requireAllowed(TrialRecord entry, Manifest manifest, String place) {
    manifest
        .problem()
        .task()
        .objection(entry.point())
        .ifPresent(
            objection -> {
              throw new InvalidInputException(place + " " + objection);
            });
  }
}
