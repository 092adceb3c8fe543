package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Formula;
import org.cobrapp.task.Objective;
import org.cobrapp.task.Rounding;
import org.cobrapp.task.Task;

/**
 * The points that a task allows. Here x is in the scaled box of the free variables, which has an
 * axis for each number and for each choice, and a point has all the variables in the user's units.
 */
public final class SearchSpace {
  /** A point that is more sides outside the box would only spoil the models of its inside. */
  private static final double FARTHEST = 2;

  private final Task task;
  private final Rounding rounding;
  private final VariableElimination reduction;
  private final BoxEncoding encoding;
  private final AllowedPoints allowed;
  private final List<Integer> integers;
  private final List<List<Integer>> choices;

  /**
   * Makes a space for looking at evaluations. It refuses a task whose constraints leave no point.
   */
  public SearchSpace(Task task) {
    this(task, new SplittableRandom(0));
  }

  /** Makes a space for a run, whose random numbers put the choices in an order of its own. */
  public SearchSpace(Task task, RandomGenerator random) {
    this(task, random, (point, isNew) -> point);
  }

  /** Makes such a space for a black box that takes only rounded points. */
  public SearchSpace(Task task, RandomGenerator random, Rounding rounding) {
    this.task = task;
    this.rounding = rounding;
    reduction = new VariableElimination(task, random);
    encoding = new BoxEncoding(reduction.variables());
    allowed = new AllowedPoints(task, reduction, encoding);
    integers =
        IntStream.range(0, dimension())
            .filter(i -> axis(i).variable().isDiscrete())
            .boxed()
            .toList();
    choices = encoding.choices();
  }

  private SearchSpace(SearchSpace other, BoxEncoding encoding) {
    this.encoding = encoding;
    task = other.task;
    rounding = other.rounding;
    reduction = other.reduction;
    allowed = other.allowed.in(encoding);
    integers = other.integers;
    choices = other.choices;
  }

  /** Returns the numbers of the axes whose scale is left to the search. */
  public List<Integer> undeclaredScales() {
    return IntStream.range(0, dimension()).filter(i -> axis(i).mayTakeLog()).boxed().toList();
  }

  /** Returns the same points, with some of the {@link #undeclaredScales()} logarithmic. */
  public SearchSpace onLogScale(Set<Integer> logarithmic) {
    return logarithmic.isEmpty() ? this : new SearchSpace(this, encoding.onLogScale(logarithmic));
  }

  /** Returns the coordinates here of a place x in a space that differs only in its scales. */
  public double[] from(SearchSpace other, double[] x) {
    return other == this ? x : Vectors.of(x.length, i -> axis(i).from(other.axis(i), x[i]));
  }

  /** Returns a function on a space that differs only in its scales as one on this space. */
  public SmoothFunction pull(SearchSpace other, SmoothFunction function) {
    if (other == this) {
      return function;
    }
    return SmoothFunction.of(
        x -> function.value(other.from(this, x)),
        x -> {
          double[] there = other.from(this, x);
          double[] slopes = function.gradient(there);
          return Vectors.of(
              x.length, i -> slopes[i] * axis(i).slope(x[i]) / other.axis(i).slope(there[i]));
        });
  }

  public int dimension() {
    return encoding.axes().size();
  }

  public Axis axis(int index) {
    return encoding.axes().get(index);
  }

  /** Returns the numbers of the axes that take only some values, the choices' among them. */
  public List<Integer> integers() {
    return integers;
  }

  /** Returns the numbers of the axes of each variable with choices. */
  public List<List<Integer>> choices() {
    return choices;
  }

  public boolean isChoice(int axis) {
    return choices.stream().anyMatch(axes -> axes.contains(axis));
  }

  /**
   * Returns x with one discrete variable some values further, or at its bound. A step up a choice's
   * axis takes that choice, and any other leaves x as it is.
   */
  public double[] shifted(double[] x, int axis, int steps) {
    double[] moved = x.clone();
    if (!isChoice(axis)) {
      moved[axis] = axis(axis).shifted(x[axis], steps);
    } else if (steps > 0) {
      choices.stream()
          .filter(axes -> axes.contains(axis))
          .flatMap(List::stream)
          .forEach(i -> moved[i] = i == axis ? 1 : -1);
    }
    return moved;
  }

  public double[] scale(double[] point) {
    return encoding.place(reduction.freeOf(point));
  }

  /**
   * Returns whether a point that the task does not allow still has a place from which models can
   * learn: it is not far outside, and keeps the fixed variables and the linear equalities.
   */
  public boolean hasPlaceFor(double[] point) {
    return reduction.spans(point)
        && Arrays.stream(scale(point)).allMatch(x -> Math.abs(x) <= 1 + FARTHEST * ScaledBox.SIDE);
  }

  /** Returns an allowed point at or near x. */
  public double[] unscale(double[] x) {
    return reduction.complete(allowed.near(x));
  }

  /** Returns whether a step from an evaluated point to x would be lost in the input's rounding. */
  public boolean roundsAway(double[] from, double[] x) {
    double[] point = unscale(x);
    return !Arrays.equals(point, from) && Arrays.equals(rounding.round(point, any -> true), from);
  }

  /** Returns the allowed place at or near x. */
  public double[] nearest(double[] x) {
    return allowed.fillTheBox() && integers.isEmpty() ? ScaledBox.clamp(x) : scale(unscale(x));
  }

  /** Returns an allowed place that is well inside. */
  public double[] middle() {
    return nearest(allowed.middle());
  }

  /** Returns x, or if it breaks a known constraint, a random place that mostly does not. */
  public double[] inward(double[] x, RandomGenerator random) {
    return allowed.inward(x, random);
  }

  /** Returns a random allowed place. */
  public double[] randomPoint(RandomGenerator random) {
    return nearest(inward(ScaledBox.randomPoint(dimension(), random), random));
  }

  /** Searches every combination of discrete values for an allowed point that passes a test. */
  public Optional<double[]> find(Predicate<double[]> test) {
    return allowed.find(values -> test.test(reduction.complete(values))).map(reduction::complete);
  }

  /** Returns the constraints that are known beforehand, with slopes of about 1. */
  public List<SmoothFunction> walls() {
    List<SmoothFunction> walls = new ArrayList<>(allowed.walls());
    choices.forEach(axes -> walls.addAll(Walls.oneOf(axes, dimension())));
    return walls;
  }

  /** Returns the box's faces and the walls. */
  public List<SmoothFunction> region() {
    List<SmoothFunction> region = ScaledBox.faces(dimension());
    region.addAll(walls());
    return region;
  }

  /** Returns an objective's cost on the box, if it has a formula and so needs no model. */
  public Optional<SmoothFunction> cost(int objective) {
    Objective cheap = task.objectives().get(objective);
    return cheap.formula().map(formula -> allowed.onBox(point -> cheap.cost(formula.at(point))));
  }

  /** Returns a formula of the whole point as a function on the box. */
  public SmoothFunction onBox(Formula formula) {
    return allowed.onBox(formula);
  }

  /** Returns Σ coefficients_i · point_i as a function on the box, also beyond its faces. */
  public SmoothFunction sum(double[] coefficients) {
    LinearRow row = reduction.onFree(new LinearRow(coefficients, 0, 0));
    return Walls.sum(row.coefficients(), encoding).affine(1, -row.lower());
  }

  /** Returns whether two places stand for the same discrete values. */
  public boolean shareIntegers(double[] a, double[] b) {
    return integers.stream().allMatch(i -> axis(i).unscale(a[i]) == axis(i).unscale(b[i]));
  }
}
