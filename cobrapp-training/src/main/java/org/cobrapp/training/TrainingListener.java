package org.cobrapp.training;

/** Hears of a training's progress. */
public interface TrainingListener {
  /** Called after each run, with the runs made so far and the runs in all. */
  default void progressed(int done, int total) {}

  /** Called after each epoch, numbered from 1, with its {@linkplain Training#run() mean return}. */
  default void epochFinished(int epoch, double meanReturn) {}
}
