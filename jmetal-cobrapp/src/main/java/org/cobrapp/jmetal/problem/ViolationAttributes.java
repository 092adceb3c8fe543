package org.cobrapp.jmetal.problem;

import java.util.Arrays;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.ConstraintHandling.PRECOMPUTED;

/**
 * A violation that a problem reports through the setters of {@link ConstraintHandling}. In jMetal
 * it overrules the solution's constraints.
 */
final class ViolationAttributes {
  /** Two sums of the same violations differ by less than this share. */
  private static final double ROUNDING = 1e-9;

  private ViolationAttributes() {}

  /** Returns whether the attributes say something else than the solution's constraints. */
  static boolean overrule(Solution<?> solution) {
    if (Arrays.stream(PRECOMPUTED.values()).noneMatch(solution.attributes()::containsKey)) {
      return false;
    }
    double listed = -Arrays.stream(solution.constraints()).filter(value -> value < 0).sum();
    return !(Math.abs(violation(solution) - listed) <= ROUNDING * listed);
  }

  /**
   * Returns a value g for each constraint: the whole violation for the first, and 0 for the rest.
   */
  static double[] asConstraints(Solution<?> solution, String problem) {
    if (solution.constraints().length == 0) {
      throw new InvalidInputException(
          "Problem '%s' reports a violation through ConstraintHandling, but declares no constraint; set numberOfConstraints and fill constraints()"
              .formatted(problem));
    }
    double[] values = new double[solution.constraints().length];
    values[0] = violation(solution);
    return values;
  }

  static void remove(Solution<?> solution) {
    Arrays.stream(PRECOMPUTED.values()).forEach(solution.attributes()::remove);
  }

  /** Some of jMetal's own problems give it a positive sign, and others a negative one. */
  private static double violation(Solution<?> solution) {
    if (!solution.attributes().containsKey(PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS)) {
      return Math.abs(ConstraintHandling.overallConstraintViolationDegree(solution));
    }
    int count = ConstraintHandling.numberOfViolatedConstraints(solution);
    double degree = Math.abs(ConstraintHandling.overallConstraintViolationDegree(solution));
    if (count == 0) {
      return 0;
    }
    return degree == 0 ? count : degree;
  }
}
