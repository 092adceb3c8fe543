package org.cobrapp.problems.classic;

import java.util.List;
import java.util.Map;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;
import org.cobrapp.task.InvalidInputException;

/**
 * Nine design problems, numbered from 1: the pressure vessel, the same with plates in steps of 1/16
 * inch, the welded beam, the tension spring, the speed reducer, the three-bar truss, the ten-bar
 * truss, the 25-bar tower and the stepped cantilever. Each states its limits. An instance is a
 * random start.
 */
public final class Engineering {

  private Engineering() {}

  /** Returns the suite. */
  public static Suite suite() {
    return new FixedSizeSuite(
        "engineering",
        Map.of("train", List.of(1, 2, 3, 4, 5, 6), "test", List.of(7, 8, 9)),
        List.of(
            TextbookDesigns.vessel(),
            TextbookDesigns.integerVessel(),
            TextbookDesigns.weldedBeam(),
            TextbookDesigns.spring(),
            TextbookDesigns.speedReducer(),
            TextbookDesigns.threeBarTruss(),
            TrussDesigns.tenBar(),
            TrussDesigns.tower(),
            TextbookDesigns.steppedCantilever()));
  }

  /**
   * Returns a problem, such as {@code engineering_welded-beam_i01}.
   *
   * @param number 1 to 9
   * @param instance 1 or more
   * @throws InvalidInputException if one is out of range
   */
  public static ConstrainedProblem of(int number, int instance) {
    return suite().problem(number, 0, instance);
  }
}
