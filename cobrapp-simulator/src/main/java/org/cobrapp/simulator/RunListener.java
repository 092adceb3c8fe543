package org.cobrapp.simulator;

/** Hears how a run goes. Later versions may add methods, each with a default. */
public interface RunListener {
  /** Called when optimizing begins, and after each result is stored. */
  default void progressed(Summary soFar) {}

  /**
   * Called with something that the user should know, though the run goes on; perhaps from a
   * worker's thread.
   */
  default void warned(String message) {}
}
