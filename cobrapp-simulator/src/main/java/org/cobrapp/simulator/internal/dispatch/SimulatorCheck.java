package org.cobrapp.simulator.internal.dispatch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cobrapp.simulator.internal.folder.CheckedEvaluation;
import org.cobrapp.simulator.internal.folder.RunFiles;
import org.cobrapp.simulator.internal.folder.RunOptions;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.program.Simulator;
import org.cobrapp.task.InvalidInputException;

/** Tries a simulator at the point that its run would evaluate next. */
public final class SimulatorCheck {
  private SimulatorCheck() {}

  /** Evaluates the point, keeps a success for the run, and returns the scratch folder. */
  public static Path run(RunFiles files, RunOptions options, Simulator simulator)
      throws IOException, InterruptedException {
    CheckedEvaluation store = new CheckedEvaluation(files);
    RunRecord run = store.run(options);
    double[] point =
        nextPoint(run, simulator)
            .or(() -> nextPoint(new RunRecord(run.manifest(), List.of(), List.of()), simulator))
            .orElseThrow(() -> new InvalidInputException("The problem allows no point at all"));
    Path scratch = store.begin();
    TrialRecord result;
    try {
      result =
          new TrialEvaluator(run.problem(), simulator, 0, warning -> {})
              .evaluateOnce(TrialRecord.pending(0, point), scratch, System.nanoTime());
    } catch (IOException | InterruptedException e) {
      throw e;
    } catch (Exception e) {
      throw new IOException(e.toString(), e);
    }
    if (result.state() == TrialRecord.State.OK) {
      store.keep(result, run.problem(), simulator.fingerprint());
    }
    return scratch;
  }

  private static Optional<double[]> nextPoint(RunRecord run, Simulator simulator) {
    Optional<double[]> pending =
        run.pending().stream().filter(run::allows).findFirst().map(TrialRecord::point);
    if (pending.isPresent()) {
      return pending;
    }
    TrialSource source = new TrialSource(run, builder -> builder.rounding(simulator::asWritten));
    return source.hasNext() ? Optional.of(source.next()) : Optional.empty();
  }
}
