package org.cobrapp.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cobrapp.internal.history.Sample;

/**
 * An algorithm at work on a history. It plans once for each sample and then learns from it;
 * proposing a point changes nothing. That is why telling a run's history to a new optimizer resumes
 * it exactly.
 */
public interface Search {
  /** Fits and chooses the models for the next step. The history accepts some sample. */
  Step plan(RandomGenerator random);

  /** A planned step. It may propose several points, and learns from one. */
  interface Step {
    /** Returns a point of the scaled box to evaluate, away from those that are being evaluated. */
    double[] propose(List<double[]> pending, RandomGenerator random);

    /** Returns the sample that this step would rather evaluate again, where the user allows it. */
    default Optional<Sample> replicate() {
      return Optional.empty();
    }

    /** Learns from the sample just added to the history, whether or not this step proposed it. */
    void learn();
  }
}
