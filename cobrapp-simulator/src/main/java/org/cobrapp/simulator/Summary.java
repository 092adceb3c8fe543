package org.cobrapp.simulator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.Status;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.simulator.internal.Json;
import org.cobrapp.simulator.internal.Manifest;
import org.cobrapp.simulator.internal.RunRecord;
import org.cobrapp.simulator.internal.TrialRecord;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;
import org.jspecify.annotations.Nullable;

/** A run so far, in its problem's own terms. Immutable. */
public final class Summary {
  private final Path folder;
  private final Manifest manifest;
  private final List<TrialRecord> warmStart;
  private final List<TrialRecord> finished;
  private final int pending;
  private final RunStatus status;
  private final Optional<TrialRecord> best;
  private final RunRecord records;

  Summary(Path folder, RunRecord records, RunStatus status) {
    this.folder = folder;
    this.status = status;
    this.records = records;
    manifest = records.manifest();
    warmStart = records.warmStart();
    finished = records.finished();
    pending = records.pending().size();
    best =
        successes()
            .map(entry -> Map.entry(entry, entry.evaluation(manifest.problem())))
            .min(Map.Entry.comparingByValue(Evaluation.BEST_FIRST))
            .map(Map.Entry::getKey);
  }

  /**
   * Reads a run folder, also while a run is writing it.
   *
   * @throws InvalidInputException if it holds no run
   */
  public static Summary read(Path folder) throws IOException {
    RunRecord records =
        RunRecord.read(folder)
            .orElseThrow(
                () ->
                    new InvalidInputException(folder + " is not a run folder: it has no run.json"));
    return new Summary(folder, records, statusOf(records));
  }

  /** Returns why the run is not going on. */
  public RunStatus status() {
    return status;
  }

  /**
   * Returns whether the best point meets every constraint. If not, it is the least violating and no
   * solution.
   */
  public boolean isFeasible() {
    return best.filter(entry -> entry.evaluation(manifest.problem()).isFeasible()).isPresent();
  }

  /** Returns the best point's objective; nothing until an evaluation has succeeded. */
  public Optional<Double> objective() {
    return best.map(entry -> entry.outputs()[0]);
  }

  /** Returns the best point's variables by name; none until an evaluation has succeeded. */
  public Map<String, Double> variables() {
    return named(manifest.problem().variableNames(), TrialRecord::point, 0);
  }

  /** Returns the best point's constrained outputs by name. */
  public Map<String, Double> constraints() {
    return named(manifest.problem().outputNames(), TrialRecord::outputs, 1);
  }

  /** Returns the number of evaluations that cost budget, failed ones too. */
  public int evaluations() {
    return finished.size();
  }

  /** Returns how many of those failed. */
  public int failed() {
    return (int)
        finished.stream().filter(entry -> entry.state() == TrialRecord.State.FAILED).count();
  }

  /** Returns the number of trials that were handed out and have no result. */
  public int pending() {
    return pending;
  }

  /** Returns the budget. */
  public int budget() {
    return manifest.budget();
  }

  /** Returns the latest failure's reason. */
  public Optional<String> lastFailure() {
    return finished.stream()
        .filter(entry -> entry.state() == TrialRecord.State.FAILED)
        .reduce((earlier, later) -> later)
        .map(TrialRecord::note);
  }

  /** Returns the summary for readers. */
  public String text() {
    return new Verdict(this).text();
  }

  /** Returns the summary as a JSON object. */
  public String json() {
    Map<String, Object> variables = new LinkedHashMap<>(variables());
    manifest.problem().task().variables().stream()
        .filter(Variable::isInteger)
        .forEach(
            variable ->
                variables.computeIfPresent(
                    variable.name(), (name, value) -> ((Double) value).longValue()));
    Map<String, @Nullable Object> object =
        new LinkedHashMap<>(
            Json.object(
                "status", status.name().toLowerCase(Locale.ROOT), "feasible", isFeasible()));
    object.put("objective", objective().orElse(null));
    object.putAll(
        Json.object(
            "variables",
            variables,
            "constraints",
            constraints(),
            "evaluations",
            evaluations(),
            "failed",
            failed(),
            "pending",
            pending));
    records
        .optimizer(Optional.empty())
        .result()
        .recommended()
        .flatMap(found -> RecommendedDesign.of(found, manifest.problem(), successes()))
        .ifPresent(design -> object.putAll(json(design)));
    return Json.pretty(object);
  }

  private Map<String, Object> json(RecommendedDesign design) {
    Map<String, Object> variables = new LinkedHashMap<>();
    for (Variable variable : manifest.problem().task().variables()) {
      Double value = design.trial().point()[variables.size()];
      variables.put(variable.name(), variable.isInteger() ? (Object) value.longValue() : value);
    }
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Object> noise = new LinkedHashMap<>();
    for (String name : manifest.problem().outputNames()) {
      values.put(name, design.outputs().get(noise.size()).value());
      noise.put(name, design.outputs().get(noise.size()).noise());
    }
    Object objective = values.remove(manifest.problem().objective());
    return Json.object(
        "recommended",
        Json.object(
            "trial",
            design.trial().trial(),
            "variables",
            variables,
            "objective",
            objective,
            "constraints",
            values),
        "noise",
        noise);
  }

  /** Writes report.html into the run folder, and returns its path. */
  public Path writeReport() throws IOException {
    Path file = folder.resolve("report.html");
    Disk.write(
        file, new RunReport(this).html("Run " + folder.toAbsolutePath().normalize().getFileName()));
    return file;
  }

  Manifest manifest() {
    return manifest;
  }

  List<TrialRecord> finished() {
    return finished;
  }

  List<TrialRecord> warmStart() {
    return warmStart;
  }

  Optional<TrialRecord> best() {
    return best;
  }

  Stream<TrialRecord> successes() {
    return Stream.concat(warmStart.stream(), finished.stream())
        .filter(entry -> entry.state() == TrialRecord.State.OK);
  }

  static RunStatus statusOf(RunRecord records) {
    Status status = records.optimizer(Optional.empty()).result().status();
    List<TrialRecord> finished = records.finished();
    if (status != Status.UNFINISHED
        && !finished.isEmpty()
        && finished.stream().allMatch(entry -> entry.state() == TrialRecord.State.FAILED)) {
      return RunStatus.ALWAYS_FAILING;
    }
    return status == Status.UNFINISHED
        ? RunStatus.UNFINISHED
        : status == Status.BUDGET_SPENT ? RunStatus.BUDGET_SPENT : RunStatus.NO_POINT_LEFT;
  }

  private Map<String, Double> named(
      List<String> names, Function<TrialRecord, double[]> values, int first) {
    Map<String, Double> named = new LinkedHashMap<>();
    best.map(values)
        .ifPresent(
            found ->
                IntStream.range(first, found.length)
                    .forEach(i -> named.put(names.get(i), found[i])));
    return Collections.unmodifiableMap(named);
  }
}
