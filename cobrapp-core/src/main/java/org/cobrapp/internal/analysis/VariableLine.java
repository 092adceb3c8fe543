package org.cobrapp.internal.analysis;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.analysis.Boundary;
import org.cobrapp.task.Variable;

/**
 * The values that one variable can take, with the others as in the design. A variable that a linear
 * equality determines follows it.
 *
 * @param axis the variable's, or that of one of its choices
 */
record VariableLine(FittedHistory run, int index, int axis) {
  /** Returns nothing for a variable that has no axis of its own. */
  static Optional<VariableLine> of(FittedHistory run, int index) {
    Variable variable = run.task().variables().get(index);
    double[] low = place(run, index, variable.lower());
    double[] high = place(run, index, variable.upper());
    return IntStream.range(0, low.length)
        .filter(axis -> low[axis] != high[axis])
        .mapToObj(axis -> new VariableLine(run, index, axis))
        .findFirst();
  }

  Variable variable() {
    return run.task().variables().get(index);
  }

  boolean isOrdered() {
    return variable().kind() != Variable.Kind.CHOICES;
  }

  /** Returns the design's value. */
  double start() {
    return run.design().evaluation().point()[index];
  }

  /** Returns the allowed value nearest to a move from the design, in the scaled box. */
  double value(double move) {
    return move == 0 ? start() : run.space().axis(axis).unscale(run.design().x()[axis] + move);
  }

  /**
   * Returns the design's value, and up to so many within a length on each side, in rising order. A
   * discrete variable has at least its neighbours, and choices are all there.
   */
  DoubleStream values(double length, int count) {
    Variable variable = variable();
    if (!isOrdered()) {
      return IntStream.range(0, variable.choices().size()).asDoubleStream();
    }
    return IntStream.rangeClosed(-count, count)
        .mapToDouble(
            k -> {
              double value = value(length * k / count);
              boolean stuck = variable.isDiscrete() && value == start();
              return stuck ? variable.shifted(value, Integer.signum(k)) : value;
            })
        .sorted()
        .distinct();
  }

  /** Returns the design's place in the scaled box, with another value of this variable. */
  double[] place(double value) {
    return place(run, index, value);
  }

  Boundary bound(boolean lower) {
    Variable variable = variable();
    double limit = lower ? variable.lower() : variable.upper();
    return new Boundary(Boundary.Kind.BOUND, index, variable.name(), limit, lower);
  }

  private static double[] place(FittedHistory run, int index, double value) {
    double[] point = run.design().evaluation().point();
    point[index] = value;
    return run.space().scale(point);
  }
}
