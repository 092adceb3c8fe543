package org.cobrapp.task;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What the black box answered at one point: an objective and constraint values, or a failure. */
public final class Outcome {
  private final double objective;
  private final double[] constraints;
  private final @Nullable String failure;

  private final double[] reported;

  private Outcome(
      double objective, double[] constraints, @Nullable String failure, double[] reported) {
    this.reported = reported;
    this.objective = objective;
    this.constraints = constraints;
    this.failure = failure;
  }

  /**
   * Returns the outcome with these values, the constraints in the task's order. A value that is NaN
   * or infinite makes it a failure, which still {@linkplain #reported() reports} the other values.
   */
  public static Outcome of(double objective, double... constraints) {
    if (!Double.isFinite(objective)) {
      return partial("The objective is " + objective, objective, constraints);
    }
    for (int i = 0; i < constraints.length; i++) {
      if (!Double.isFinite(constraints[i])) {
        return partial("Constraint " + (i + 1) + " is " + constraints[i], objective, constraints);
      }
    }
    return new Outcome(objective, constraints.clone(), null, finiteOrNaN(objective, constraints));
  }

  /**
   * Returns the outcome of an evaluation that failed, but gave some values. The optimizer learns
   * from those. Give NaN for each of the others.
   *
   * @since 0.2
   */
  public static Outcome partial(String reason, double objective, double... constraints) {
    double[] reported = finiteOrNaN(objective, constraints);
    return Arrays.stream(reported).allMatch(Double::isNaN)
        ? failed(reason)
        : new Outcome(
            Double.NaN, new double[0], Objects.requireNonNull(reason, "reason"), reported);
  }

  /** Returns the outcome of an evaluation that gave no values. It costs budget like any other. */
  public static Outcome failed(String reason) {
    return new Outcome(
        Double.NaN, new double[0], Objects.requireNonNull(reason, "reason"), new double[0]);
  }

  /** Returns the objective, which is minimized; NaN for a failure. */
  public double objective() {
    return objective;
  }

  /** Returns a copy of the constraint values; none for a failure. */
  public double[] constraints() {
    return constraints.clone();
  }

  /**
   * Returns a copy of the values that the black box gave, also where it failed: the objective and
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

  @Override
  public String toString() {
    return failure != null
        ? "failed: " + failure
        : "objective " + objective + ", constraints " + Arrays.toString(constraints);
  }

  private static double[] finiteOrNaN(double objective, double[] constraints) {
    return DoubleStream.concat(DoubleStream.of(objective), Arrays.stream(constraints))
        .map(value -> Double.isFinite(value) ? value : Double.NaN)
        .toArray();
  }
}
