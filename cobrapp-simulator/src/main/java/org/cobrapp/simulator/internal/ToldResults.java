package org.cobrapp.simulator.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.Sheet;

/**
 * Reads the file given to tell. Telling a row again changes nothing, so a file can be filled in
 * over time.
 */
public final class ToldResults {
  private final RunRecord records;
  private final TrialSheet sheet;
  private final Map<Integer, TrialRecord> fresh = new LinkedHashMap<>();
  private final Map<List<Double>, TrialRecord> byPoint = new HashMap<>();
  private int lastTrial;

  private ToldResults(RunRecord records) {
    this.records = records;
    sheet = new TrialSheet(records.manifest().problem());
    lastTrial = records.lastTrial();
    Stream.concat(records.pending().stream(), records.finished().stream())
        .forEach(entry -> byPoint.put(key(entry), entry));
  }

  /** Returns the results that are new, or refuses the whole file. */
  public static List<TrialRecord> read(Path file, RunRecord records) throws IOException {
    ToldResults answers = new ToldResults(records);
    answers.sheet.rows(file).forEach(answers::take);
    return List.copyOf(answers.fresh.values());
  }

  private void take(Sheet.Row row) {
    int number = TrialSheet.trial(row);
    Optional<TrialRecord> known =
        number == 0
            ? Optional.ofNullable(byPoint.get(key(sheet.entry(row, Optional.empty()))))
            : Optional.ofNullable(fresh.get(number)).or(() -> records.trial(number));
    if (number > 0 && known.isEmpty()) {
      throw row.refusal(
          "trial "
              + number
              + " was never asked for in this run; for a point of your own, leave the trial empty");
    }
    TrialRecord entry = sheet.entry(row, known);
    if (entry.state() == TrialRecord.State.PENDING || known.filter(entry::agreesWith).isPresent()) {
      return;
    }
    if (known.filter(old -> old.state() != TrialRecord.State.PENDING).isPresent()) {
      throw row.refusal(
          "trial "
              + entry.trial()
              + " already has another result; to correct it, edit evaluations.csv");
    }
    RunRecord.requireAllowed(entry, records.manifest(), row.place());
    TrialRecord numbered = known.isPresent() ? entry : entry.numbered(++lastTrial);
    fresh.put(numbered.trial(), numbered);
    byPoint.put(key(numbered), numbered);
  }

  private static List<Double> key(TrialRecord entry) {
    return Arrays.stream(entry.point()).boxed().toList();
  }
}
