package org.cobrapp.internal.search.trust;

import org.cobrapp.internal.history.History;
import org.cobrapp.internal.search.trust.local.LocalSearch;

/**
 * Says when the leader's centre is searched again with a wide radius. The outputs of a solver that
 * breaks down tend to jump too, and a narrow search stays on one side of a jump for good.
 */
final class RestartSchedule {
  /** Evaluations for each variable between restarts, and after the last: fewer polish less. */
  private static final int PAUSE = 3;

  private final History history;

  /** The size of the history from which the next restart may come. */
  private int next;

  RestartSchedule(History history) {
    this.history = history;
  }

  /** Returns whether a restart is due, and if so counts it as made. */
  boolean take(LocalSearch leader) {
    int after = history.size() + PAUSE * history.dimension();
    boolean due =
        !history.rejected().isEmpty()
            && leader.isNarrow()
            && history.size() >= next
            && after < history.budget();
    next = due ? after : next;
    return due;
  }
}
