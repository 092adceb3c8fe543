package org.cobrapp.simulator.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.write.Csv;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.InvalidInputException;

/** Trials as rows of CSV: evaluations.csv, warm starts, and the files of ask and tell. */
public record TrialSheet(Problem problem) {
  /** What people and spreadsheets write where there is no value. */
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity)|fail(ed)?|n/?a|#(n/a|num!|div/0!|value!)");

  /**
   * A variable with fewer digits is taken as its user's own choice, not as a spreadsheet's
   * rounding.
   */
  private static final int ROUNDED_DIGITS = 3;

  public Iterable<Sheet.Row> rows(Path file) throws IOException {
    return Sheet.read(file, names().toList(), List.of("trial", "status", "seconds", "note")).rows();
  }

  /** Returns a row's trial number, or 0. */
  public static int trial(Sheet.Row row) {
    String text = row.text("trial").replaceFirst("[.,]0*$", "");
    if (!text.matches("\\d{0,9}")) {
      throw row.refusal("'trial' is '" + Texts.shortened(text) + "', but a whole number is needed");
    }
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  /**
   * Reads a row, which is pending if it has neither outputs nor a status. Digits that it has lost
   * come from a known entry.
   */
  public TrialRecord entry(Sheet.Row row, Optional<TrialRecord> known) {
    List<String> outputs = problem.outputNames();
    boolean settled = known.filter(entry -> entry.state() != TrialRecord.State.PENDING).isPresent();
    TrialRecord entry =
        TrialRecord.pending(
            known.map(TrialRecord::trial).orElse(0),
            numbers(
                row,
                problem.variableNames(),
                known.map(TrialRecord::point),
                settled ? 0 : ROUNDED_DIGITS));
    String status = row.text("status").toLowerCase(Locale.ROOT);
    if (!List.of("", "ok", "failed").contains(status)) {
      throw row.refusal(
          "'status' is '" + Texts.shortened(status) + "'; it must be ok, failed or empty");
    }
    String seconds = row.text("seconds").replace(',', '.');
    double took = seconds.matches("\\d{1,9}(\\.\\d{0,20})?") ? Double.parseDouble(seconds) : 0;
    if (status.equals("failed")
        || outputs.stream().anyMatch(name -> NO_VALUE.matcher(row.text(name)).matches())) {
      return entry.failed(row.text("note").isEmpty() ? "told as failed" : row.text("note"), took);
    }
    if (status.isEmpty() && outputs.stream().allMatch(name -> row.text(name).isEmpty())) {
      return entry;
    }
    return entry.answered(
        problem, numbers(row, outputs, known.map(TrialRecord::outputs), 0), took, row.text("note"));
  }

  /**
   * Reads a warm start. Rows that the problem does not allow, or that have no result, are left out
   * with a warning.
   */
  public List<TrialRecord> warmStart(Path file, Consumer<String> warnings) throws IOException {
    List<TrialRecord> entries = new ArrayList<>();
    List<String> omitted = new ArrayList<>();
    for (Sheet.Row row : rows(file)) {
      TrialRecord entry = entry(row, Optional.empty());
      Optional<String> objection =
          entry.state() == TrialRecord.State.PENDING
              ? Optional.of("has no outputs")
              : problem.task().objection(entry.point());
      objection.ifPresentOrElse(
          reason -> omitted.add(row.place() + " " + reason),
          () -> entries.add(entry.numbered(entries.size() + 1)));
    }
    if (entries.isEmpty()) {
      throw new InvalidInputException(
          omitted.isEmpty()
              ? file + " has no rows under its header"
              : "The warm start has no usable row: " + omitted.get(0));
    }
    if (!omitted.isEmpty()) {
      warnings.accept(
          "Left out %s of the warm start's %s rows. The first: %s"
              .formatted(omitted.size(), omitted.size() + entries.size(), omitted.get(0)));
    }
    return entries;
  }

  /** Returns the file that ask prints: trials with empty outputs. */
  public String form(List<TrialRecord> pending) {
    return Csv.line(Stream.concat(Stream.of("trial"), names()).toList())
        + pending.stream()
            .map(entry -> Csv.line(Stream.concat(Stream.of(entry.trial()), values(entry)).toList()))
            .collect(Collectors.joining());
  }

  String table(List<TrialRecord> finished) {
    return Csv.line(
            Stream.of(
                    Stream.of("trial", "status"), names(), Stream.of("feasible", "seconds", "note"))
                .flatMap(part -> part)
                .toList())
        + finished.stream().map(this::line).collect(Collectors.joining());
  }

  String line(TrialRecord entry) {
    List<Object> cells = new ArrayList<>(List.of(entry.trial(), entry.state().word()));
    values(entry).forEach(cells::add);
    cells.addAll(List.of(entry.evaluation(problem).isFeasible(), entry.seconds(), entry.note()));
    return Csv.line(cells);
  }

  private Stream<String> names() {
    return Stream.concat(problem.variableNames().stream(), problem.outputNames().stream());
  }

  private Stream<Object> values(TrialRecord entry) {
    return Stream.concat(
        Arrays.stream(entry.point()).boxed(),
        entry.state() == TrialRecord.State.OK
            ? Arrays.stream(entry.outputs()).boxed()
            : problem.outputNames().stream().map(name -> ""));
  }

  private static double[] numbers(
      Sheet.Row row, List<String> names, Optional<double[]> known, int leastDigits) {
    double[] exact = known.orElse(new double[0]);
    double[] values = new double[names.size()];
    for (int i = 0; i < values.length; i++) {
      BigDecimal shown = row.number(names.get(i));
      values[i] = shown.doubleValue();
      if (i < exact.length
          && values[i] != exact[i]
          && shown.precision() >= leastDigits
          && Math.abs(values[i] - exact[i])
              <= Math.max(0.51 * shown.ulp().doubleValue(), 1e-14 * Math.abs(exact[i]))) {
        values[i] = exact[i];
      }
    }
    return values;
  }
}
