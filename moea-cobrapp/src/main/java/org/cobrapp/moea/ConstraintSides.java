package org.cobrapp.moea;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.Constraint;
import org.moeaframework.core.constraint.Equal;
import org.moeaframework.core.constraint.GreaterThan;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThan;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.constraint.NotEqual;
import org.moeaframework.core.constraint.Outside;
import org.moeaframework.core.constraint.ThresholdConstraint;

/**
 * One of MOEA's constraints as one or two of the optimizer's. Their excesses keep their slope where
 * the constraint is met, which a violation's size does not.
 */
final class ConstraintSides {
  /** The limit on a response, and by how much the response exceeds it. */
  private record Side(boolean lower, double limit, double excess) {
    static Side atMost(double limit, double value, double play) {
      return new Side(false, limit + play, value - limit - play);
    }

    static Side atLeast(double limit, double value, double play) {
      return new Side(true, limit - play, limit - value - play);
    }

    org.cobrapp.task.Constraint declared(String name) {
      return lower
          ? org.cobrapp.task.Constraint.atLeast(name, limit)
          : org.cobrapp.task.Constraint.atMost(name, limit);
    }
  }

  private ConstraintSides() {}

  /** Returns the optimizer's constraints, whose outcomes hold the excess. */
  static Stream<org.cobrapp.task.Constraint> declared(Constraint constraint, int number) {
    Stream<org.cobrapp.task.Constraint> declared =
        constraint instanceof Equal equal
            ? Stream.of(
                org.cobrapp.task.Constraint.equalTo(
                    "h" + number,
                    equal.getThreshold(),
                    Math.max(Double.MIN_VALUE, equal.getEpsilon())))
            : finiteSides(constraint).stream()
                .map(side -> side.declared("g" + number + (side.lower() ? " lower" : "")));
    return declared.map(org.cobrapp.task.Constraint::givenAsExcess);
  }

  /**
   * At a border that rounding or strictness leaves in doubt, the constraint's own verdict decides.
   */
  static DoubleStream excesses(Constraint constraint) {
    if (constraint instanceof Equal equal) {
      return DoubleStream.of(equal.getValue() - equal.getThreshold());
    }
    List<Side> sides = finiteSides(constraint);
    DoubleStream excesses = sides.stream().mapToDouble(Side::excess);
    if (Double.isNaN(constraint.getValue())) {
      return excesses.map(g -> Double.NaN);
    }
    if (!constraint.isViolation()) {
      return excesses.map(g -> Math.min(g, 0));
    }
    double worst = sides.stream().mapToDouble(Side::excess).max().orElse(0);
    return excesses.map(g -> g == worst ? Math.max(g, Double.MIN_NORMAL) : g);
  }

  private static List<Side> finiteSides(Constraint constraint) {
    return sides(constraint).stream().filter(side -> Double.isFinite(side.limit())).toList();
  }

  private static List<Side> sides(Constraint constraint) {
    double value = constraint.getValue();
    if (constraint instanceof ThresholdConstraint limit) {
      double threshold = limit.getThreshold();
      double play =
          limit instanceof LessThan || limit instanceof GreaterThan
              ? -limit.getEpsilon()
              : limit.getEpsilon();
      if (limit instanceof LessThanOrEqual || limit instanceof LessThan) {
        return List.of(Side.atMost(threshold, value, play));
      }
      if (limit instanceof GreaterThanOrEqual || limit instanceof GreaterThan) {
        return List.of(Side.atLeast(threshold, value, play));
      }
      if (limit instanceof NotEqual) {
        return List.of(Side.atMost(0, play - Math.abs(value - threshold), 0));
      }
    }
    if (constraint instanceof Between range) {
      return List.of(
          Side.atLeast(range.getLower(), value, range.getEpsilon()),
          Side.atMost(range.getUpper(), value, range.getEpsilon()));
    }
    if (constraint instanceof Outside range) {
      double depth = Math.min(value - range.getLower(), range.getUpper() - value);
      return List.of(Side.atMost(0, depth + range.getEpsilon(), 0));
    }
    return List.of(Side.atMost(0, constraint.getMagnitudeOfViolation(), 0));
  }
}
