package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;

/**
 * The points that a task allows. Here x is in the scaled box of the free variables, and a point has
 * all the variables in the user's units.
 */
public final class SearchSpace {
  /** The projections whose mean is the middle of a region that linear constraints cut. */
  private static final int MIDDLE_SAMPLES = 32;

  private final Task task;
  private final VariableElimination reduction;
  private final List<Axis> axes;
  private final List<Integer> integers;
  private final List<LinearRow> rows;
  private final Polytope polytope;

  /** The free variables' values at some allowed point. */
  private final double[] allowed;

  private final double[] middle;

  /** Refuses a task whose linear constraints leave no point. */
  public SearchSpace(Task task) {
    this.task = task;
    reduction = new VariableElimination(task);
    axes = reduction.axes();
    integers =
        IntStream.range(0, axes.size())
            .filter(i -> axes.get(i).variable().isDiscrete())
            .boxed()
            .toList();
    rows = reduction.rows();
    polytope = new Polytope(axes, rows);
    double[] centre = new double[axes.size()];
    allowed =
        task.start()
            .map(reduction::freeOf)
            .filter(this::isAllowed)
            .or(() -> polytope.find(values(centre), this::isAllowed))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "No point was found within the bounds that meets the linear constraints "
                            + task.linearConstraints()
                            + "; loosen one, or give a start that meets them"));
    middle = rows.isEmpty() ? values(centre) : meanProjection();
  }

  private SearchSpace(SearchSpace other, List<Axis> axes) {
    this.axes = axes;
    task = other.task;
    reduction = other.reduction;
    integers = other.integers;
    rows = other.rows;
    polytope = new Polytope(axes, rows);
    allowed = other.allowed;
    middle = other.middle;
  }

  /** Returns the numbers of the axes whose scale is left to the search. */
  public List<Integer> undeclaredScales() {
    return IntStream.range(0, axes.size()).filter(i -> axes.get(i).mayTakeLog()).boxed().toList();
  }

  /** Returns the same points, with some of the {@link #undeclaredScales()} logarithmic. */
  public SearchSpace onLogScale(Set<Integer> logarithmic) {
    List<Axis> scaled = new ArrayList<>(axes);
    logarithmic.forEach(i -> scaled.set(i, new Axis(axes.get(i).variable().onLogScale())));
    return logarithmic.isEmpty() ? this : new SearchSpace(this, scaled);
  }

  /** Returns the coordinates here of a place x in a space that differs only in its scales. */
  public double[] from(SearchSpace other, double[] x) {
    return other == this ? x : Vectors.of(x.length, i -> axes.get(i).from(other.axis(i), x[i]));
  }

  public int dimension() {
    return axes.size();
  }

  public Axis axis(int index) {
    return axes.get(index);
  }

  /** Returns the numbers of the axes that take whole numbers. */
  public List<Integer> integers() {
    return integers;
  }

  public double[] scale(double[] point) {
    return scaled(reduction.freeOf(point));
  }

  /** Returns an allowed point at or near x. */
  public double[] unscale(double[] x) {
    if (task.linearConstraints().isEmpty() && task.formulaConstraints().isEmpty()) {
      return reduction.complete(Vectors.of(x.length, i -> axes.get(i).unscale(x[i])));
    }
    return reduction.complete(polytope.find(values(x), this::isAllowed).orElse(allowed));
  }

  /** Returns the allowed place at or near x. */
  public double[] nearest(double[] x) {
    return rows.isEmpty() && integers.isEmpty() ? ScaledBox.clamp(x) : scale(unscale(x));
  }

  /** Returns an allowed place that is well inside. */
  public double[] middle() {
    return nearest(rows.isEmpty() ? new double[dimension()] : scaled(middle));
  }

  /**
   * Returns x, or if it breaks a linear constraint, a place between its projection and the middle.
   */
  public double[] inward(double[] x, RandomGenerator random) {
    double[] values = values(x);
    if (rows.stream().allMatch(row -> row.holds(values, -1e-12 * row.size(values)))) {
      return x;
    }
    double share = Math.pow(random.nextDouble(), 1.0 / x.length); // as in a uniform ball
    return scaled(
        Vectors.plus(
            middle, share, Vectors.minus(polytope.project(values).orElse(allowed), middle)));
  }

  /** Returns a random allowed place. */
  public double[] randomPoint(RandomGenerator random) {
    return nearest(inward(ScaledBox.randomPoint(dimension(), random), random));
  }

  /** Searches every combination of whole numbers for an allowed point that passes a test. */
  public Optional<double[]> find(Predicate<double[]> test) {
    return polytope
        .find(middle, values -> isAllowed(values) && test.test(reduction.complete(values)))
        .map(reduction::complete);
  }

  /** Returns the linear constraints, with slopes of about 1. Log scales bend them. */
  public List<SmoothFunction> walls() {
    List<SmoothFunction> walls = new ArrayList<>();
    for (LinearRow row : rows) {
      double[] a = row.coefficients();
      SmoothFunction sum =
          SmoothFunction.of(
              x -> Vectors.dot(a, Vectors.of(a.length, i -> axes.get(i).value(x[i]))),
              x -> Vectors.of(a.length, i -> a[i] * axes.get(i).slope(x[i])));
      double unit = Vectors.norm(sum.gradient(scaled(middle)));
      if (Double.isFinite(row.upper())) {
        walls.add(sum.affine(1 / unit, -row.upper() / unit));
      }
      if (Double.isFinite(row.lower())) {
        walls.add(sum.affine(-1 / unit, row.lower() / unit));
      }
    }
    return walls;
  }

  /** Returns the box's faces and the walls. */
  public List<SmoothFunction> region() {
    List<SmoothFunction> region = ScaledBox.faces(dimension());
    region.addAll(walls());
    return region;
  }

  /** Returns whether two places stand for the same whole numbers. */
  public boolean shareIntegers(double[] a, double[] b) {
    return integers.stream().allMatch(i -> axes.get(i).unscale(a[i]) == axes.get(i).unscale(b[i]));
  }

  private boolean isAllowed(double[] values) {
    return task.allowsExactly(reduction.complete(values));
  }

  private double[] meanProjection() {
    RandomGenerator random =
        new SplittableRandom(0); // the middle belongs to the task, not to a run
    double[] mean = new double[dimension()];
    for (int k = 0; k < MIDDLE_SAMPLES; k++) {
      Vectors.addScaled(
          mean,
          1.0 / MIDDLE_SAMPLES,
          polytope.project(values(ScaledBox.randomPoint(mean.length, random))).orElse(allowed));
    }
    return mean;
  }

  private double[] values(double[] x) {
    return Vectors.of(x.length, i -> axes.get(i).relaxed(x[i]));
  }

  private double[] scaled(double[] values) {
    return Vectors.of(values.length, i -> axes.get(i).scale(values[i]));
  }
}
