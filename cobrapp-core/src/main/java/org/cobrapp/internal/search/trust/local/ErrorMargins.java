package org.cobrapp.internal.search.trust.local;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Constraint;

/**
 * How far inside each modelled constraint a step stays. A margin follows the model's error over the
 * step's length, so it vanishes as the search converges, which COBRA's does not.
 */
final class ErrorMargins {
  /**
   * The share of the expected error that is always kept: more is feasible more often, and slower.
   */
  private static final double USUAL = 0.1;

  /**
   * The multiple of it that is added to get in from an infeasible centre, up to a fifth of the
   * radius.
   */
  private static final double ENTRY = 3;

  private static final double DEEPEST_ENTRY = 0.2;

  /** Getting in may cost this share of what it would gain on the best feasible point. */
  private static final double AFFORDABLE = 0.2;

  /** The spacing of doubles in the scaled box; a shorter move would be lost. */
  private static final double GRAIN = 4e-16;

  /** A gain under this multiple of the models' resolution is not worth entering for. */
  private static final double WORTHWHILE = 10;

  private static final int MEMORY = 5;

  /**
   * A step's margins, for each of the task's constraints.
   *
   * @param entering whether they are widened to get a feasible point that is worth having
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Hedge(double[] margins, boolean entering) {}

  private final History history;

  /** Newest first, each constraint's error per unit of length in the scaled box. */
  private final Deque<double[]> rates = new ArrayDeque<>();

  ErrorMargins(History history) {
    this.history = history;
  }

  /** Left to itself a search converges from outside and never scores, hence the widening. */
  Hedge hedge(LocalModel model, LocalProblem.Solution step) {
    Sample centre = model.frame().centre();
    double radius = model.frame().radius();
    int count = history.constraints().size();
    double[] errors =
        Vectors.of(
            count,
            i ->
                Vectors.norm(step.point())
                    * radius
                    * Vectors.median(rates.stream().mapToDouble(rate -> rate[i]).toArray()));
    double outside =
        history.graded().stream()
            .mapToDouble(i -> model.outside(i, centre::output))
            .reduce(GRAIN / radius, Math::max);
    double[] entry =
        Vectors.of(
            count,
            i ->
                capped(
                    i,
                    Math.min(
                        DEEPEST_ENTRY * model.slope(i + 1),
                        Math.max(ENTRY * errors[i], outside * model.slope(i + 1)))));
    double cost =
        IntStream.range(0, count)
            .mapToDouble(i -> Math.abs(step.multipliers()[i]) * entry[i])
            .sum();
    Sample best = history.best();
    double gap =
        best.isFeasible() ? best.objective() - centre.objective() : Double.POSITIVE_INFINITY;
    boolean widened = !centre.isFeasible() && cost < AFFORDABLE * gap;
    return new Hedge(
        Vectors.of(count, i -> capped(i, USUAL * errors[i] + (widened ? entry[i] : 0))),
        widened && gap > WORTHWHILE * model.resolution());
  }

  /** Learns from each output's error after a step of this length in the scaled box. */
  void learn(double length, double[] errors) {
    if (length > 0) {
      rates.addFirst(Vectors.of(history.constraints().size(), i -> errors[i + 1] / length));
      if (rates.size() > MEMORY) {
        rates.removeLast();
      }
    }
  }

  /** An equality's margin ends in the middle of its band. */
  private double capped(int index, double margin) {
    Constraint constraint = history.constraints().get(index);
    return constraint.isEquality() ? Math.min(margin, constraint.tolerance()) : margin;
  }
}
