package org.cobrapp.task;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the black box answered at one point: an objective and constraint values, or a failure. */
public final class Outcome {
  private final double objective;
  private final double[] constraints;
  private final @Nullable String failure;

  private Outcome(double objective, double[] constraints, @Nullable String failure) {
    this.objective = objective;
    this.constraints = constraints;
    this.failure = failure;
  }

  /**
   * Returns the outcome with these values, the constraints in the task's order. A value that is NaN
   * or infinite makes it a failure.
   */
  public static Outcome of(double objective, double... constraints) {
    if (!Double.isFinite(objective)) {
      return failed("The objective is " + objective);
    }
    for (int i = 0; i < constraints.length; i++) {
      if (!Double.isFinite(constraints[i])) {
        return failed("Constraint " + (i + 1) + " is " + constraints[i]);
      }
    }
    return new Outcome(objective, constraints.clone(), null);
  }

  /** Returns the outcome of an evaluation that gave no values. It costs budget like any other. */
  public static Outcome failed(String reason) {
    return new Outcome(Double.NaN, new double[0], Objects.requireNonNull(reason, "reason"));
  }

  /** Returns the objective, which is minimized; NaN for a failure. */
  public double objective() {
    return objective;
  }

  /** Returns a copy of the constraint values; none for a failure. */
  public double[] constraints() {
    return constraints.clone();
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
}
