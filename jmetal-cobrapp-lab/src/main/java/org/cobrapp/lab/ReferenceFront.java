package org.cobrapp.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.ParetoFront;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Outcome;
import org.cobrapp.task.Task;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.qualityindicator.QualityIndicator;

/**
 * The front against which others are measured, with objectives scaled from its ideal, 0, to its
 * nadir, 1.
 */
final class ReferenceFront {
  /** The hypervolume's reference point, a little beyond the nadir so that a front's ends count. */
  private static final double CORNER = 1.1;

  private final double[][] points;
  private final double[] ideal;
  private final double[] range;

  /** Computed when first needed, since making runs needs none. */
  private double volume = Double.NaN;

  /** Takes at least one point. An objective in which all are equal is scaled by its size. */
  ReferenceFront(double[][] points) {
    this.points = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
    ideal = new double[points[0].length];
    range = new double[ideal.length];
    for (int k = 0; k < ideal.length; k++) {
      int objective = k;
      DoubleSummaryStatistics values =
          Arrays.stream(points).mapToDouble(point -> point[objective]).summaryStatistics();
      ideal[k] = values.getMin();
      range[k] =
          values.getMax() > ideal[k] ? values.getMax() - ideal[k] : Math.max(1, Math.abs(ideal[k]));
    }
  }

  /** Returns a front that a user gives for a problem, or refuses it. */
  static ReferenceFront of(DoubleProblem problem, double[][] points) {
    int objectives = problem.numberOfObjectives();
    if (objectives < 2 || points.length < 2) {
      throw new InvalidInputException(
          "Problem '%s' has %s objectives and a reference front of %s points; both must be at least 2"
              .formatted(problem.name(), objectives, points.length));
    }
    for (double[] point : points) {
      if (point.length != objectives || !Arrays.stream(point).allMatch(Double::isFinite)) {
        throw new InvalidInputException(
            "The reference front of '%s' has the point %s; each needs %s finite values"
                .formatted(problem.name(), Arrays.toString(point), objectives));
      }
    }
    return new ReferenceFront(points);
  }

  /** Returns the front among any points, if there is one. */
  static Optional<ReferenceFront> among(double[][] points) {
    return points.length == 0
        ? Optional.empty()
        : Optional.of(
            new ReferenceFront(
                pareto(points).stream().map(Evaluation::costs).toArray(double[][]::new)));
  }

  double[][] points() {
    return points;
  }

  /** Returns a front's hypervolume over this one's. */
  synchronized double share(double[][] front) {
    if (Double.isNaN(volume)) {
      volume = volume(points);
    }
    return front.length == 0 ? 0 : volume(front) / volume;
  }

  /** Returns one of jMetal's indicators of a front with at least one point. */
  double measure(QualityIndicator indicator, double[][] front) {
    indicator.referenceFront(scaled(points));
    return indicator.compute(scaled(front));
  }

  private double volume(double[][] front) {
    return pareto(scaled(front))
        .hypervolume(DoubleStream.generate(() -> CORNER).limit(ideal.length).toArray());
  }

  private double[][] scaled(double[][] front) {
    return Arrays.stream(front)
        .map(
            point ->
                IntStream.range(0, ideal.length)
                    .mapToDouble(k -> (point[k] - ideal[k]) / range[k])
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Core's hypervolume takes thousands of points in a moment, which jMetal's does not. */
  private static ParetoFront pareto(double[][] points) {
    Task.Builder builder = Task.builder().real("x", 0, 1);
    IntStream.range(0, points[0].length).forEach(k -> builder.minimize("f" + k));
    Task task = builder.build();
    return ParetoFront.of(
        task,
        Arrays.stream(points)
            .map(point -> Evaluation.of(task, new double[1], Outcome.of(point)))
            .toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReferenceFront front && Arrays.deepEquals(points, front.points);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(points);
  }
}
