package org.cobrapp.simulator.internal.trial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.Optimizer;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;
import org.cobrapp.simulator.problem.Problem;

/** All that is known of a run, in the columns of its present problem. Threads may share it. */
public final class RunRecord {
  private final Manifest manifest;
  private final List<TrialRecord> warmStart;
  private final NavigableMap<Integer, TrialRecord> trials = new TreeMap<>();
  private final Map<Integer, TrialRecord> finished = new LinkedHashMap<>();
  private final List<TrialRecord> replaced = new ArrayList<>();

  /** Takes the records in the order in which they came; a trial's last one counts. */
  public RunRecord(Manifest manifest, List<TrialRecord> warmStart, List<TrialRecord> records) {
    this.manifest = manifest;
    this.warmStart = warmStart;
    records.forEach(this::add);
  }

  public Manifest manifest() {
    return manifest;
  }

  public Problem problem() {
    return manifest.problem();
  }

  public int budget() {
    return manifest.settings().budget();
  }

  public List<TrialRecord> warmStart() {
    return warmStart;
  }

  /** Returns the trials that cost budget, in the order in which their first results came. */
  public synchronized List<TrialRecord> finished() {
    return List.copyOf(finished.values());
  }

  public synchronized List<TrialRecord> pending() {
    return unfinished().stream().filter(trial -> trial.state() == State.PENDING).toList();
  }

  /** Returns the pending and the abandoned trials. */
  public synchronized List<TrialRecord> unfinished() {
    return trials.values().stream().filter(trial -> !trial.state().costsBudget()).toList();
  }

  /** Returns every trial, the finished ones first. */
  public synchronized List<TrialRecord> all() {
    return Stream.concat(finished.values().stream(), unfinished().stream()).toList();
  }

  /** Returns the results that were later corrected or withdrawn. */
  public synchronized List<TrialRecord> replaced() {
    return List.copyOf(replaced);
  }

  public synchronized Optional<TrialRecord> trial(int number) {
    return Optional.ofNullable(trials.get(number));
  }

  public synchronized int lastTrial() {
    return trials.isEmpty() ? 0 : trials.lastKey();
  }

  /** Returns a copy that later results do not change. */
  public RunRecord snapshot() {
    return with(manifest, warmStart);
  }

  /** Returns these trials under another manifest of the same columns, and another warm start. */
  public synchronized RunRecord with(Manifest other, List<TrialRecord> otherWarmStart) {
    RunRecord copy = new RunRecord(other, otherWarmStart, all());
    copy.replaced.addAll(replaced);
    return copy;
  }

  public synchronized void add(TrialRecord record) {
    trials.put(record.trial(), record);
    TrialRecord old =
        record.state().costsBudget()
            ? finished.put(record.trial(), record)
            : finished.remove(record.trial());
    if (old != null) {
      replaced.add(old);
    }
  }

  /**
   * Returns a builder's optimizer once it knows the warm start and the results, but not the pending
   * trials. Results from before an amendment join the warm start: the search that led to them was
   * of another problem. Its budget is at least 1, also where the run's is spent.
   */
  public Optimizer optimizer(UnaryOperator<Optimizer.Builder> options) {
    List<TrialRecord> results = finished();
    Map<Boolean, List<TrialRecord>> byAge =
        results.stream()
            .filter(trial -> trial.state().informsModels())
            .collect(Collectors.partitioningBy(trial -> trial.trial() <= manifest.amendedAfter()));
    List<TrialRecord> own = byAge.getOrDefault(false, List.of());
    RunSettings settings = manifest.settings();
    Optimizer.Builder builder =
        Optimizer.builder(problem().task())
            .algorithm(settings.algorithm())
            .seed(settings.seed())
            .replicates(settings.replicates())
            .stopWithin(settings.stopWithin())
            .budget(Math.max(1, budget() - results.size() + own.size()))
            .warmStart(
                Stream.concat(warmStart.stream(), byAge.getOrDefault(true, List.of()).stream())
                    .filter(trial -> trial.state().informsModels())
                    .map(trial -> trial.evaluation(problem()))
                    .toList());
    Optimizer optimizer = options.apply(builder).build();
    own.forEach(trial -> optimizer.tell(trial.point(), trial.evaluation(problem()).outcome()));
    return optimizer;
  }

  /** Returns whether the present problem allows a trial's point. */
  public boolean allows(TrialRecord trial) {
    return problem().task().objection(trial.point()).isEmpty();
  }
}
