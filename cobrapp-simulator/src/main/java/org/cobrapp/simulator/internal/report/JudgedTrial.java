package org.cobrapp.simulator.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Evaluation;

/**
 * A trial that cost budget, as the present problem judges it.
 *
 * @param number its place in the order of the results, from 1
 */
record JudgedTrial(int number, TrialRecord trial, Kind kind, double violation) {
  /** What came of a trial, with the colour and the corners of its mark. */
  enum Kind {
    FEASIBLE("feasible", 0x0072b2, 10),
    INFEASIBLE("infeasible", 0xe69f00, 3),
    PARTIAL("partial", 0xcc79a7, 4),
    FAILED("failed", 0x000000, 4),
    /** An amendment has left it incomplete, outdated or out of bounds. */
    SUPERSEDED("superseded", 0x999999, 4);

    final String word;
    final int colour;
    final int corners;

    Kind(String word, int colour, int corners) {
      this.word = word;
      this.colour = colour;
      this.corners = corners;
    }
  }

  static List<JudgedTrial> of(RunRecord run) {
    List<JudgedTrial> all = new ArrayList<>();
    run.finished().forEach(trial -> all.add(of(all.size() + 1, trial, run.problem())));
    return all;
  }

  private static JudgedTrial of(int number, TrialRecord trial, Problem problem) {
    if (trial.lacksOutputs()) {
      return new JudgedTrial(
          number, trial, trial.isPartial(problem) ? Kind.PARTIAL : Kind.FAILED, 0);
    }
    if (trial.state() != TrialRecord.State.OK) {
      return new JudgedTrial(number, trial, Kind.SUPERSEDED, 0);
    }
    Evaluation evaluation = trial.evaluation(problem);
    Kind judged = evaluation.isFeasible() ? Kind.FEASIBLE : Kind.INFEASIBLE;
    return new JudgedTrial(
        number, trial, evaluation.isAllowed() ? judged : Kind.SUPERSEDED, evaluation.violation());
  }

  /** Returns whether it has every output of the present problem, which allows its point. */
  boolean succeeded() {
    return kind == Kind.FEASIBLE || kind == Kind.INFEASIBLE;
  }
}
