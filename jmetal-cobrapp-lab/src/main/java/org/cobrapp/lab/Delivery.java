package org.cobrapp.lab;

import java.util.List;
import org.cobrapp.task.Evaluation;

/** Follows a run's evaluations, and tells which designs the algorithm would deliver when. */
interface Delivery {
  /**
   * An evaluation, numbered from 1.
   *
   * @param seen as the algorithm got it, with any noise
   */
  record Observation(int number, Evaluation seen, Evaluation truth) {}

  void add(Observation observation);

  /** Returns the truly feasible ones among the designs of a run that has ended. */
  List<StoredRun.Design> designs(int evaluations);
}
