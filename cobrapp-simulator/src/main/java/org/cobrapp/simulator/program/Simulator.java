package org.cobrapp.simulator.program;

import java.nio.file.Path;

/** Evaluates points. With several workers, it is called from several threads at once. */
@FunctionalInterface
public interface Simulator {
  /**
   * Returns the objective and then each constraint's output, in the problem's own units.
   *
   * @param scratch this evaluation's own folder, which is kept
   * @throws CannotStartException if no point could be evaluated; the run ends, and no budget is
   *     spent
   * @throws InterruptedException if the thread is interrupted; the point is evaluated when the run
   *     resumes
   * @throws Exception if the evaluation fails; it is recorded as failed
   */
  double[] simulate(double[] point, Path scratch) throws Exception;
}
