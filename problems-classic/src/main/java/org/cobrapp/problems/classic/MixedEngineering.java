package org.cobrapp.problems.classic;

import java.util.List;
import java.util.Map;
import org.cobrapp.jmetal.problem.Suite;

/**
 * Designs from parts as they are sold, numbered from 1: the ten-bar truss and the 25-bar tower,
 * each from a catalogue of sections, and the pressure vessel with plates in steps. An instance is a
 * random start.
 *
 * @since 0.2
 */
public final class MixedEngineering {
  private MixedEngineering() {}

  /** Returns the suite, whose ids are like {@code mixed-engineering_ten-bar-truss_i01}. */
  public static Suite suite() {
    return new FixedSizeSuite(
        "mixed-engineering",
        Map.of(),
        List.of(
            TrussDesigns.catalogueTenBar(),
            TrussDesigns.catalogueTower(),
            TextbookDesigns.steppedVessel()));
  }
}
