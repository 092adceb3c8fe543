package org.cobrapp.internal.history;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cobrapp.task.Constraint;
import org.jspecify.annotations.Nullable;

/** Sorts out the samples and the constraints that would spoil a model. */
final class SampleFilter {
  /**
   * What the samples so far say.
   *
   * @param spoilt failures and penalty values
   * @param rejected those, and samples that break a pass-or-fail constraint, in a fixed order
   */
  record Partition(
      List<Sample> usable,
      List<Integer> graded,
      Set<Sample> spoilt,
      Set<Sample> rejected,
      Optional<Sample> best) {}

  private final int dimension;
  private final List<Constraint> constraints;
  private final List<Sample> succeeded = new ArrayList<>();
  private final List<Sample> failed = new ArrayList<>();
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
    if (sample.isFailed()) {
      failed.add(sample);
    } else {
      succeeded.add(sample);
      penalties.note(sample);
      best = best == null || Sample.BEST_FIRST.compare(sample, best) < 0 ? sample : best;
    }
  }

  Partition partition() {
    if (partition == null) {
      partition = judge();
    }
    return partition;
  }

  private Partition judge() {
    List<Sample> usable = List.copyOf(penalties.without(succeeded));
    Set<Sample> rejected = new LinkedHashSet<>(failed);
    if (usable.size() < succeeded.size()) {
      rejected.addAll(succeeded);
      usable.forEach(rejected::remove);
    }
    Set<Sample> spoilt = Set.copyOf(rejected);
    List<Integer> graded = new ArrayList<>();
    for (int i = 0; i < constraints.size(); i++) {
      int index = i;
      if (isPassOrFail(usable, i)) {
        usable.stream()
            .filter(s -> constraints.get(index).violation(s.constraint(index)) > 0)
            .forEach(rejected::add);
      } else {
        graded.add(i);
      }
    }
    return new Partition(
        usable,
        graded,
        spoilt,
        rejected,
        best == null || spoilt.contains(best)
            ? usable.stream().min(Sample.BEST_FIRST)
            : Optional.of(best));
  }

  /**
   * Two values at most, over more points than a design along the axes has, leave no slope to model.
   */
  private boolean isPassOrFail(List<Sample> usable, int constraint) {
    if (usable.size() <= dimension + 2) {
      return false;
    }
    double first = usable.get(0).constraint(constraint);
    double second = first;
    for (Sample sample : usable) {
      double value = sample.constraint(constraint);
      if (value != first && value != second) {
        if (second != first) {
          return false;
        }
        second = value;
      }
    }
    return true;
  }
}
