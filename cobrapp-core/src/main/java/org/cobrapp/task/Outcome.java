package org.cobrapp.task;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What the black box answered at one point: objective and constraint values, or a failure. */
public final class Outcome implements Serializable {
  private static final long serialVersionUID = 1;

  private static final double[] NONE = {};

  private static final String INCOMPLETE = "Some values were never measured";

  /** The objectives, and then the constraints. */
  private final double[] reported;

  private final int objectives;
  private final @Nullable String failure;

  private Outcome(double[] reported, int objectives, @Nullable String failure) {
    this.reported = reported;
    this.objectives = objectives;
    this.failure = failure;
  }

  /**
   * Returns the outcome with these values, the constraints in the task's order. A value that is NaN
   * or infinite makes it a failure, which still {@linkplain #reported() reports} the other values.
   */
  public static Outcome of(double objective, double... constraints) {
    return of(new double[] {objective}, constraints);
  }

  /**
   * Returns the outcome with a value for each of the task's objectives, as {@link #of(double,
   * double...)} does for one.
   *
   * @throws InvalidInputException if there is no objective
   * @since 0.2
   */
  public static Outcome of(double[] objectives, double... constraints) {
    if (objectives.length == 0) {
      throw new InvalidInputException("The outcome has no objective value; it needs at least one");
    }
    for (int i = 0; i < objectives.length; i++) {
      if (!Double.isFinite(objectives[i])) {
        String which = objectives.length == 1 ? "The objective" : "Objective " + (i + 1);
        return partial(which + " is " + objectives[i], objectives, constraints);
      }
    }
    for (int i = 0; i < constraints.length; i++) {
      if (!Double.isFinite(constraints[i])) {
        return partial("Constraint " + (i + 1) + " is " + constraints[i], objectives, constraints);
      }
    }
    return new Outcome(finiteOrNaN(objectives, constraints), objectives.length, null);
  }

  /**
   * Returns the outcome of an evaluation that failed, but gave some values. The optimizer learns
   * from those. Give NaN for each of the others.
   *
   * @since 0.2
   */
  public static Outcome partial(String reason, double objective, double... constraints) {
    return partial(reason, new double[] {objective}, constraints);
  }

  /**
   * Returns such an outcome with a value, or NaN, for each of the task's objectives.
   *
   * @since 0.2
   */
  public static Outcome partial(String reason, double[] objectives, double... constraints) {
    double[] reported = finiteOrNaN(objectives, constraints);
    return Arrays.stream(reported).allMatch(Double::isNaN)
        ? failed(reason)
        : new Outcome(reported, 0, Objects.requireNonNull(reason, "reason"));
  }

  /**
   * Returns the outcome of an evaluation that worked, but was made before the task had some of its
   * objectives or constraints. Give NaN for those. It counts as a failure, since it cannot be the
   * best, but the optimizer learns from its values and does not avoid its place.
   *
   * @since 0.2
   */
  public static Outcome incomplete(double[] objectives, double... constraints) {
    return partial(INCOMPLETE, objectives, constraints);
  }

  /** Returns the outcome of an evaluation that gave no values. It costs budget like any other. */
  public static Outcome failed(String reason) {
    return new Outcome(NONE, 0, Objects.requireNonNull(reason, "reason"));
  }

  /**
   * Returns the only objective's value; NaN for a failure.
   *
   * @throws IllegalStateException if there are several
   */
  public double objective() {
    if (objectives > 1) {
      throw new IllegalStateException(
          "This outcome has %s objectives; read them with objectives()".formatted(objectives));
    }
    return objectives == 0 ? Double.NaN : reported[0];
  }

  /**
   * Returns a copy of the objectives' values, in the task's order; none for a failure.
   *
   * @since 0.2
   */
  public double[] objectives() {
    return Arrays.copyOf(reported, objectives);
  }

  /** Returns a copy of the constraint values; none for a failure. */
  public double[] constraints() {
    return failure != null
        ? new double[0]
        : Arrays.copyOfRange(reported, objectives, reported.length);
  }

  /**
   * Returns a copy of the values that the black box gave, also where it failed: the objectives and
   * then the constraints, with NaN for each that is unknown. It is empty where none is known.
   *
   * @since 0.2
   */
  public double[] reported() {
    return reported.clone();
  }

  /** Returns why the evaluation failed, if it did. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /**
   * Returns whether this outcome is {@linkplain #incomplete incomplete}.
   *
   * @since 0.2
   */
  public boolean isIncomplete() {
    return INCOMPLETE.equals(failure);
  }

  @Override
  public String toString() {
    if (failure != null) {
      return "failed: " + failure;
    }
    return (objectives == 1
            ? "objective " + objective()
            : "objectives " + Arrays.toString(objectives()))
        + ", constraints "
        + Arrays.toString(constraints());
  }

  private static double[] finiteOrNaN(double[] objectives, double[] constraints) {
    return DoubleStream.concat(Arrays.stream(objectives), Arrays.stream(constraints))
        .map(value -> Double.isFinite(value) ? value : Double.NaN)
        .toArray();
  }
}
