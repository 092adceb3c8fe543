package org.cobrapp.training;

import java.nio.file.Path;
import java.util.Optional;

/**
 * How a policy's network learns.
 *
 * @since 0.2
 */
public enum Learner {
  /**
   * Tries every model from the same state of a run, and learns which gained most. The problems need
   * known optima, and are evaluated several times as often as by Q-learning. The shipped policy of
   * COBRA++ was trained so.
   */
  ROLLOUTS(3, 150),

  /** Deep Q-learning from each step's {@link Reward}, as in the COBRA++ paper. */
  Q_LEARNING(10, 200);

  final int epochs;
  final int budget;

  Learner(int epochs, int budget) {
    this.epochs = epochs;
    this.budget = budget;
  }

  /** Returns the learner that wrote a checkpoint; nothing if the file is missing, or is none. */
  public static Optional<Learner> ofCheckpoint(Path file) {
    return Checkpoint.learnerOf(file);
  }
}
