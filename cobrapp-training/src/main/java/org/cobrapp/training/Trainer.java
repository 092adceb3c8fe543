package org.cobrapp.training;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import org.cobrapp.internal.network.QNetwork;

/** A {@link Learner} at work on a {@link TrainingSetup}. */
interface Trainer {
  Learner learner();

  /** Returns its settings in words, for a policy's notes and to tell checkpoints apart. */
  Map<String, String> notes();

  int runsInAnEpoch();

  /** Learns from one run on each problem, and returns the epoch's mean return. */
  double playEpoch(int epoch, Runnable afterRun) throws IOException;

  /**
   * Returns what has been learned so far.
   *
   * @throws org.cobrapp.task.InvalidInputException if that is nothing
   */
  QNetwork network();

  void write(DataOutputStream out) throws IOException;

  /** Puts a new trainer into the state that {@link #write} wrote. */
  void read(DataInputStream in) throws IOException;
}
