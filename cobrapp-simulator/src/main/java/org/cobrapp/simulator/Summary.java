package org.cobrapp.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobrapp.analysis.Analysis;
import org.cobrapp.io.internal.write.Disk;
import org.cobrapp.simulator.internal.folder.RunFiles;
import org.cobrapp.simulator.internal.sheet.TrialTable;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.task.InvalidInputException;

/**
 * A run so far, in its problem's own terms. The best point is the best evaluation as it was
 * reported; with several objectives, it is the knee of the front. Immutable.
 */
public final class Summary {
  private final RunFiles files;
  private final RunRecord run;
  private final Findings findings;
  private final RunStatus status;

  Summary(RunFiles files, RunRecord record, RunStatus status) {
    this.files = files;
    this.status = status;
    run = record.snapshot();
    findings = new Findings(run);
  }

  /**
   * Reads a run folder, also while a run is writing it.
   *
   * @throws InvalidInputException if it holds no run
   */
  public static Summary read(Path folder) throws IOException {
    RunFiles files = new RunFiles(folder);
    RunRecord record =
        files
            .read()
            .orElseThrow(
                () ->
                    new InvalidInputException(folder + " is not a run folder: it has no run.json"));
    return new Summary(files, record, RunStatus.of(record));
  }

  /** Returns why the run is not going on. */
  public RunStatus status() {
    return status;
  }

  /**
   * Returns whether the best point meets every constraint. If not, it is the least violating and no
   * solution.
   */
  public boolean isFeasible() {
    return findings.best().filter(Design::isFeasible).isPresent();
  }

  /**
   * Returns the best point's objective; nothing until an evaluation has succeeded.
   *
   * @throws IllegalStateException if the problem has several objectives
   */
  public Optional<Double> objective() {
    if (findings.hasSeveralObjectives()) {
      throw new IllegalStateException(
          "A problem with several objectives has no single best value; choose from front()");
    }
    return findings.best().map(best -> best.output(0).value());
  }

  /**
   * Returns the best point's variables by name; none until an evaluation has succeeded. A choice is
   * its position, from 0.
   */
  public Map<String, Double> variables() {
    return findings.best().map(Design::variables).orElse(Map.of());
  }

  /** Returns the best point's constrained outputs by name. */
  public Map<String, Double> constraints() {
    return findings.best().map(Design::constraints).orElse(Map.of());
  }

  /**
   * Returns the design to build: an evaluated one, chosen by the models' estimates with a margin
   * for their uncertainty. With exact outputs or several objectives, it is the best point. The
   * first call fits models, so do not call it after each evaluation of a fast simulator.
   *
   * @return nothing until an evaluation has succeeded
   * @since 0.2
   */
  public Optional<Design> recommended() {
    return findings.recommended();
  }

  /**
   * Returns, by output, the standard deviation of one evaluation near the {@linkplain
   * #recommended() recommended} design; 0 where no noise or rounding was found.
   *
   * @since 0.2
   */
  public Map<String, Double> noise() {
    return recommended().map(Design::noise).orElse(Map.of());
  }

  /**
   * Returns what the models say about the {@linkplain #recommended() recommended} design. It has
   * the problem's own signs, and a constraint's index is that of its limit.
   *
   * @return nothing with several objectives, without a feasible design, or with too few evaluations
   * @since 0.2
   */
  public Optional<Analysis> analysis() {
    return findings.analysis();
  }

  /**
   * Returns whether more evaluations are unlikely to improve the recommended design.
   *
   * @since 0.2
   */
  public boolean isConverged() {
    return status == RunStatus.CONVERGED
        || (status == RunStatus.NO_POINT_LEFT && isFeasible())
        || analysis().filter(Analysis::isConverged).isPresent();
  }

  /**
   * Returns the feasible designs that no other dominates, from the best in the first objective to
   * the worst.
   *
   * @since 0.2
   */
  public List<Design> front() {
    return findings.front();
  }

  /** Returns the number of evaluations that cost budget, failed ones too. */
  public int evaluations() {
    return run.finished().size();
  }

  /** Returns how many of those failed. One that gave NaN or 1e20 for an output did. */
  public int failed() {
    return (int) run.finished().stream().filter(TrialRecord::lacksOutputs).count();
  }

  /**
   * Returns how many of the failed evaluations still gave some outputs, which the models use.
   *
   * @since 0.2
   */
  public int partial() {
    return (int) run.finished().stream().filter(trial -> trial.isPartial(run.problem())).count();
  }

  /** Returns the number of trials that were handed out and have no result. */
  public int pending() {
    return run.pending().size();
  }

  /** Returns the budget. */
  public int budget() {
    return run.budget();
  }

  /**
   * Returns the latest failure's reason; after an {@linkplain RunStatus#OUTAGE outage}, its error.
   */
  public Optional<String> lastFailure() {
    Stream<TrialRecord> failures =
        status == RunStatus.OUTAGE && !run.replaced().isEmpty()
            ? run.replaced().stream()
            : run.finished().stream().filter(trial -> trial.state() == TrialRecord.State.FAILED);
    return failures.reduce((earlier, later) -> later).map(TrialRecord::note);
  }

  /** Returns the summary for readers. */
  public String text() {
    return new SummaryText(this).text();
  }

  /** Returns the summary as a JSON object. */
  public String json() {
    return new SummaryJson(this).text();
  }

  /**
   * Writes report.html into the run folder, and returns its path. With several objectives, it
   * writes front.csv too.
   */
  public Path writeReport() throws IOException {
    writeFront();
    Disk.write(files.report(), new RunReport(this).html(files));
    return files.report();
  }

  void writeFront() throws IOException {
    if (findings.hasSeveralObjectives()) {
      List<TrialRecord> designs =
          front().stream()
              .map(design -> design.record().numbered(design.trial().orElse(0)))
              .toList();
      Disk.write(files.front(), new TrialTable(run.problem()).designs(designs));
    } else if (run.manifest().amendments().stream()
        .anyMatch(a -> a.before().objectives().size() > 1)) {
      Files.deleteIfExists(files.front());
    }
  }

  RunRecord run() {
    return run;
  }

  Findings findings() {
    return findings;
  }
}
