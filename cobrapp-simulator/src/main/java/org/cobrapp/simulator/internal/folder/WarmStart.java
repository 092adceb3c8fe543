package org.cobrapp.simulator.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.simulator.internal.sheet.TrialReader;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.PointKey;
import org.cobrapp.simulator.internal.trial.TrialConversion;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.task.InvalidInputException;

/** Reads the evaluations that a user brings, and joins them with those that a run has. */
final class WarmStart {
  private final Manifest manifest;
  private final List<TrialRecord> rows = new ArrayList<>();
  private final Tally omitted = new Tally();
  private final Tally outside = new Tally();

  /** How many rows have something in common, and the first of them. */
  private static final class Tally {
    private int count;
    private String first = "";

    void add(String description) {
      first = count++ == 0 ? description : first;
    }
  }

  private WarmStart(Manifest manifest) {
    this.manifest = manifest;
  }

  /**
   * Reads tables and run folders. A row that several of them have counts once. A run's
   * evaluations.csv brings that run's own warm start with it, so that a chain of runs loses none.
   */
  static List<TrialRecord> read(List<Path> sources, Manifest manifest, Consumer<String> warnings)
      throws IOException {
    List<TrialRecord> all = List.of();
    for (Path source : sources) {
      all = joined(all, new WarmStart(manifest).read(source, warnings));
    }
    if (all.size() > Sheet.MAX_ROWS) {
      throw new InvalidInputException("The warm start has over 100,000 rows, which is the limit");
    }
    long points = all.stream().map(TrialRecord::key).distinct().count();
    if (points < all.size()) {
      warnings.accept(
          "The warm start's %s rows are at %s points; the results at one point are used as replicates"
              .formatted(all.size(), points));
    }
    return all;
  }

  /** Returns the first rows, and after them those of the second that they lack, numbered from 1. */
  static List<TrialRecord> joined(List<TrialRecord> first, List<TrialRecord> second) {
    Map<PointKey, List<TrialRecord>> unmatched = new HashMap<>();
    first.forEach(row -> unmatched.computeIfAbsent(row.key(), key -> new ArrayList<>(1)).add(row));
    List<TrialRecord> all = new ArrayList<>(first);
    for (TrialRecord row : second) {
      List<TrialRecord> here = unmatched.getOrDefault(row.key(), List.of());
      here.stream()
          .filter(row::agreesWith)
          .findFirst()
          .ifPresentOrElse(here::remove, () -> all.add(row));
    }
    return IntStream.range(0, all.size()).mapToObj(i -> all.get(i).numbered(i + 1)).toList();
  }

  private List<TrialRecord> read(Path source, Consumer<String> warnings) throws IOException {
    boolean isRun = Files.exists(new RunFiles(source).manifest());
    Path table = isRun ? source.resolve(RunFiles.TABLE) : source;
    RunFiles run = new RunFiles(table.resolveSibling(""));
    if (table.endsWith(RunFiles.TABLE) && Files.exists(run.warmStart())) {
      Manifest other = ManifestFile.read(run.manifest());
      TrialConversion conversion = new TrialConversion(other.problem(), manifest);
      for (TrialRecord row : Journal.read(run.warmStart(), other)) {
        add(conversion.apply(row), run.warmStart() + ", line " + row.trial());
      }
    }
    TrialReader reader = new TrialReader(manifest);
    for (Sheet.Row row : reader.rows(table)) {
      reader
          .unknownChoice(row)
          .ifPresentOrElse(
              why -> omitted.add(row.place() + ": " + why),
              () -> add(reader.read(row, Optional.empty()), row.place()));
    }
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          omitted.count == 0
              ? table + " has no rows under its header"
              : "The warm start has no usable row: " + omitted.first);
    }
    int total = omitted.count + rows.size();
    if (omitted.count > 0) {
      warnings.accept(
          "Left out %s of the warm start's %s rows. The first: %s"
              .formatted(omitted.count, total, omitted.first));
    }
    if (outside.count > 0) {
      warnings.accept(
          "The problem does not allow %s of the warm start's %s rows; they inform the models, but none can be the result. The first: %s"
              .formatted(outside.count, total, outside.first));
    }
    return rows;
  }

  private void add(TrialRecord row, String place) {
    if (!row.state().informsModels()) {
      omitted.add(
          place
              + (row.state() == TrialRecord.State.PENDING
                  ? " has no outputs"
                  : " is " + row.state().word()));
      return;
    }
    rows.add(row);
    manifest
        .problem()
        .task()
        .objection(row.point())
        .ifPresent(why -> outside.add(place + " " + why));
  }
}
