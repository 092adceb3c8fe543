package org.cobrapp.simulator;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.task.LinearConstraint;

/** Judges which constraints a design is up against. */
record ActiveLimits(RunRecord run, Design design) {
  /**
   * A constraint is active within this share of its limit, or of its usual distance from a limit of
   * 0.
   */
  private static final double NEAR = 1e-3;

  /** A noisy design keeps a margin of some standard errors from a limit that it is up against. */
  private static final double ERRORS = 3;

  /** A distance of at least this size, and this many times the next lesser, is a penalty value. */
  private static final double PENALTY = 1e9;

  private static final double GAP = 1e3;

  /** Returns whether the limit on an output is active. */
  boolean isActive(Limit limit, int index) {
    Design.Output output = design.output(index);
    double value = output.value();
    double side = Math.abs(value - limit.min() < limit.max() - value ? limit.min() : limit.max());
    double scale =
        Math.min(limit.max() - limit.min(), side > 0 ? side : usualDistance(limit, index));
    return limit.tolerance() > 0 || limit.slack(value) <= NEAR * scale + ERRORS * output.error();
  }

  boolean isActive(LinearConstraint linear) {
    double sum = sum(linear);
    return Math.min(sum - linear.min(), linear.max() - sum)
        <= NEAR * terms(linear).map(Math::abs).sum();
  }

  double sum(LinearConstraint linear) {
    return terms(linear).sum();
  }

  /** Returns the distance from the limit that nine in ten true values are within. */
  private double usualDistance(Limit limit, int index) {
    double own = Math.abs(limit.slack(design.output(index).value()));
    double[] distances =
        Stream.concat(run.warmStart().stream(), run.finished().stream())
            .mapToDouble(trial -> Math.abs(limit.slack(trial.output(index))))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int count = 1;
    while (count < distances.length
        && distances[count] < Math.max(PENALTY, GAP * Math.max(own, distances[count - 1]))) {
      count++;
    }
    return distances[count * 9 / 10];
  }

  private DoubleStream terms(LinearConstraint linear) {
    Map<String, Double> values = design.variables();
    return linear.coefficients().entrySet().stream()
        .mapToDouble(term -> term.getValue() * values.getOrDefault(term.getKey(), 0.0));
  }
}
