package org.cobrapp.problems.classic;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobrapp.jmetal.problem.ConstrainedProblem;
import org.cobrapp.jmetal.problem.Suite;

/**
 * Sixteen constrained problems with two or three objectives, each with a reference front. The
 * subset {@code train}, 1 to 5, is for tuning, and {@code test} only reports. An instance is a
 * random start.
 *
 * @since 0.2
 */
public final class Fronts {
  private Fronts() {}

  /** Returns the suite, whose ids are like {@code fronts_bnh_i01}. */
  public static Suite suite() {
    return new FixedSizeSuite(
        "fronts",
        Map.of(
            "train", List.of(1, 2, 3, 4, 5), "test", IntStream.rangeClosed(6, 16).boxed().toList()),
        List.of(
            FrontFunctions.bnh(),
            FrontFunctions.tnk(),
            FrontDesigns.discBrake(),
            FrontFunctions.mw3(),
            FrontDesigns.ship(),
            FrontFunctions.srn(),
            FrontFunctions.cexp(),
            FrontFunctions.ctp1(),
            FrontDesigns.twoBarTruss(),
            FrontDesigns.weldedBeam(),
            FrontFunctions.osy(),
            FrontFunctions.c3dtlz4(),
            FrontFunctions.mw2(),
            FrontFunctions.mw14(),
            FrontDesigns.carSide(),
            FrontDesigns.speedReducer()));
  }

  /**
   * Returns a problem.
   *
   * @param number 1 to 16
   * @param instance 1 or more
   * @throws org.cobrapp.task.InvalidInputException if one is out of range
   */
  public static ConstrainedProblem of(int number, int instance) {
    return suite().problem(number, 0, instance);
  }
}
