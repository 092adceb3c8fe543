package org.cobrapp.analysis;

/**
 * One side of a constraint or of a variable's range.
 *
 * @param index the position in the task's list of that kind
 * @param name the constraint's or the variable's; for a linear constraint, its text
 * @param limit where the side is; for an equality, at the edge of its tolerance
 * @param isLower whether values must be at least the limit
 * @since 0.2
 */
public record Boundary(Kind kind, int index, String name, double limit, boolean isLower) {
  /** What a boundary limits. */
  public enum Kind {
    /** An output of the black box. */
    CONSTRAINT,
    /** A formula. */
    FORMULA,
    /** The sum of a linear constraint. */
    LINEAR,
    /** A variable. */
    BOUND
  }

  @Override
  public String toString() {
    return kind == Kind.LINEAR ? name : name + (isLower ? " >= " : " <= ") + limit;
  }
}
