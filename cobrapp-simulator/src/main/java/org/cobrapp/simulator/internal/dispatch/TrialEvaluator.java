package org.cobrapp.simulator.internal.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.program.CannotStartException;
import org.cobrapp.simulator.program.Simulation;
import org.cobrapp.simulator.program.Simulator;
import org.cobrapp.simulator.program.UnreadableOutputException;

/** Has a simulator evaluate trials, with retries, and shows each kind of doubt once. */
final class TrialEvaluator {
  private static final String UNREADABLE = "unreadable";

  private final Problem problem;
  private final Simulator simulator;
  private final int retries;
  private final Consumer<String> warnings;
  private final Set<String> shown = ConcurrentHashMap.newKeySet();

  TrialEvaluator(Problem problem, Simulator simulator, int retries, Consumer<String> warnings) {
    this.problem = problem;
    this.simulator = simulator;
    this.retries = retries;
    this.warnings = warnings;
  }

  /**
   * Returns a trial's result.
   *
   * @param ending whether the run is ending its evaluations, which makes them fail
   */
  TrialRecord evaluate(TrialRecord trial, Path scratch, BooleanSupplier ending)
      throws CannotStartException, InterruptedException {
    long started = System.nanoTime();
    TrialRecord result = attempt(trial, scratch, started, ending);
    for (int retry = 1; retry <= retries && result.state() == TrialRecord.State.FAILED; retry++) {
      String note = Texts.shortened("retry " + retry + ", after: " + result.note());
      result = attempt(trial.with(trial.state(), note), scratch, started, ending);
    }
    return result;
  }

  /** Evaluates a point once, and lets the simulator's exception through. */
  TrialRecord evaluateOnce(TrialRecord trial, Path scratch, long started) throws Exception {
    Simulation simulation = simulator.run(trial.point().clone(), scratch);
    TrialRecord result = trial.answered(problem, simulation.outputs(), secondsSince(started), "");
    String note = trial.note();
    for (Simulation.Warning warning : simulation.warnings()) {
      showOnce(warning.kind(), "Trial " + trial.trial() + ": " + warning.message());
      note = TrialRecord.line(warning.message());
    }
    return result.state() == TrialRecord.State.OK ? result.with(result.state(), note) : result;
  }

  private TrialRecord attempt(TrialRecord trial, Path scratch, long started, BooleanSupplier ending)
      throws CannotStartException, InterruptedException {
    try {
      return evaluateOnce(trial, scratch, started);
    } catch (CannotStartException | InterruptedException e) {
      throw e;
    } catch (UnreadableOutputException e) {
      String reason = String.valueOf(e.getMessage());
      showOnce(
          UNREADABLE,
          "Trial %s ended well, but counts as failed: %s\nIts files are in %s"
              .formatted(trial.trial(), reason, scratch));
      TrialRecord partial = trial.answered(problem, e.outputs(), secondsSince(started), reason);
      return partial.state() == TrialRecord.State.FAILED
          ? partial
          : trial.failed(reason, partial.seconds());
    } catch (Exception e) {
      if (ending.getAsBoolean()) {
        throw new InterruptedException(e.toString());
      }
      boolean plain = e.getClass() == IOException.class && e.getMessage() != null;
      return trial.failed(
          plain ? String.valueOf(e.getMessage()) : e.toString(), secondsSince(started));
    }
  }

  private void showOnce(String kind, String message) {
    if (shown.add(kind)) {
      warnings.accept(message);
    }
  }

  private static double secondsSince(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos).toMillis() / 1e3;
  }
}
