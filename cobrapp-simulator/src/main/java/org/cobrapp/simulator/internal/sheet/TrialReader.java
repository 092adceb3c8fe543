package org.cobrapp.simulator.internal.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.Column;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Objective;

/**
 * Reads trials from a table: evaluations.csv, a warm start or the file given to tell. The columns
 * that an amendment added may be missing, so that older files stay valid.
 */
public final class TrialReader {
  /** What people and spreadsheets write where there is no value. */
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity)|fail(ed)?|n/?a|#(n/a|num!|div/0!|value!)");

  private static final List<String> STATUSES =
      List.of("", "ok", "failed", "abandoned", "incomplete", "outdated");

  /** Optuna's column, whose words say that a trial failed or has no final value. */
  private static final String OPTUNA_STATE = "state";

  private static final List<String> OPTUNA_UNFINISHED = List.of("PRUNED", "RUNNING", "WAITING");

  private final Problem problem;
  private final List<String> outputs;
  private final Set<String> added;
  private final PointReader points;

  public TrialReader(Manifest manifest) {
    problem = manifest.problem();
    outputs = problem.simulatedNames();
    added = manifest.addedOutputs();
    points = new PointReader(manifest);
  }

  /** Returns a file's rows, without a row of units under the header. */
  public Iterable<Sheet.Row> rows(Path file) throws IOException {
    Iterable<Sheet.Row> rows = Sheet.read(file, columns()).rows();
    Iterator<Sheet.Row> first = rows.iterator();
    int units = first.hasNext() && holdsUnits(first.next()) ? 1 : 0;
    return () -> {
      Iterator<Sheet.Row> rest = rows.iterator();
      IntStream.range(0, units).forEach(skipped -> rest.next());
      return rest;
    };
  }

  /** Says which choice a row has that the problem lacks, if any. */
  public Optional<String> unknownChoice(Sheet.Row row) {
    return points.unknownChoice(row);
  }

  /** Returns a row's trial number, or 0. */
  public static int number(Sheet.Row row) {
    String text = row.text("trial").replaceFirst("[.,]0*$", "");
    if (!text.matches("\\d{0,9}")) {
      throw row.refusal("'trial' is '" + Texts.shortened(text) + "', but a whole number is needed");
    }
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  /**
   * Reads a row, which is pending if it has neither outputs nor a status. Digits that it has lost
   * come from the known record of its trial.
   */
  public TrialRecord read(Sheet.Row row, Optional<TrialRecord> known) {
    State state = state(row);
    TrialRecord trial =
        TrialRecord.pending(
            known.map(TrialRecord::trial).orElse(0), points.read(row, known, state));
    String note = row.text("note");
    if (!state.costsBudget()) {
      return trial.with(state, note);
    }
    String seconds = row.text("seconds").replace(',', '.');
    double took = seconds.matches("\\d{1,9}(\\.\\d{0,20})?") ? Double.parseDouble(seconds) : 0;
    String reason = state == State.FAILED && note.isEmpty() ? "told as failed" : note;
    TrialRecord result = trial.answered(problem, outputs(row, known, state), took, reason);
    if (state == State.OUTDATED || Arrays.stream(trial.point()).anyMatch(Double::isNaN)) {
      return result.with(State.OUTDATED, note);
    }
    if (state == State.FAILED) { // a result that is marked as failed is not believed
      return result.state() == State.OK ? trial.failed(reason, took) : result;
    }
    return result.state() == State.OK ? result : result.with(State.INCOMPLETE, note);
  }

  /** Returns what the status and the words in the place of outputs say. */
  private State state(Sheet.Row row) {
    String status = row.text("status").toLowerCase(Locale.ROOT);
    if (!STATUSES.contains(status)) {
      throw row.refusal(
          "'status' is '"
              + Texts.shortened(status)
              + "'; it must be ok, failed, abandoned or empty");
    }
    List<String> cells = outputs.stream().map(row::text).toList();
    String optuna = usesName(OPTUNA_STATE) ? "" : row.text(OPTUNA_STATE);
    if (cells.stream().anyMatch(State.ABANDONED.word()::equalsIgnoreCase)) {
      return State.ABANDONED;
    }
    State stated = status.isEmpty() ? State.OK : State.valueOf(status.toUpperCase(Locale.ROOT));
    if (stated == State.OK
        && (optuna.equals("FAIL") || cells.stream().anyMatch(NO_VALUE.asMatchPredicate()))) {
      return State.FAILED;
    }
    boolean blank = OPTUNA_UNFINISHED.contains(optuna) || cells.stream().allMatch(String::isEmpty);
    return status.isEmpty() && blank ? State.PENDING : stated;
  }

  private double[] outputs(Sheet.Row row, Optional<TrialRecord> known, State state) {
    List<String> all = problem.outputNames();
    double[] values = new double[outputs.size()];
    int position = 0;
    for (int i = 0; i < values.length; i++) {
      String name = outputs.get(i);
      while (!all.get(position).equals(name)) {
        position++;
      }
      double exact = known.isPresent() ? known.get().output(position) : Double.NaN;
      boolean mayLack = state != State.OK || (added.contains(name) && row.text(name).isEmpty());
      Optional<BigDecimal> shown = mayLack ? row.findNumber(name) : Optional.of(row.number(name));
      values[i] =
          shown
              .map(number -> PointReader.shows(number, exact) ? exact : number.doubleValue())
              .orElse(Double.NaN);
    }
    return values;
  }

  private boolean holdsUnits(Sheet.Row row) {
    return !points.findsAnyValue(row)
        && row.findNumber("trial").isEmpty()
        && outputs.stream().allMatch(name -> row.findNumber(name).isEmpty());
  }

  private List<Column> columns() {
    List<Column> columns = new ArrayList<>(points.columns());
    for (String name : outputs) {
      columns.add(new Column(name, !added.contains(name), true, aliases(name)));
    }
    Stream.of("trial", "status", "seconds", "note", OPTUNA_STATE)
        .filter(name -> !usesName(name))
        .forEach(name -> columns.add(Column.ofText(name)));
    return columns;
  }

  /** Returns an output's names in the tables of Optuna and Dakota. */
  private List<String> aliases(String output) {
    List<String> aliases = new ArrayList<>(List.of("user_attrs_" + output, "values_" + output));
    List<String> objectives = problem.objectives().stream().map(Objective::name).toList();
    int index = objectives.indexOf(output);
    if (index >= 0) {
      aliases.addAll(
          objectives.size() == 1
              ? List.of("value", "obj_fn")
              : List.of("values_" + index, "obj_fn_" + (index + 1)));
    }
    return aliases;
  }

  private boolean usesName(String name) {
    return problem.variableNames().contains(name) || problem.outputNames().contains(name);
  }
}
