package org.cobrapp.jmetal.internal;

import java.util.Arrays;
import java.util.Optional;
import org.cobrapp.task.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * Tells a simulator that has died from a region where it fails: after many failures in a row, a
 * point that worked is evaluated again.
 */
public final class OutageCheck {
  /** Failures in a row before the first check. Each check that passes doubles it. */
  private static final int PATIENCE = 10;

  private @Nullable Evaluation worked;
  private int patience = PATIENCE;
  private int failures;

  /** Returns the point that must be evaluated next, if a check is due. */
  public Optional<double[]> due() {
    return Optional.ofNullable(worked).filter(w -> failures >= patience).map(Evaluation::point);
  }

  /** Notes the next evaluation. Returns why the run must end, if it was a check and failed. */
  public Optional<String> note(Evaluation evaluation) {
    boolean check = due().filter(point -> Arrays.equals(point, evaluation.point())).isPresent();
    Optional<String> failure = evaluation.outcome().failure();
    if (failure.isEmpty()) {
      worked = evaluation;
      failures = 0;
      patience *= check ? 2 : 1;
      return Optional.empty();
    }
    failures++;
    return failure
        .filter(reason -> check)
        .map(
            reason ->
                "%s evaluations in a row failed, the last at a point that had worked: %s"
                    .formatted(failures, reason));
  }
}
