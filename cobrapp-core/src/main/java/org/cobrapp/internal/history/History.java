package org.cobrapp.internal.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cobrapp.task.Constraint;

/** The samples of a run, in order. */
public final class History {
  private final int dimension;
  private final List<Constraint> constraints;
  private final int budget;
  private final List<Sample> samples = new ArrayList<>();
  private List<Sample> usable = List.of();
  private Set<Sample> accepted = Set.of();
  private List<Integer> graded = List.of();
  private boolean improved;

  public History(int dimension, List<Constraint> constraints, int budget) {
    this.dimension = dimension;
    this.constraints = constraints;
    this.budget = budget;
  }

  public void add(Sample sample) {
    improved =
        sample.isFeasible()
            && (samples.isEmpty()
                || Sample.BEST_FIRST.compare(sample, Collections.min(samples, Sample.BEST_FIRST))
                    < 0);
    samples.add(sample);
    usable = Penalties.without(samples.stream().filter(s -> !s.isFailed()).toList(), outputs());
    accepted = new HashSet<>(usable);
    graded = new ArrayList<>();
    for (int i = 0; i < constraints.size(); i++) {
      int index = i;
      if (isPassOrFail(i)) {
        accepted.removeIf(s -> constraints.get(index).violation(s.constraint(index)) > 0);
      } else {
        graded.add(i);
      }
    }
  }

  /**
   * Two values at most, over more points than a design along the axes has, leave no slope to model.
   */
  private boolean isPassOrFail(int constraint) {
    return usable.size() > dimension + 2
        && usable.stream().map(s -> s.constraint(constraint)).distinct().limit(3).count() < 3;
  }

  public int dimension() {
    return dimension;
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the number of outputs: the objective and the constraints. */
  public int outputs() {
    return 1 + constraints.size();
  }

  public int budget() {
    return budget;
  }

  public int size() {
    return samples.size();
  }

  public List<Sample> samples() {
    return Collections.unmodifiableList(samples);
  }

  /** Returns every evaluated point, failed ones too. */
  public List<double[]> points() {
    return samples.stream().map(Sample::x).toList();
  }

  /** Returns the samples that a model may be fitted to: neither failures nor penalty values. */
  public List<Sample> usable() {
    return usable;
  }

  /**
   * Returns the numbers of the constraints that are worth modelling: all but the pass-or-fail ones.
   */
  public List<Integer> graded() {
    return graded;
  }

  /** Returns whether a sample is usable and meets every pass-or-fail constraint. */
  public boolean accepts(Sample sample) {
    return accepted.contains(sample);
  }

  public boolean acceptsAny() {
    return !accepted.isEmpty();
  }

  /** Returns the best usable sample, of which there must be one. */
  public Sample best() {
    return Collections.min(usable, Sample.BEST_FIRST);
  }

  public Sample last() {
    return samples.get(samples.size() - 1);
  }

  /** Returns whether the last sample is feasible and better than all before it. */
  public boolean lastImproved() {
    return improved;
  }
}
