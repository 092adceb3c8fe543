package org.cobrapp.simulator.internal.dispatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;

/**
 * The failures since the last trial that worked, and whether they are the points' fault or an
 * outage's. Repeating a point that worked tells which.
 *
 * @param longestBefore the longest such row that the run has recovered from
 * @param working the latest trial that succeeded, at a point that the problem allows
 */
record FailureStreak(List<TrialRecord> failures, int longestBefore, Optional<TrialRecord> working) {
  /** Fewer failures in a row are common where a search explores, and a repeat costs budget. */
  private static final int SUSPICIOUS = 10;

  /** So many suffice for the budget's last evaluation to be the repeat. */
  private static final int SUSPICIOUS_AT_THE_END = 3;

  /** So many need no repeat, where an amendment has left no point to repeat. */
  private static final int HOPELESS = 20;

  /** Goes by the trials' numbers, since with several workers a slow success may end late. */
  static FailureStreak of(RunRecord run) {
    List<TrialRecord> failures = new ArrayList<>();
    int longest = 0;
    Deque<TrialRecord> succeeded = new ArrayDeque<>();
    for (TrialRecord trial :
        run.finished().stream().sorted(Comparator.comparing(TrialRecord::trial)).toList()) {
      if (trial.isUnexplainedFailure(run.problem())) {
        failures.add(trial);
      } else {
        longest = Math.max(longest, failures.size());
        failures.clear();
        succeeded.push(trial);
      }
    }
    Optional<TrialRecord> working =
        succeeded.stream()
            .filter(trial -> trial.state() == State.OK || trial.state() == State.INCOMPLETE)
            .filter(run::allows)
            .findFirst();
    return new FailureStreak(succeeded.isEmpty() ? List.of() : failures, longest, working);
  }

  /** Returns the trial to repeat now, if the failures are more than this run has shown so far. */
  Optional<TrialRecord> toRepeat(int unusedBudget) {
    int enough =
        unusedBudget == 1
            ? Math.max(SUSPICIOUS_AT_THE_END, longestBefore + 1)
            : Math.max(SUSPICIOUS, 2 * longestBefore);
    return working.filter(trial -> failures.size() >= enough);
  }

  /** Returns whether the simulator is down, so that the failures say nothing of their points. */
  boolean isOutage() {
    if (working.isEmpty()) {
      return failures.size() >= HOPELESS
          && failures.stream().allMatch(t -> t.outputs().length == 0);
    }
    return failures.size() > SUSPICIOUS_AT_THE_END
        && failures.stream().anyMatch(failure -> failure.key().equals(working.get().key()));
  }
}
