package org.cobrapp.simulator.internal.folder;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.simulator.internal.sheet.TrialReader;
import org.cobrapp.simulator.internal.sheet.TrialTable;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.task.InvalidInputException;

/**
 * Keeps evaluations.csv in step with a run, although its user may open it, hold it locked and save
 * it again.
 */
final class EvaluationsFile {
  private final RunFiles files;
  private final RunRecord run;
  private final TrialTable table;
  private final Consumer<String> warnings;

  /** The results that the file was last known to have. */
  private List<TrialRecord> written;

  private boolean behind;

  EvaluationsFile(RunFiles files, RunRecord run, Consumer<String> warnings) {
    this.files = files;
    this.run = run;
    this.warnings = warnings;
    table = new TrialTable(run.problem());
    written = run.finished();
  }

  /**
   * Saving may round, reorder or garble the table, but a changed result is its user's intent, and
   * must not be undone unseen.
   */
  void requireUnedited() {
    List<Sheet.Row> edited = new ArrayList<>();
    try {
      if (written.isEmpty()
          || table.evaluations(written).startsWith(RunFiles.text(files.table()))) {
        return;
      }
      TrialReader reader = new TrialReader(run.manifest());
      for (Sheet.Row row : reader.rows(files.table())) {
        if (edited.isEmpty() && isEdited(row, reader)) {
          edited.add(row);
        }
      }
    } catch (InvalidInputException e) {
      warnings.accept(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      fallBehind(e);
    }
    if (!edited.isEmpty()) {
      throw edited
          .get(0)
          .refusal(
              "this is not what the run recorded. To keep your change, give this file to tell --correct; to undo it, delete the file");
    }
  }

  /** Makes the file show the run's results. What another program saved is kept beside it. */
  void restore() {
    List<TrialRecord> finished = run.finished();
    String text = table.evaluations(finished);
    try {
      String found = RunFiles.text(files.table());
      if (!text.startsWith(found) && !table.evaluations(written).startsWith(found)) {
        Path copy = Files.move(files.table(), files.unused("evaluations-as-saved-", ".csv"));
        warnings.accept(
            "Restored %s, with all its digits; what another program saved is now %s"
                .formatted(RunFiles.TABLE, copy));
      }
      if (!text.equals(found)) {
        Disk.writeSynced(files.table(), text);
      }
      written = finished;
      behind = false;
    } catch (IOException e) {
      fallBehind(e);
    }
  }

  /** Adds the run's latest results, of trials that had none. */
  void append(List<TrialRecord> results) {
    if (behind) {
      restore();
      return;
    }
    try (FileOutputStream out = new FileOutputStream(files.table().toFile(), true)) {
      out.write(table.evaluationRows(results).getBytes(StandardCharsets.UTF_8));
      out.getFD().sync();
      written = run.finished();
    } catch (IOException e) {
      fallBehind(e);
    }
  }

  /** A result that has been corrected since is no edit: the file may have been locked then. */
  private boolean isEdited(Sheet.Row row, TrialReader reader) {
    int number = TrialReader.number(row);
    TrialRecord shown = reader.read(row, run.trial(number));
    return shown.state() != TrialRecord.State.PENDING
        && Stream.concat(run.trial(number).stream(), run.replaced().stream())
            .filter(known -> known.trial() == number)
            .noneMatch(known -> known.covers(reader.read(row, Optional.of(known))));
  }

  /** On Windows, a spreadsheet locks the file that it shows. */
  private void fallBehind(IOException cause) {
    if (!behind) {
      warnings.accept(
          "Cannot update %s (%s); the results are safe in %s, and it catches up once no other program holds it"
              .formatted(RunFiles.TABLE, cause.getMessage(), files.journal().getFileName()));
    }
    behind = true;
  }
}
