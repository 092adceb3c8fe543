package org.cobrapp.simulator.program;

import java.nio.file.Path;
import java.util.function.Predicate;

/** Evaluates points. With several workers, it is called from several threads at once. */
@FunctionalInterface
public interface Simulator {
  /**
   * Returns the objectives and then each constraint's output, in the problem's own units. Those
   * with a formula are left out, and NaN stands for one that is unknown.
   *
   * @param scratch this evaluation's own folder, which is kept
   * @throws CannotStartException if no point could be evaluated; the run ends, and no budget is
   *     spent
   * @throws InterruptedException if the thread is interrupted; the point is evaluated when the run
   *     resumes
   * @throws Exception if the evaluation fails; it is recorded as failed
   */
  double[] simulate(double[] point, Path scratch) throws Exception;

  /**
   * Evaluates a point as {@link #simulate} does, and tells where the outputs were found.
   *
   * @since 0.2
   */
  default Simulation run(double[] point, Path scratch) throws Exception {
    return Simulation.of(simulate(point, scratch));
  }

  /**
   * Returns the point to evaluate and to record in the place of a proposed one. It differs where
   * the simulator takes fewer digits, and it too is allowed by the problem.
   *
   * @param isNew whether a point has not been handed out yet
   * @since 0.2
   */
  default double[] asWritten(double[] point, Predicate<double[]> isNew) {
    return point;
  }

  /**
   * Returns text that changes when this simulator is changed, as far as it can tell. A run takes
   * over a checked evaluation only from the same simulator.
   *
   * @since 0.2
   */
  default String fingerprint() {
    return "";
  }
}
