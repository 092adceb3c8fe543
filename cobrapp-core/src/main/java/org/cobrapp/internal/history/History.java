package org.cobrapp.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Constraint;
import org.jspecify.annotations.Nullable;

/** The samples of a run, in order. */
public final class History {
  /** More keep a long run's models nearer to the published algorithms', and cost as their cube. */
  private static final int CAPACITY = 500;

  private final SearchSpace space;
  private final int objectives;
  private final List<Constraint> constraints;
  private final int budget;
  private final List<Sample> samples = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();
  private @Nullable Sample incumbent;
  private boolean improved;
  private final SampleFilter filter;
  private final Map<Integer, SmoothFunction> formulas = new HashMap<>();
  private final PointSet cloud;

  public History(SearchSpace space, int objectives, List<Constraint> constraints, int budget) {
    this.space = space;
    this.objectives = objectives;
    this.constraints = constraints.stream().map(Constraint::givenAsExcess).toList();
    this.budget = budget;
    cloud = new PointSet(space.dimension(), 0);
    filter = new SampleFilter(space.dimension(), outputs(), this.constraints);
  }

  /**
   * Returns a history of the same run without samples, for a space with other scales. It knows the
   * formulas of some outputs, by their numbers.
   */
  public History emptyIn(SearchSpace other, Map<Integer, SmoothFunction> found) {
    History empty = new History(other, objectives, constraints, budget);
    empty.formulas.putAll(found);
    return empty;
  }

  /** Returns an output as a function on the box, if it is known exactly and needs no model. */
  public Optional<SmoothFunction> formula(int output) {
    return isConstraint(output) || formulas.containsKey(output)
        ? Optional.ofNullable(formulas.get(output))
        : space.cost(output == 0 ? 0 : output - constraints.size());
  }

  public void add(Sample sample) {
    improved =
        sample.isFeasible()
            && (incumbent == null || Sample.BEST_FIRST.compare(sample, incumbent) < 0);
    incumbent = improved ? sample : incumbent;
    samples.add(sample);
    points.add(sample.x());
    cloud.add(sample.x());
    filter.add(sample);
  }

  public SearchSpace space() {
    return space;
  }

  public int dimension() {
    return space.dimension();
  }

  /** Returns the constraints, each of which takes its excess. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the number of objectives. */
  public int objectives() {
    return objectives;
  }

  /** Returns which of a sample's outputs an objective is. */
  public int outputOfObjective(int objective) {
    return Sample.outputOfObjective(objective, constraints.size());
  }

  /** Returns whether an output is a constraint's; any other is an objective. */
  public boolean isConstraint(int output) {
    return output > 0 && output <= constraints.size();
  }

  /** Returns the number of outputs: the objectives and the constraints. */
  public int outputs() {
    return objectives + constraints.size();
  }

  /** Returns the size at which the run ends. */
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
    return Collections.unmodifiableList(points);
  }

  /** Returns the samples that have a true value of every output. */
  public List<Sample> usable() {
    return filter.partition().usable();
  }

  /**
   * Returns the samples that a model may be fitted to: the usable ones, and what is {@linkplain
   * #known known} of those that gave some outputs.
   */
  public List<Sample> informative() {
    return filter.partition().informative();
  }

  /** Returns the usable samples, the nearest to x first, with lengths measured as ‖M v‖. */
  public Iterable<Sample> usableNear(double[] x, double[][] metric) {
    return by(cloud.distances(x, metric), Sample::isComplete);
  }

  /** Returns the informative samples, the nearest to x first. */
  public Iterable<Sample> informativeNear(double[] x) {
    return by(cloud.distances(x), Sample::isInformative);
  }

  /** Returns a usable sample itself, and any other with NaN in place of its penalty values. */
  public Sample known(Sample sample) {
    return filter.partition().spoilt().getOrDefault(sample, sample);
  }

  public boolean isUsable(Sample sample) {
    return known(sample).isComplete();
  }

  /** Returns the most samples that a model of the whole box takes. */
  public int capacity() {
    return Math.max(CAPACITY, 3 * dimension());
  }

  /**
   * Returns the numbers of the constraints that are worth modelling: all but the pass-or-fail ones.
   */
  public List<Integer> graded() {
    return filter.partition().graded();
  }

  /** Returns the samples that broke down, or broke a pass-or-fail constraint. */
  public Set<Sample> rejected() {
    return filter.partition().rejected();
  }

  /** Returns whether a sample is allowed, is usable and meets every pass-or-fail constraint. */
  public boolean accepts(Sample sample) {
    return sample.evaluation().isAllowed() && sample.isComplete() && !rejected().contains(sample);
  }

  /** Returns the reasons for which samples have been rejected. */
  public List<FailureCause> failureCauses() {
    return filter.partition().causes();
  }

  public boolean acceptsAny() {
    return filter.partition().acceptsAny();
  }

  /** Returns the best usable sample, of which there must be one. */
  public Sample best() {
    return filter.partition().best().orElseThrow();
  }

  public Sample last() {
    return samples.get(samples.size() - 1);
  }

  /** Returns whether the last sample is feasible and better than all before it. */
  public boolean lastImproved() {
    return improved;
  }

  private Iterable<Sample> by(double[] distances, Predicate<Sample> kind) {
    int[] order = Vectors.order(distances);
    return () ->
        Arrays.stream(order).mapToObj(samples::get).map(this::known).filter(kind).iterator();
  }
}
