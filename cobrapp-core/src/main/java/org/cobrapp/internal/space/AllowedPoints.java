package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Formula;
import org.cobrapp.task.FormulaConstraint;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * Finds values of the free variables that meet all that is known beforehand: the bounds, the
 * discrete values, the linear constraints and the limits on formulas.
 */
final class AllowedPoints {
  /** The projections whose mean is the middle of a region that linear constraints cut... */
  private static final int MIDDLE_SAMPLES = 32;

  /** ... and the variables beyond which it takes fewer, since each costs as their cube. */
  private static final int MANY_VARIABLES = 200;

  /**
   * Branches after which a search of discrete values gives up: more solve harder puzzles, slowly.
   */
  private static final int BRANCHES = 200_000;

  /** The same for each variable, where each branch is a search of the formulas. */
  private static final int FORMULA_BRANCHES = 10;

  /** Random points that are tried for one that meets the formulas. */
  private static final int TRIES = 200;

  /** Where no allowed values are found near a target, the shares of the way to known ones. */
  private static final double[] RETREATS = {0, 0.01, 0.5, 0.75, 0.9};

  /** A place that is less far outside a wall is so only by rounding. */
  private static final double ROUNDING = 1e-9;

  private final Task task;
  private final VariableElimination reduction;
  private final BoxEncoding encoding;
  private final List<LinearRow> rows;
  private final Polytope polytope;
  private final double[] middle;
  private final List<SmoothFunction> walls = new ArrayList<>();
  private final BranchAndBound exhaustive;
  private final BranchAndBound nearby;

  /** Some allowed values. */
  private final double[] anchor;

  /** Refuses a task whose constraints leave no point. */
  AllowedPoints(Task task, VariableElimination reduction, BoxEncoding encoding) {
    this(task, reduction, encoding, null);
  }

  private AllowedPoints(
      Task task,
      VariableElimination reduction,
      BoxEncoding encoding,
      @Nullable AllowedPoints same) {
    this.task = task;
    this.reduction = reduction;
    this.encoding = encoding;
    rows = same != null ? same.rows : reduction.rows();
    polytope = new Polytope(encoding.variables(), rows);
    middle = same != null ? same.middle : meanProjection();
    double[] place = encoding.place(middle);
    rows.forEach(row -> walls.addAll(Walls.of(row, encoding, place)));
    for (FormulaConstraint known : task.formulaConstraints()) {
      SmoothFunction excess = onBox(point -> known.limit().excess(known.formula().at(point)));
      walls.addAll(Walls.of(known.limit(), excess, place));
    }
    exhaustive = new BranchAndBound(encoding.variables(), polytope, BRANCHES);
    nearby =
        task.formulaConstraints().isEmpty()
            ? exhaustive
            : new BranchAndBound(
                encoding.variables(),
                new FormulaProjection(encoding, polytope, walls, this::meetFormulas),
                FORMULA_BRANCHES * (1 + middle.length));
    anchor = same != null ? same.anchor : any();
  }

  /** Returns the same points, in an encoding with other scales. */
  AllowedPoints in(BoxEncoding other) {
    return new AllowedPoints(task, reduction, other, this);
  }

  /** Returns whether only the bounds limit the free variables. */
  boolean fillTheBox() {
    return walls.isEmpty();
  }

  /** Returns the linear constraints and the limits on formulas, on the scaled box. */
  List<SmoothFunction> walls() {
    return walls;
  }

  SmoothFunction onBox(Formula formula) {
    return new FormulaOnBox(encoding, values -> formula.at(reduction.relaxed(values)));
  }

  /** Returns a place that is well inside the linear constraints. */
  double[] middle() {
    return rows.isEmpty() ? new double[encoding.axes().size()] : encoding.place(middle);
  }

  /** Returns allowed values at or near x. */
  double[] near(double[] x) {
    if (task.linearConstraints().isEmpty() && task.formulaConstraints().isEmpty()) {
      return encoding.rounded(x);
    }
    double[] way = Vectors.minus(encoding.place(anchor), x);
    return DoubleStream.of(RETREATS)
        .limit(task.formulaConstraints().isEmpty() ? 1 : RETREATS.length)
        .mapToObj(
            share -> nearby.find(encoding.relaxed(Vectors.plus(x, share, way)), this::areAllowed))
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(anchor);
  }

  /**
   * Returns x if it is inside the walls. Projecting the others would crowd the walls, so they move
   * on toward the middle or, for a formula, are drawn again.
   */
  double[] inward(double[] x, RandomGenerator random) {
    double[] first = insideRows(x, random);
    if (task.formulaConstraints().isEmpty()) {
      return first;
    }
    return Stream.concat(
            Stream.of(first),
            Stream.generate(() -> insideRows(ScaledBox.randomPoint(x.length, random), random)))
        .limit(TRIES)
        .filter(this::isInsideWalls)
        .findFirst()
        .orElse(first);
  }

  /** Searches every combination of discrete values for allowed ones that pass a test. */
  Optional<double[]> find(Predicate<double[]> test) {
    return exhaustive.find(middle, values -> areAllowed(values) && test.test(values));
  }

  private double[] insideRows(double[] x, RandomGenerator random) {
    double[] values = encoding.relaxed(x);
    if (rows.stream().allMatch(row -> row.holds(values, -1e-12 * row.size(values)))) {
      return x;
    }
    double share = Math.pow(random.nextDouble(), 1.0 / x.length); // as in a uniform ball
    double[] inside =
        Vectors.plus(middle, share, Vectors.minus(polytope.project(values).orElse(anchor), middle));
    return encoding.place(
        Vectors.of(values.length, i -> encoding.isChoice(i) ? values[i] : inside[i]));
  }

  private boolean isInsideWalls(double[] x) {
    double[] rounded = encoding.place(encoding.rounded(x));
    return walls.stream().allMatch(wall -> wall.value(rounded) <= ROUNDING);
  }

  private boolean areAllowed(double[] values) {
    return task.allowsExactly(reduction.complete(values));
  }

  private boolean meetFormulas(double[] values) {
    double[] point = reduction.relaxed(values);
    return task.formulaConstraints().stream().allMatch(known -> known.holds(point));
  }

  private double[] any() {
    RandomGenerator random = new SplittableRandom(0); // it belongs to the task, not to a run
    int dimension = encoding.axes().size();
    return task.start()
        .map(reduction::freeOf)
        .filter(this::areAllowed)
        .or(
            () ->
                Stream.concat(
                        Stream.of(new double[dimension]),
                        Stream.generate(() -> ScaledBox.randomPoint(dimension, random)))
                    .limit(task.formulaConstraints().isEmpty() ? 1 : TRIES)
                    .map(x -> nearby.find(encoding.relaxed(x), this::areAllowed))
                    .flatMap(Optional::stream)
                    .findFirst())
        .or(() -> task.formulaConstraints().isEmpty() ? Optional.empty() : find(values -> true))
        .orElseThrow(this::noPoint);
  }

  private InvalidInputException noPoint() {
    List<String> kinds = new ArrayList<>();
    if (!task.linearConstraints().isEmpty()) {
      kinds.add("the linear constraints " + task.linearConstraints());
    }
    if (!task.formulaConstraints().isEmpty()) {
      kinds.add("the limits on formulas " + task.formulaConstraints());
    }
    return new InvalidInputException(
        "No point was found within the bounds that meets %s; loosen one, or give a start that meets them"
            .formatted(String.join(" and ", kinds)));
  }

  private double[] meanProjection() {
    int dimension = encoding.axes().size();
    double[] centre = encoding.relaxed(new double[dimension]);
    if (rows.isEmpty()) {
      return centre;
    }
    RandomGenerator random = new SplittableRandom(0); // the middle belongs to the task, too
    double affordable = MIDDLE_SAMPLES * Math.pow((double) MANY_VARIABLES / centre.length, 3);
    int samples = (int) Math.max(1, Math.min(MIDDLE_SAMPLES, affordable));
    double[] mean = new double[centre.length];
    for (int k = 0; k < samples; k++) {
      double[] values = encoding.relaxed(ScaledBox.randomPoint(dimension, random));
      Vectors.addScaled(mean, 1.0 / samples, polytope.project(values).orElse(centre));
    }
    return Vectors.of(mean.length, i -> encoding.isChoice(i) ? centre[i] : mean[i]);
  }
}
