package org.cobrapp.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.history.Subsample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.surrogate.PolynomialTail;
import org.cobrapp.internal.surrogate.RbfCentres;
import org.cobrapp.internal.surrogate.RbfInterpolator;
import org.cobrapp.surrogate.Kernel;

/**
 * Learns where samples are rejected: where they fail, give a penalty value or break a pass-or-fail
 * constraint. It is a model apart, so that the outputs' models see no jump and no invented value.
 */
public final class FailureModel {
  /**
   * The border's height between −1 (accepted) and 1 (rejected): lower is safer, higher gets nearer.
   */
  private static final double BORDER = -0.3;

  /** Nearly a cone, which does not overshoot at a jump as a cubic does. */
  private static final Kernel CONE = Kernel.multiquadric(1e-3);

  /** More candidates for a lonely point spread better, but crowd the corners. */
  private static final int CANDIDATES = 10;

  private FailureModel() {}

  /**
   * Returns, of some random points, the farthest from all samples and pending points; inside the
   * barrier if any is.
   */
  public static double[] loneliest(
      History history, List<double[]> pending, RandomGenerator random) {
    List<double[]> taken = Stream.concat(history.points().stream(), pending.stream()).toList();
    List<SmoothFunction> barrier = history.acceptsAny() ? wide(history) : List.of();
    Comparator<double[]> inside =
        Comparator.comparing(x -> barrier.stream().allMatch(border -> border.value(x) <= 0));
    return Stream.generate(() -> history.space().randomPoint(random))
        .limit(CANDIDATES)
        .max(inside.thenComparingDouble(x -> Vectors.clearance(x, taken)))
        .orElseThrow();
  }

  /**
   * Returns the constraint that keeps away from the rejected ones among the samples; none if there
   * are none.
   *
   * @param coordinates maps a point of the scaled box to the coordinates of the constraint
   */
  public static List<SmoothFunction> around(
      History history, List<Sample> samples, UnaryOperator<double[]> coordinates) {
    if (history.rejected().isEmpty() || samples.stream().allMatch(history::accepts)) {
      return List.of();
    }
    RbfCentres centres = new RbfCentres(samples.stream().map(Sample::x).map(coordinates).toList());
    double[] labels =
        samples.stream().mapToDouble(sample -> history.accepts(sample) ? -1 : 1).toArray();
    return List.of(
        new RbfInterpolator(centres, CONE, PolynomialTail.linear(history.dimension()))
            .fit(labels)
            .affine(1, -BORDER));
  }

  /** Returns that constraint for the whole box. */
  public static List<SmoothFunction> wide(History history) {
    return history.rejected().isEmpty()
        ? List.of()
        : around(
            history,
            Subsample.of(history.samples(), history.best().x(), history.capacity()),
            x -> x);
  }
}
