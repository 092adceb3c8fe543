package org.cobrapp.problems.classic;

import java.util.List;
import java.util.Map;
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
    return new FixedSizeSuite(
        "cec2006",
        Map.of(),
        List.of(
            CecG01ToG13.g01(),
            CecG01ToG13.g02(),
            CecG01ToG13.g03(),
            CecG01ToG13.g04(),
            CecG01ToG13.g05(),
            CecG01ToG13.g06(),
            CecG01ToG13.g07(),
            CecG01ToG13.g08(),
            CecG01ToG13.g09(),
            CecG01ToG13.g10(),
            CecG01ToG13.g11(),
            CecG01ToG13.g12(),
            CecG01ToG13.g13(),
            CecG14ToG24.g14(),
            CecG14ToG24.g15(),
            CecChemicalProcesses.g16(),
            CecG14ToG24.g17(),
            CecG14ToG24.g18(),
            CecG14ToG24.g19(),
            CecChemicalProcesses.g20(),
            CecChemicalProcesses.g21(),
            CecChemicalProcesses.g22(),
            CecChemicalProcesses.g23(),
            CecG14ToG24.g24()));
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
