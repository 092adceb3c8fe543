package org.cobrapp.simulator;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cobrapp.ParetoFront;
import org.cobrapp.Recommendation;
import org.cobrapp.Result;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.simulator.internal.report.ProblemAnalysis;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.task.Evaluation;
import org.jspecify.annotations.Nullable;

/** The designs that stand out in a run. Each is worked out when it is first wanted. */
final class Findings {
  private final RunRecord run;
  private final Lazy<Map<Evaluation, Origin>> candidates = new Lazy<>(this::findCandidates);
  private final Lazy<ParetoFront> front = new Lazy<>(this::findFront);
  private final Lazy<Result> result = new Lazy<>(this::replay);
  private final Lazy<Optional<Design>> recommended = new Lazy<>(this::recommend);

  private final Lazy<Optional<Analysis>> analysis = new Lazy<>(this::analyse);

  private record Origin(TrialRecord record, boolean warmStart) {}

  /** A value that is computed once. */
  private static final class Lazy<T> {
    private final Supplier<T> source;
    private @Nullable T value;

    Lazy(Supplier<T> source) {
      this.source = source;
    }

    synchronized T get() {
      if (value == null) {
        value = source.get();
      }
      return value;
    }
  }

  /** Takes a record that no longer changes. */
  Findings(RunRecord run) {
    this.run = run;
  }

  boolean hasSeveralObjectives() {
    return run.problem().objectives().size() > 1;
  }

  /** Returns the best evaluation as it was reported; with several objectives, the front's knee. */
  Optional<Design> best() {
    Optional<Evaluation> knee = hasSeveralObjectives() ? front.get().knee() : Optional.empty();
    return knee.or(() -> candidates.get().keySet().stream().min(Evaluation.BEST_FIRST))
        .map(this::design);
  }

  Optional<Design> recommended() {
    return recommended.get();
  }

  List<Design> front() {
    return front.get().stream().map(this::design).toList();
  }

  List<Design> extremes() {
    return front.get().extremes().stream().map(this::design).toList();
  }

  ParetoFront paretoFront() {
    return front.get();
  }

  Optional<Analysis> analysis() {
    return analysis.get();
  }

  private Optional<Analysis> analyse() {
    if (hasSeveralObjectives() || recommended().filter(Design::isFeasible).isEmpty()) {
      return Optional.empty();
    }
    return result.get().analysis().map(found -> new ProblemAnalysis(run.problem(), found));
  }

  private Optional<Design> recommend() {
    if (hasSeveralObjectives() || candidates.get().isEmpty()) {
      return best();
    }
    return result.get().recommended().flatMap(this::estimated).or(this::best);
  }

  private Optional<Design> estimated(Recommendation found) {
    Evaluation chosen = found.evaluation();
    return candidates.get().keySet().stream()
        .filter(candidate -> Arrays.equals(candidate.point(), chosen.point()))
        .filter(
            candidate -> Arrays.equals(candidate.outcome().reported(), chosen.outcome().reported()))
        .findFirst()
        .map(candidate -> design(candidate).estimated(found));
  }

  private Design design(Evaluation evaluation) {
    Origin origin = Objects.requireNonNull(candidates.get().get(evaluation));
    return Design.reported(run.problem(), origin.record(), origin.warmStart());
  }

  /** Returns the successes that the problem allows, the warm start's first. */
  private Map<Evaluation, Origin> findCandidates() {
    Map<Evaluation, Origin> found = new LinkedHashMap<>();
    Stream.concat(
            run.warmStart().stream().map(record -> new Origin(record, true)),
            run.finished().stream().map(record -> new Origin(record, false)))
        .filter(origin -> origin.record().state() == TrialRecord.State.OK)
        .forEach(origin -> found.put(origin.record().evaluation(run.problem()), origin));
    found.keySet().removeIf(evaluation -> !evaluation.isAllowed());
    return found;
  }

  private ParetoFront findFront() {
    return ParetoFront.of(run.problem().task(), List.copyOf(candidates.get().keySet()));
  }

  private Result replay() {
    return run.optimizer(builder -> builder.stopWithin(0)).result();
  }
}
