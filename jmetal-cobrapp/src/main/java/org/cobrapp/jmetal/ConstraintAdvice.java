package org.cobrapp.jmetal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** Notices a problem that reports its constraints in a way that spoils the result. */
final class ConstraintAdvice {
  private ConstraintAdvice() {}

  /** Returns a warning, given the solutions of a run. */
  static Optional<String> of(List<DoubleSolution> solutions) {
    double[] values =
        solutions.stream()
            .flatMapToDouble(solution -> Arrays.stream(solution.constraints()))
            .filter(Double::isFinite)
            .toArray();
    long zeros = Arrays.stream(values).filter(value -> value == 0).count();
    if (zeros == 0 || Arrays.stream(values).anyMatch(value -> value < 0)) {
      return Optional.empty();
    }
    if (zeros < values.length) {
      return Optional.of(
          "No constraint was ever negative, and some were exactly 0. jMetal takes a positive value for feasible; if it means a violation, as in jMetal's CRE problems, negate it");
    }
    return solutions.stream()
        .filter(s -> Double.isFinite(s.objectives()[0]) && !ConstraintHandling.isFeasible(s))
        .findAny()
        .map(
            s ->
                "The problem reports only the size of its violation, through ConstraintHandling. Fill constraints() with signed values, and the search will find the border much sooner");
  }
}
