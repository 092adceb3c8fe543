package org.cobrapp.simulator.internal.trial;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.Outcome;

/**
 * A trial in its user's terms.
 *
 * @param point with NaN for a choice that the problem no longer has
 * @param outputs those of formulas too, with NaN for each that is unknown; none if all are
 * @param note why it failed, or a remark
 */
@SuppressWarnings("ArrayRecordComponent")
public record TrialRecord(
    int trial, State state, double[] point, double[] outputs, double seconds, String note) {
  /** What NOMAD's black boxes print for an output that they did not compute. */
  private static final double NOT_COMPUTED = 1e20;

  /** How far a trial has come, and what its result is worth. */
  public enum State {
    PENDING,
    OK,
    /** It may still have given some outputs. */
    FAILED,
    /** It succeeded, but lacks an output that an amendment added. */
    INCOMPLETE,
    /** It depended on a variable or a choice that an amendment dropped, so no model can use it. */
    OUTDATED,
    /** It was withdrawn, costs no budget, and says nothing about its point. */
    ABANDONED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean costsBudget() {
      return this != PENDING && this != ABANDONED;
    }

    public boolean informsModels() {
      return costsBudget() && this != OUTDATED;
    }
  }

  public static TrialRecord pending(int trial, double[] point) {
    return new TrialRecord(trial, State.PENDING, point, new double[0], 0, "");
  }

  /** Returns this trial with the outputs that have no formula; failed unless all are finite. */
  public TrialRecord answered(Problem problem, double[] simulated, double took, String remark) {
    int wanted = problem.simulatedNames().size();
    if (simulated.length != wanted) {
      return failed(
          "There are %s outputs, but the problem has %s".formatted(simulated.length, wanted), took);
    }
    double[] all = problem.outputs(point, simulated);
    Optional<String> failure = problem.outcome(all).failure();
    if (failure.isEmpty()) {
      return new TrialRecord(trial, State.OK, point, known(all), took, remark);
    }
    TrialRecord failed = failed(remark.isEmpty() ? failure.get() : remark, took);
    return Arrays.stream(simulated).anyMatch(Double::isFinite)
        ? new TrialRecord(trial, State.FAILED, point, known(all), took, failed.note)
        : failed;
  }

  /** Returns this trial without any output. */
  public TrialRecord failed(String reason, double took) {
    return new TrialRecord(trial, State.FAILED, point, new double[0], took, line(reason));
  }

  /** Returns a text as a note: one line, of a length that the journal has room for. */
  public static String line(String text) {
    return Texts.shortened(text.replaceAll("\\p{Cntrl}+", " ").strip());
  }

  public TrialRecord abandoned(String reason) {
    return new TrialRecord(trial, State.ABANDONED, point, new double[0], seconds, reason);
  }

  public TrialRecord with(State other, String remark) {
    return new TrialRecord(trial, other, point, outputs, seconds, remark);
  }

  public TrialRecord numbered(int number) {
    return new TrialRecord(number, state, point, outputs, seconds, note);
  }

  public PointKey key() {
    return new PointKey(point);
  }

  /** Returns an output; NaN if it is unknown. */
  public double output(int index) {
    return index < outputs.length ? outputs[index] : Double.NaN;
  }

  /** Returns a trial that {@linkplain State#informsModels informs models} as they take it. */
  public Evaluation evaluation(Problem problem) {
    Outcome outcome = outputs.length == 0 ? Outcome.failed(note) : problem.outcome(outputs);
    double[] known = outcome.reported();
    if (state == State.INCOMPLETE) {
      int objectives = Math.min(known.length, problem.objectives().size());
      outcome =
          Outcome.incomplete(
              Arrays.copyOf(known, objectives),
              Arrays.copyOfRange(known, objectives, known.length));
    }
    return Evaluation.earlier(problem.task(), point, outcome);
  }

  public boolean isFeasible(Problem problem) {
    return state == State.OK && evaluation(problem).isFeasible();
  }

  /** Returns whether it failed, or has 1e20 in the place of an output. */
  public boolean lacksOutputs() {
    return state == State.FAILED
        || (state == State.OK && !Arrays.stream(outputs).allMatch(TrialRecord::isComputed));
  }

  /** Returns whether it lacks some of the simulator's outputs, but not all. */
  public boolean isPartial(Problem problem) {
    List<String> names = problem.outputNames();
    return lacksOutputs()
        && IntStream.range(0, outputs.length)
            .anyMatch(i -> isComputed(outputs[i]) && problem.formula(names.get(i)).isEmpty());
  }

  /**
   * Returns whether it failed with no sign of why. A simulator that reports a broken limit, and
   * skips the rest, is working.
   */
  public boolean isUnexplainedFailure(Problem problem) {
    List<Limit> limits = problem.limits();
    int first = problem.objectives().size();
    return state == State.FAILED
        && IntStream.range(first, outputs.length)
            .noneMatch(i -> limits.get(i - first).slack(outputs[i]) < 0);
  }

  /** Returns whether another record has the same point and ending, and no value that this lacks. */
  public boolean covers(TrialRecord other) {
    boolean outdated = state == State.OUTDATED || other.state == State.OUTDATED;
    boolean sameEnding =
        (state.costsBudget() && other.state.costsBudget())
            ? outdated || (state == State.FAILED) == (other.state == State.FAILED)
            : state == other.state;
    return sameEnding
        && key().equals(other.key())
        && IntStream.range(0, other.outputs.length)
            .allMatch(i -> Double.isNaN(other.outputs[i]) || other.outputs[i] == output(i));
  }

  /** Returns whether two records may be of one evaluation, of which one of them knows more. */
  public boolean agreesWith(TrialRecord other) {
    return covers(other) || other.covers(this);
  }

  private static boolean isComputed(double output) {
    return !Double.isNaN(output) && Math.abs(output) != NOT_COMPUTED;
  }

  /** Adding 0 turns −0 into 0. */
  private static double[] known(double[] values) {
    return Arrays.stream(values).map(v -> Double.isFinite(v) ? v + 0.0 : Double.NaN).toArray();
  }
}
