package org.cobrapp.simulator.internal;

import java.util.Arrays;
import java.util.Locale;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;

/**
 * A trial in its user's terms: pending, failed or with outputs.
 *
 * @param outputs none unless it succeeded
 * @param note why it failed, or a remark
 */
@SuppressWarnings("ArrayRecordComponent")
public record TrialRecord(
    int trial, State state, double[] point, double[] outputs, double seconds, String note) {
  /** How far a trial has come. */
  public enum State {
    PENDING,
    OK,
    FAILED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static TrialRecord pending(int trial, double[] point) {
    return new TrialRecord(trial, State.PENDING, point, new double[0], 0, "");
  }

  public TrialRecord failed(String reason, double took) {
    return new TrialRecord(
        trial,
        State.FAILED,
        point,
        new double[0],
        took,
        Texts.shortened(reason.replaceAll("\\p{Cntrl}+", " ").strip()));
  }

  /** Returns this trial with its outputs, or failed if the problem cannot take them. */
  public TrialRecord answered(Problem problem, double[] values, double took, String remark) {
    return problem
        .outcome(values)
        .failure()
        .map(reason -> failed(reason, took))
        .orElseGet(
            () ->
                new TrialRecord(
                    trial,
                    State.OK,
                    point,
                    Arrays.stream(values).map(value -> value + 0.0).toArray(),
                    took,
                    remark));
  }

  public TrialRecord numbered(int number) {
    return new TrialRecord(number, state, point, outputs, seconds, note);
  }

  public Evaluation evaluation(Problem problem) {
    return Evaluation.of(
        problem.task(), point, state == State.OK ? problem.outcome(outputs) : Outcome.failed(note));
  }

  /** Returns whether another entry has the same point and result. */
  public boolean agreesWith(TrialRecord other) {
    return state == other.state
        && Arrays.equals(point, other.point)
        && Arrays.equals(outputs, other.outputs);
  }
}
