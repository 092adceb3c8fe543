package org.cobrapp.simulator.internal.folder;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cobrapp.Optimizer;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.internal.sheet.ToldResults;
import org.cobrapp.simulator.internal.sheet.TrialTable;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.task.InvalidInputException;

/**
 * A run folder that this process alone may write. The journal is the record, and the other files
 * are kept in step with it.
 */
public final class RunFolder implements Closeable {
  private final Closeable claim;
  private final RunFiles files;
  private final RunRecord run;
  private final Optional<Policy> policy;
  private final EvaluationsFile table;
  private final Journal journal;

  /**
   * Claims a folder and opens its run. Nothing is written unless all is in order.
   *
   * @param beginsAgain whether a stored run's trials are to be set aside
   */
  public static RunFolder open(
      RunFiles files,
      RunOptions options,
      Predicate<RunRecord> beginsAgain,
      Consumer<String> warnings)
      throws IOException {
    Closeable claim = files.claim(warnings);
    try {
      Optional<RunRecord> stored = files.read();
      if (stored.filter(beginsAgain).isPresent()) {
        warnings.accept(
            "Every earlier evaluation failed, so the run begins again; they are kept in "
                + files.setTrialsAside());
        stored = files.read();
      }
      return new RunFolder(claim, files, stored, options, warnings);
    } catch (IOException | RuntimeException e) {
      claim.close();
      throw e;
    }
  }

  private RunFolder(
      Closeable claim,
      RunFiles files,
      Optional<RunRecord> stored,
      RunOptions options,
      Consumer<String> warnings)
      throws IOException {
    this.claim = claim;
    this.files = files;
    if (stored.isEmpty() && (Files.exists(files.table()) || Files.exists(files.journal()))) {
      throw new InvalidInputException(
          "The folder %s has evaluations but no run.json; restore it, or choose another folder"
              .formatted(files.folder()));
    }
    Resumption resumption = Resumption.of(files, stored, options, warnings);
    run = resumption.run();
    policy = files.policy(run.manifest(), options);
    new RunRecord(run.manifest(), List.of(), List.of())
        .optimizer(this::withPolicy); // refuses bad settings
    List<String> messages = new ArrayList<>(resumption.messages());
    List<TrialRecord> corrections = List.of();
    boolean keepsEdits = false;
    if (options.corrections().isPresent()) {
      Path file = options.corrections().get();
      corrections = ToldResults.read(file, run, true, messages::add);
      messages.add("New or corrected results: " + corrections.size());
      keepsEdits = Files.exists(files.table()) && Files.isSameFile(file, files.table());
    }
    if (stored.isPresent() && !keepsEdits) {
      new EvaluationsFile(files, stored.get(), warnings).requireUnedited();
    }
    if (resumption.kind() == Resumption.Kind.NEW) {
      create();
    } else {
      update(stored.orElseThrow(), resumption);
    }
    journal = new Journal(files.journal(), run.manifest());
    table = new EvaluationsFile(files, run, warnings);
    if (!corrections.isEmpty()) {
      record(corrections);
    }
    table.restore();
    messages.forEach(warnings);
  }

  public RunFiles files() {
    return files;
  }

  public RunRecord run() {
    return run;
  }

  /** Gives an optimizer the run's policy, if it has one. */
  public Optimizer.Builder withPolicy(Optimizer.Builder builder) {
    return policy.map(builder::selector).orElse(builder);
  }

  /** Records a point as handed out, with room for every pending result. */
  public synchronized TrialRecord handOut(double[] point, String note) throws IOException {
    TrialRecord trial =
        TrialRecord.pending(run.lastTrial() + 1, point).with(TrialRecord.State.PENDING, note);
    journal.append(List.of(trial), run.pending().size() + 1);
    run.add(trial);
    return trial;
  }

  /** Sees that there is room for every pending result. */
  public synchronized void reserve() throws IOException {
    journal.append(List.of(), run.pending().size());
  }

  /** Records results. If even that fails, the exception's message holds them. */
  public synchronized void finish(List<TrialRecord> results) throws IOException {
    if (results.isEmpty()) {
      return;
    }
    if (record(results)) {
      table.restore();
    } else {
      table.append(results.stream().filter(trial -> trial.state().costsBudget()).toList());
    }
  }

  /** Also copies the trials that the table lacks, so that they outlast the journal's deletion. */
  @Override
  public synchronized void close() throws IOException {
    try (claim;
        journal) {
      if (run.unfinished().isEmpty()) {
        Files.deleteIfExists(files.unfinished());
      } else {
        Journal.write(files.unfinished(), run.unfinished(), run.manifest());
      }
    }
  }

  /** Adds results to the journal, and returns whether any replaces an earlier one. */
  private boolean record(List<TrialRecord> results) throws IOException {
    try {
      journal.append(results, 0);
    } catch (IOException e) {
      throw new IOException(
          e.getMessage()
              + ". First save these lines as a file, and give it to tell:\n"
              + new TrialTable(run.problem()).evaluations(results),
          e);
    }
    int before = run.replaced().size();
    results.forEach(run::add);
    boolean replaces = run.replaced().size() > before;
    if (replaces || !results.stream().allMatch(ManifestFile::fitsFormatOne)) {
      ManifestFile.write(files.manifest(), run);
    }
    return replaces;
  }

  /** The manifest comes last, since it is what makes the folder a run. */
  private void create() throws IOException {
    for (Path file :
        List.of(files.journal(), files.table(), files.unfinished(), files.warmStart())) {
      Files.deleteIfExists(file);
    }
    if (!run.warmStart().isEmpty()) {
      Journal.write(files.warmStart(), run.warmStart(), run.manifest());
    }
    storePolicy();
    ManifestFile.write(files.manifest(), run);
  }

  /** Writing the manifest is the one step that amends, so a kill leaves the old run or the new. */
  private void update(RunRecord stored, Resumption resumption) throws IOException {
    if (Files.notExists(files.journal())) {
      Journal.write(files.journal(), stored.all(), stored.manifest());
    }
    if (resumption.kind() == Resumption.Kind.AMENDED) {
      if (Files.exists(files.table())) {
        Files.move(files.table(), files.unused("evaluations-before-amendment-", ".csv"));
      }
      storePolicy();
    }
    ManifestFile.write(files.manifest(), run);
    if (resumption.warmStartChanged()) {
      Journal.write(files.warmStart(), run.warmStart(), run.manifest());
    }
  }

  private void storePolicy() throws IOException {
    if (policy.isPresent()) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      policy.get().write(text);
      Disk.writeSynced(files.policy(), text.toString(StandardCharsets.UTF_8));
    }
  }
}
