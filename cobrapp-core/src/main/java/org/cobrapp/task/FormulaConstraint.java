package org.cobrapp.task;

import java.io.Serializable;

/**
 * A limit on a formula. No point that breaks it is proposed, and outcomes hold no value for it.
 *
 * @param limit the name, and what the formula's value must meet
 * @param formula the response; a point where it is not finite breaks the constraint
 * @since 0.2
 */
public record FormulaConstraint(Constraint limit, Formula formula) implements Serializable {
  /** Returns whether a point meets this constraint. */
  public boolean holds(double[] point) {
    double value = formula.at(point.clone());
    return Double.isFinite(value) && limit.violation(value) == 0;
  }

  @Override
  public String toString() {
    return limit.toString();
  }
}
