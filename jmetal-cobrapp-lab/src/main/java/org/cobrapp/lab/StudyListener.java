package org.cobrapp.lab;

/** Hears of a study's progress, on the thread that runs the study. */
public interface StudyListener {
  /** Called at the start, when {@code done} counts the stored runs, and after each run. */
  default void progressed(int done, int total) {}

  /** Called when a run has crashed. The other runs go on. */
  default void crashed(String run, Throwable cause) {}

  /** Called with something that the study leaves out, sets aside or mixes. */
  default void warned(String message) {}
}
