package org.cobrapp.internal.search.cobra;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.ScaledBox;

/** What the initial design says about the problem's scales. */
final class DesignCalibration {
  /**
   * Distances to keep from evaluated points, as shares of the box's side: exploring, then refining.
   */
  private static final double[] LONG_CYCLE = {0.3, 0.05, 0.001, 0.0005, 0};

  private static final double[] SHORT_CYCLE = {0.001, 0};

  /** An objective with a wider range is steep: far points would spoil its model. */
  private static final double STEEP = 1e3;

  /** Constraints whose ranges differ by more are brought to the same. */
  private static final double UNEVEN = 1e3;

  /** The equalities' band narrows by this factor a step, down to {@link #NARROWEST_BAND}. */
  private static final double BAND_SHRINKAGE = 1.5;

  private static final double NARROWEST_BAND = 1e-7;

  private final double objectiveRange;
  private final double[] cycle;
  private final double[] units;
  private final double firstBand;

  DesignCalibration(History history, Set<Adjustment> adjustments) {
    List<Sample> design = history.usable();
    objectiveRange = Vectors.range(Sample.outputs(design, 0));
    cycle =
        adjustments.contains(Adjustment.SHORT_CYCLE) && objectiveRange > STEEP
            ? SHORT_CYCLE
            : LONG_CYCLE;
    double[] ranges =
        Vectors.of(history.constraints().size(), i -> Vectors.range(Sample.outputs(design, i + 1)));
    DoubleSummaryStatistics spread =
        Arrays.stream(ranges).filter(range -> range > 0).summaryStatistics();
    boolean scale =
        adjustments.contains(Adjustment.CONSTRAINT_SCALING)
            && spread.getMax() > UNEVEN * spread.getMin();
    // Margins are absolute, so even without scaling they would swallow a constraint of tiny range.
    units =
        Vectors.of(
            ranges.length,
            i -> ranges[i] >= Double.MIN_NORMAL && (scale || ranges[i] < 1) ? ranges[i] : 1);
    firstBand = Vectors.median(design.stream().mapToDouble(Sample::violation).toArray());
  }

  double objectiveRange() {
    return objectiveRange;
  }

  /** Returns what a constraint is divided by. */
  double unit(int constraint) {
    return units[constraint];
  }

  /** Returns the distance, in the scaled box, that a step keeps from evaluated points. */
  double distance(int step) {
    return ScaledBox.SIDE * cycle[step % cycle.length];
  }

  /** Returns how far a step's equalities may miss 0, in their own scale. */
  double band(int step) {
    return Math.max(NARROWEST_BAND, firstBand / Math.pow(BAND_SHRINKAGE, step));
  }
}
