package org.cobrapp.analysis;

import java.util.List;
import java.util.Optional;
import org.cobrapp.task.Variable;

/**
 * What the models predict when one variable moves, and the others stay as in the design.
 *
 * @param importance its share, from 0 to 1, in what a move of a tenth of each variable's range does
 *     to the objective and to the constraints that have a price
 * @param below how far it may fall; nothing for choices, which have no order
 * @param above how far it may rise; nothing for choices
 * @param slice predictions by rising value, up to a quarter of the range on each side, or for each
 *     choice
 * @since 0.2
 */
public record Sensitivity(
    Variable variable,
    double importance,
    Optional<Leeway> below,
    Optional<Leeway> above,
    List<Prediction> slice) {
  /** The share of the objective whose loss ends a leeway. */
  public static final double TOLERATED_LOSS = 0.01;

  /**
   * The farthest value on one side at which no limit breaks, and at most 1% is lost.
   *
   * @param endedBy the boundary beyond it; nothing where the loss ends it
   */
  public record Leeway(double value, Optional<Boundary> endedBy) {}

  /**
   * The design with another value of the variable.
   *
   * @param error the standard error of the objective, from how much models of fewer evaluations
   *     disagree
   * @param broken the boundary that it breaks most, if any
   */
  public record Prediction(
      double value, double objective, double error, Optional<Boundary> broken) {}
}
