package org.cobrapp.internal.search.front;

import java.util.List;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Constraint;

/**
 * One side of a constraint, on its model's scale. An equality has two.
 *
 * @param widest the greatest margin, which ends in the middle of an equality's band
 * @param allowance the excess that still counts as success
 */
record ModelledLimit(OutputModel model, SmoothFunction excess, double widest, double allowance) {
  /** The scale of Student's distribution over the model's error: this gives them one variance. */
  private static final double SPREAD = 0.7;

  /** The solver may end this far outside a limit, however exact its model is. */
  private static final double RESOLUTION = 1e-7;

  /** The margins that are weighed, in spreads. */
  private static final double[] MARGINS = {-0.5, 0, 0.5, 1, 1.5, 2, 3, 4, 6, 10, 20};

  /**
   * While nothing is feasible, a step succeeds if it keeps this share of the least excess so far.
   * The chance to meet the limit itself would lead only to where the model knows least.
   */
  private static final double PROGRESS = 0.9;

  /** Returns a constraint's sides. */
  static List<ModelledLimit> of(Constraint constraint, OutputModel model) {
    double upper = model.warping().modelled(constraint.tolerance());
    if (!constraint.isEquality()) {
      return List.of(new ModelledLimit(model, model.mean(), Double.POSITIVE_INFINITY, 0));
    }
    double lower = model.warping().modelled(-constraint.tolerance());
    return List.of(
        new ModelledLimit(model, model.mean().affine(1, -upper), (upper - lower) / 2, 0),
        new ModelledLimit(model, model.mean().affine(-1, lower), (upper - lower) / 2, 0));
  }

  /** Returns this limit for a run whose least violating place is x. */
  ModelledLimit easedFor(double[] x) {
    return new ModelledLimit(model, excess, widest, PROGRESS * Math.max(0, excess.value(x)));
  }

  /** Returns the scale of what an evaluation at x may differ from the model by. */
  double spread(double[] x) {
    return SPREAD * Math.hypot(model.error().value(x), model.noise())
        + RESOLUTION * Vectors.norm(excess.gradient(x));
  }

  /** Returns −ln of the probability of success at x. */
  double risk(double[] x) {
    return -Math.log(StudentT.below((allowance - excess.value(x)) / spread(x)));
  }

  /** Returns that risk beyond the border's own, for a point that may still move so far. */
  double riskWithin(double[] x, double distance) {
    double beyond = excess.value(x) - allowance;
    if (beyond <= 0) {
      return 0;
    }
    double reach = spread(x) + distance * Vectors.norm(excess.gradient(x));
    return -Math.log(2 * StudentT.below(-beyond / reach));
  }

  /** Returns a margin of so many spreads at x. */
  double margin(double[] x, double spreads) {
    return Math.min(widest, spreads * spread(x));
  }

  /**
   * Returns the margin at x that gives the most gain times chance.
   *
   * @param price what a margin of 1 costs in the logarithm of the gain
   */
  double bestMargin(double[] x, double price) {
    double each = price * spread(x);
    double[] losses =
        Vectors.of(MARGINS.length, k -> each * MARGINS[k] - Math.log(StudentT.below(MARGINS[k])));
    return margin(x, MARGINS[Vectors.argMin(losses)]);
  }
}
