package org.cobrapp.internal.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cobrapp.task.Constraint;
import org.jspecify.annotations.Nullable;

/** Sorts out the values and the constraints that would spoil a model. */
final class SampleFilter {
  /**
   * What the samples so far say. {@link History} describes the parts.
   *
   * @param spoilt from each sample that failed or has a penalty value to what is known of it
   */
  record Partition(
      List<Sample> usable,
      List<Sample> informative,
      List<Integer> graded,
      Map<Sample, Sample> spoilt,
      Set<Sample> rejected,
      List<FailureCause> causes,
      boolean acceptsAny,
      Optional<Sample> best) {}

  private final int dimension;
  private final List<Constraint> constraints;
  private final List<Sample> samples = new ArrayList<>();
  private final PenaltyDetector penalties;
  private @Nullable Sample best;
  private @Nullable Partition partition;

  SampleFilter(int dimension, int outputs, List<Constraint> constraints) {
    this.dimension = dimension;
    this.constraints = constraints;
    penalties = new PenaltyDetector(outputs);
  }

  void add(Sample sample) {
    partition = null;
    samples.add(sample);
    penalties.note(sample);
    best = best == null || Sample.BEST_FIRST.compare(sample, best) < 0 ? sample : best;
  }

  Partition partition() {
    if (partition == null) {
      partition = judge();
    }
    return partition;
  }

  private Partition judge() {
    List<Sample> known = samples.stream().map(penalties.eraser(samples)).toList();
    List<Sample> informative = known.stream().filter(Sample::isInformative).toList();
    List<Sample> usable = informative.stream().filter(Sample::isComplete).toList();
    List<Integer> graded = new ArrayList<>();
    List<FailureCause> causes = new ArrayList<>();
    for (int i = 0; i < constraints.size(); i++) {
      if (isPassOrFail(informative, i)) {
        causes.add(flag(informative, i));
      } else {
        graded.add(i);
      }
    }
    Set<Sample> flagged = failed(causes);
    causes.add(breakdown(known, sample -> !sample.isInformative()));
    // A broken flag explains why outputs are missing.
    causes.add(breakdown(informative, sample -> !sample.isComplete() && !flagged.contains(sample)));
    causes.removeIf(cause -> cause.failed().isEmpty());

    Set<Sample> failed = failed(causes);
    Map<Sample, Sample> spoilt = new HashMap<>();
    Set<Sample> rejected = new LinkedHashSet<>();
    for (int k = 0; k < samples.size(); k++) {
      if (!known.get(k).isComplete()) {
        spoilt.put(samples.get(k), known.get(k));
      }
      if (failed.contains(known.get(k))) {
        rejected.add(samples.get(k));
      }
    }
    boolean acceptsAny =
        usable.stream().anyMatch(s -> s.evaluation().isAllowed() && !failed.contains(s));
    Optional<Sample> bestUsable =
        best == null || spoilt.containsKey(best)
            ? usable.stream().min(Sample.BEST_FIRST)
            : Optional.of(best);
    return new Partition(
        usable, informative, graded, spoilt, rejected, causes, acceptsAny, bestUsable);
  }

  private static Set<Sample> failed(List<FailureCause> causes) {
    return causes.stream().flatMap(cause -> cause.failed().stream()).collect(Collectors.toSet());
  }

  /** An output that was never measured has not broken down. */
  private static FailureCause breakdown(List<Sample> tested, Predicate<Sample> lacks) {
    return cause(tested, lacks.and(sample -> !sample.evaluation().outcome().isIncomplete()));
  }

  private FailureCause flag(List<Sample> informative, int constraint) {
    return cause(
        informative.stream().filter(sample -> sample.knows(constraint + 1)).toList(),
        sample -> constraints.get(constraint).violation(sample.constraint(constraint)) > 0);
  }

  private static FailureCause cause(List<Sample> tested, Predicate<Sample> fails) {
    return new FailureCause(tested, tested.stream().filter(fails).collect(Collectors.toSet()));
  }

  /**
   * Two values at most, over more points than a design along the axes has, leave no slope to model.
   */
  private boolean isPassOrFail(List<Sample> informative, int constraint) {
    Set<Double> values = new HashSet<>();
    int count = 0;
    for (Sample sample : informative) {
      if (sample.knows(constraint + 1)) {
        count++;
        if (values.add(sample.constraint(constraint) + 0.0) && values.size() > 2) {
          return false;
        }
      }
    }
    return count > dimension + 2;
  }
}
