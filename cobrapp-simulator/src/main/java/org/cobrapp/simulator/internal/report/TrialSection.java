package org.cobrapp.simulator.internal.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.folder.RunFiles;
import org.cobrapp.simulator.internal.trial.PointKey;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Variable;

/**
 * The page's tables of trials, of failures and of broken limits. The template calls its methods.
 */
final class TrialSection {
  /** Limits that keep the page small for a large run. */
  private static final int MOST_ROWS = 1_000;

  private static final int MOST_COLUMNS = 30;
  private static final int MOST_REASONS = 20;

  /** Trials differ in more digits than one design needs. */
  private static final int DIGITS = 6;

  private static final List<String> LOGS = List.of("stdout", "stderr");

  /**
   * A trial.
   *
   * @param mark what the summary singles it out as; may be empty
   */
  record Row(int trial, String state, String mark, List<Cell> cells, List<Log> logs, String note) {}

  /**
   * A value.
   *
   * @param key by which it is sorted, in all its digits; empty if it is unknown
   */
  record Cell(String text, String key, boolean broken) {}

  record Log(String name, String path) {}

  record Failure(String reason, int count, List<Integer> trials, boolean more) {}

  record Breach(String name, String aim, long count) {}

  private final RunRecord run;
  private final Problem problem;
  private final RunFiles files;
  private final List<JudgedTrial> trials;
  private final Map<Integer, String> marks;
  private final int objectives;
  private final int limits;
  private final int variables;

  TrialSection(
      RunRecord run, RunFiles files, List<JudgedTrial> trials, Map<Integer, String> marks) {
    this.run = run;
    this.files = files;
    this.trials = trials;
    this.marks = marks;
    problem = run.problem();
    objectives = problem.objectives().size();
    limits = Math.min(MOST_COLUMNS, problem.limits().size());
    variables = Math.min(MOST_COLUMNS, problem.task().variables().size());
  }

  List<String> columns() {
    return Stream.concat(
            problem.outputNames().stream().limit((long) objectives + limits),
            problem.variableNames().stream().limit(variables))
        .toList();
  }

  /** Returns the last trials, and any marked one among those before. */
  List<Row> rows() {
    Map<Integer, String> states = new HashMap<>();
    trials.forEach(made -> states.put(made.trial().trial(), made.kind().word));
    Map<PointKey, Integer> first = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (TrialRecord trial :
        run.all().stream().sorted(Comparator.comparing(TrialRecord::trial)).toList()) {
      int original =
          trial.state().costsBudget()
              ? first.computeIfAbsent(trial.key(), key -> trial.trial())
              : trial.trial();
      String mark = marks.getOrDefault(trial.trial(), "");
      if (trial.trial() > run.lastTrial() - MOST_ROWS
          || (!mark.isEmpty() && rows.size() < MOST_ROWS)) {
        String state = states.getOrDefault(trial.trial(), trial.state().word());
        rows.add(
            new Row(trial.trial(), state, mark, cells(trial), logs(trial), note(trial, original)));
      }
    }
    return rows;
  }

  boolean isCut() {
    return run.lastTrial() > MOST_ROWS
        || limits < problem.limits().size()
        || variables < problem.task().variables().size();
  }

  /** Returns the commonest reasons. */
  List<Failure> failures() {
    Map<String, List<Integer>> byReason =
        run.finished().stream()
            .filter(TrialRecord::lacksOutputs)
            .collect(
                Collectors.groupingBy(
                    trial -> trial.note().isEmpty() ? "An output is 1e20" : trial.note(),
                    LinkedHashMap::new,
                    Collectors.mapping(TrialRecord::trial, Collectors.toList())));
    return byReason.entrySet().stream()
        .map(
            reason -> {
              List<Integer> all = reason.getValue();
              List<Integer> last = all.subList(Math.max(0, all.size() - MOST_REASONS), all.size());
              return new Failure(reason.getKey(), all.size(), last, last.size() < all.size());
            })
        .sorted(Comparator.comparing(failure -> -failure.count()))
        .limit(MOST_REASONS)
        .toList();
  }

  /** Returns the limits that were broken most often. */
  List<Breach> breaches() {
    return IntStream.range(0, problem.limits().size())
        .mapToObj(
            i -> {
              Limit limit = problem.limits().get(i);
              long count =
                  trials.stream()
                      .filter(made -> made.succeeded() && breaks(made.trial(), i))
                      .count();
              return new Breach(limit.name(), limit.toString(), count);
            })
        .filter(breach -> breach.count() > 0)
        .sorted(Comparator.comparing(breach -> -breach.count()))
        .limit(MOST_REASONS)
        .toList();
  }

  private boolean breaks(TrialRecord trial, int limit) {
    return problem.limits().get(limit).slack(trial.output(objectives + limit)) < 0;
  }

  private List<Cell> cells(TrialRecord trial) {
    List<Cell> cells = new ArrayList<>();
    for (int k = 0; k < objectives + limits; k++) {
      cells.add(number(trial.output(k), k >= objectives && breaks(trial, k - objectives)));
    }
    for (int i = 0; i < variables; i++) {
      Variable variable = problem.task().variables().get(i);
      double value = trial.point()[i];
      cells.add(
          variable.isDiscrete()
              ? new Cell(ReadableNumber.of(variable, value), key(value), false)
              : number(value, false));
    }
    return cells;
  }

  private static Cell number(double value, boolean broken) {
    return new Cell(ReadableNumber.upTo(value, DIGITS), key(value), broken);
  }

  private static String key(double value) {
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  private List<Log> logs(TrialRecord trial) {
    Path scratch = files.scratch(trial.trial());
    String folder =
        files.folder().relativize(scratch).toString().replace(File.separatorChar, '/') + "/";
    List<Log> logs = new ArrayList<>();
    for (String name : LOGS) {
      if (scratch.resolve(name + ".txt").toFile().length() > 0) {
        logs.add(new Log(name, folder + name + ".txt"));
      }
    }
    if (Files.isDirectory(scratch)) {
      logs.add(new Log("folder", folder));
    }
    return logs;
  }

  private String note(TrialRecord trial, int original) {
    if (!trial.note().isEmpty()) {
      return trial.note();
    }
    if (trial.state() == TrialRecord.State.INCOMPLETE) {
      return "lacks an output that was added later";
    }
    return problem
        .task()
        .objection(trial.point())
        .map(objection -> Texts.shortened("its point " + objection))
        .orElse(original == trial.trial() ? "" : "a replicate of trial " + original);
  }
}
