package org.cobrapp;

import java.util.Arrays;

/** A point that an {@link Optimizer} wants evaluated. */
public final class Trial {
  private final int number;
  private final double[] point;

  Trial(int number, double[] point) {
    this.number = number;
    this.point = point;
  }

  /** Returns the trial's number: one more than the points that were asked or told before it. */
  public int number() {
    return number;
  }

  /** Returns a copy of the point, with a value for each of the task's variables. */
  public double[] point() {
    return point.clone();
  }

  @Override
  public String toString() {
    return "trial " + number + " at " + Arrays.toString(point);
  }
}
