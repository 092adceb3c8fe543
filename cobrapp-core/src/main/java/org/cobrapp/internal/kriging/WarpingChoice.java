package org.cobrapp.internal.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.math.Vectors;

/**
 * Chooses between an output's linear scale and its logarithms, by likelihood. The pole is sought
 * too, since a user may have subtracted a limit from a stress. Costs are in units of −2 ln L.
 */
public final class WarpingChoice {
  /** The handicap of the logarithm of the response itself... */
  private static final double NATURAL_POLE = 1;

  /** ... and of one whose pole is fitted. */
  private static final double FITTED_POLE = 6;

  /**
   * The least distance of a fitted pole from the values, over their median's. A nearer one would
   * win by fitting an objective's best values, which are often tied, and no others.
   */
  private static final double OBJECTIVE_CLEARANCE = 0.3;

  private static final double CONSTRAINT_CLEARANCE = 0.003;

  /** With a pole that is more ranges away, the logarithm is about linear. */
  private static final double FARTHEST = 3;

  /** The logarithm of the pole's distance is tried at so many steps, which are then halved. */
  private static final int STEPS = 6;

  private static final int HALVINGS = 8;

  private final Warping linear;
  private final double naturalPole;
  private final double clearance;

  /** The least and the greatest of the values and the origin, on the linear scale. */
  private final double low;

  private final double high;

  private WarpingChoice(double[] values, double origin, double zero, double clearance) {
    double range = Vectors.range(values);
    linear = new Warping(origin, range >= Double.MIN_NORMAL ? range : 1, OutputScale.LINEAR);
    naturalPole = linear.modelled(zero);
    this.clearance = clearance;
    DoubleSummaryStatistics all = Arrays.stream(linear.modelled(values)).summaryStatistics();
    low = Math.min(0, all.getMin());
    high = Math.max(0, all.getMax());
  }

  /** Returns the choice among the warpings that admit all these values of an objective. */
  public static WarpingChoice ofObjective(double[] values) {
    return new WarpingChoice(values, Vectors.median(values), 0, OBJECTIVE_CLEARANCE);
  }

  /** Returns it for a constraint's excesses, given the one at which its response is 0. */
  public static WarpingChoice ofConstraint(double[] excesses, double zero) {
    return new WarpingChoice(excesses, 0, zero, CONSTRAINT_CLEARANCE);
  }

  public Warping linear() {
    return linear;
  }

  /** Returns the warping under which the values at a system's points are likeliest. */
  Warping likeliest(KrigingSystem system, double[] values) {
    List<Warping> warpings = new ArrayList<>(List.of(linear));
    if (naturalPole < low || naturalPole > high) {
      warpings.add(logarithm(naturalPole));
    }
    for (int side : new int[] {1, -1}) {
      fitted(system, values, side).ifPresent(warpings::add);
    }
    return warpings.get(
        Vectors.argMin(Vectors.of(warpings.size(), k -> cost(system, values, warpings.get(k)))));
  }

  /** Returns the system's surprise, with the warping's Jacobian and handicap. */
  double cost(KrigingSystem system, double[] values, Warping warping) {
    double[] modelled = warping.modelled(values);
    double stretch = warping.slope(Arrays.stream(modelled).average().orElseThrow()) / linear.unit();
    double handicap = warping.scale().pole() == naturalPole ? NATURAL_POLE : FITTED_POLE;
    return system.surprise(modelled)
        + 2 * system.freedom() * Math.log(stretch)
        + (warping.scale().isLinear() ? 0 : handicap);
  }

  /** Returns the likeliest logarithm with its pole on one side, unless that is far away. */
  private Optional<Warping> fitted(KrigingSystem system, double[] values, int side) {
    double edge = side > 0 ? low : high;
    double median =
        Vectors.median(
            Arrays.stream(linear.modelled(values)).map(v -> (float) v).distinct().toArray());
    double nearest = Math.log(clearance * Math.abs(median - edge));
    if (!Double.isFinite(nearest)) {
      return Optional.empty();
    }
    double stride = (Math.log(FARTHEST * (high - low)) - nearest) / STEPS;
    DoubleFunction<Warping> at = step -> logarithm(edge - side * Math.exp(nearest + step * stride));
    double[] costs = Vectors.of(STEPS + 1, step -> cost(system, values, at.apply(step)));
    int first = Vectors.argMin(costs);
    if (first == STEPS) {
      return Optional.empty();
    }
    double best = first;
    double least = costs[first];
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double move = Math.scalb(1.0, -halving);
      for (double step : new double[] {best - move, best + move}) {
        double cost = step < 0 ? least : cost(system, values, at.apply(step));
        if (cost < least) {
          least = cost;
          best = step;
          break;
        }
      }
    }
    return Optional.of(at.apply(best));
  }

  private Warping logarithm(double pole) {
    return new Warping(
        linear.origin(), linear.unit(), new OutputScale(pole < 0 ? 1 : -1, pole, true));
  }
}
