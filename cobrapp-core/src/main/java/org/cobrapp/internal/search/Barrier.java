package org.cobrapp.internal.search;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Smooth;
import org.cobrapp.internal.surrogate.Centres;
import org.cobrapp.internal.surrogate.Interpolator;
import org.cobrapp.internal.surrogate.Tail;
import org.cobrapp.surrogate.Kernel;

/**
 * Learns where samples are rejected: where they fail, give a penalty value or break a pass-or-fail
 * constraint. It is a model apart, so that the outputs' models see no jump and no invented value.
 */
public final class Barrier {
  /**
   * The border's height between −1 (accepted) and 1 (rejected): lower is safer, higher gets nearer.
   */
  private static final double BORDER = -0.3;

  /** Nearly a cone, which does not overshoot at a jump as a cubic does. */
  private static final Kernel CONE = Kernel.multiquadric(1e-3);

  private Barrier() {}

  /**
   * Returns the constraint that keeps away from the rejected ones among the samples; none if there
   * are none.
   *
   * @param coordinates maps a point of the scaled box to the coordinates of the constraint
   */
  public static List<Smooth> around(
      History history, List<Sample> samples, UnaryOperator<double[]> coordinates) {
    if (samples.stream().allMatch(history::accepts)) {
      return List.of();
    }
    Centres centres = new Centres(samples.stream().map(Sample::x).map(coordinates).toList());
    double[] labels =
        samples.stream().mapToDouble(sample -> history.accepts(sample) ? -1 : 1).toArray();
    return List.of(new Interpolator(centres, CONE, Tail.LINEAR).fit(labels).affine(1, -BORDER));
  }
}
