package org.cobrapp.problems.classic;

import java.util.List;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;

/**
 * G01 to G24 of Liang et al., "Problem Definitions and Evaluation Criteria for the CEC 2006 Special
 * Session on Constrained Real-Parameter Optimization". An instance is a random start. Equalities
 * have the tolerance 1e-4. G20 has no known feasible point.
 */
public final class Cec2006 {
  private Cec2006() {}

  /** Returns the suite. */
  public static Suite suite() {
    return new Catalogue(
        "cec2006",
        List.of(
            CecEarly.g01(),
            CecEarly.g02(),
            CecEarly.g03(),
            CecEarly.g04(),
            CecEarly.g05(),
            CecEarly.g06(),
            CecEarly.g07(),
            CecEarly.g08(),
            CecEarly.g09(),
            CecEarly.g10(),
            CecEarly.g11(),
            CecEarly.g12(),
            CecEarly.g13(),
            CecLate.g14(),
            CecLate.g15(),
            CecProcesses.g16(),
            CecLate.g17(),
            CecLate.g18(),
            CecLate.g19(),
            CecProcesses.g20(),
            CecProcesses.g21(),
            CecProcesses.g22(),
            CecProcesses.g23(),
            CecLate.g24()));
  }

  /**
   * Returns a problem, such as {@code cec2006_g06_i01}.
   *
   * @param number 1 to 24
   * @param instance 1 or more
   * @throws InvalidInputException if one is out of range
   */
  public static ConstrainedProblem of(int number, int instance) {
    return suite().problem(number, 0, instance);
  }
}
