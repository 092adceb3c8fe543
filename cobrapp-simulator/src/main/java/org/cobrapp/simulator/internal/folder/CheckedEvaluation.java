package org.cobrapp.simulator.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.DocumentNode;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.simulator.internal.Json;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.ManifestChanges;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialConversion;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.problem.ProblemTables;

/**
 * check.json: an evaluation that was made to try a simulator. It waits outside the journal, since
 * what it shows often leads its user to mend the simulator or the problem.
 */
public record CheckedEvaluation(RunFiles files) {
  private static final int FORMAT = 1;

  /** Returns the run whose next point is to be checked: the stored one if it can go on. */
  public RunRecord run(RunOptions options) throws IOException {
    Optional<RunRecord> stored = files.read();
    Manifest wanted = options.manifest(stored.map(RunRecord::manifest));
    return stored
        .filter(old -> ManifestChanges.between(old.manifest(), wanted).isEmpty())
        .map(old -> old.with(wanted, old.warmStart()))
        .orElseGet(
            () ->
                new RunRecord(
                    Manifest.of(wanted.problem(), wanted.settings()), List.of(), List.of()));
  }

  /** Forgets an earlier check, and returns an empty scratch folder. */
  public Path begin() throws IOException {
    Files.deleteIfExists(file());
    if (Files.exists(scratch())) {
      try (Stream<Path> old = Files.walk(scratch())) {
        for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    return Files.createDirectories(scratch());
  }

  /** Keeps a result, with the fingerprint of the simulator that gave it. */
  public void keep(TrialRecord result, Problem problem, String fingerprint) throws IOException {
    Disk.writeSynced(
        file(),
        Json.pretty(
            Json.object(
                "format",
                FORMAT,
                "simulator",
                fingerprint,
                "result",
                Journal.object(result),
                "problem",
                ProblemTables.write(problem))));
  }

  /** Makes the kept result a trial of an open run, if the simulator is the same and it fits. */
  public void handOver(RunFolder folder, String fingerprint, Consumer<String> warnings)
      throws IOException {
    RunRecord run = folder.run();
    if (Files.notExists(file()) || run.finished().size() >= run.budget()) {
      return;
    }
    DocumentNode root = Json.read(RunFiles.text(file()), file().toString());
    if (root.get("format").whole() != FORMAT) {
      throw root.refusal("it is of a later version of cobrapp; delete it");
    }
    Problem checked = ProblemTables.read(root.get("problem"));
    TrialRecord result =
        new TrialConversion(checked, run.manifest())
            .apply(Journal.record(root.get("result"), checked));
    Optional<TrialRecord> known =
        run.all().stream().filter(trial -> trial.key().equals(result.key())).findFirst();
    if (!root.get("simulator").text().equals(fingerprint)
        || result.state() != TrialRecord.State.OK
        || !run.allows(result)) {
      warnings.accept(
          "The simulator or the problem has changed since check, so its evaluation is not used");
    } else if (known.filter(trial -> trial.state().costsBudget()).isEmpty()) {
      int number = known.map(TrialRecord::trial).orElse(run.lastTrial() + 1);
      folder.finish(List.of(result.numbered(number)));
      if (Files.exists(scratch()) && Files.notExists(files.scratch(number))) {
        Files.createDirectories(files.scratch(number).resolveSibling(""));
        Files.move(scratch(), files.scratch(number));
      }
    }
    Files.delete(file());
  }

  private Path file() {
    return files.folder().resolve("check.json");
  }

  private Path scratch() {
    return files.folder().resolve("check");
  }
}
