package org.cobrapp.simulator.internal.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cobrapp.Algorithm;
import org.cobrapp.selection.Policy;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.RunSettings;
import org.cobrapp.simulator.problem.Problem;

/**
 * What a caller asks of a run. A setting that is absent stays as it is stored.
 *
 * @param defaultBudget the problem file's
 * @param amend whether a stored run may be changed
 * @param corrections a table whose results replace the stored ones
 */
public record RunOptions(
    Problem problem,
    Optional<Algorithm> algorithm,
    Optional<Long> seed,
    Optional<Policy> policy,
    Optional<Integer> budget,
    Optional<Integer> defaultBudget,
    Optional<Boolean> replicates,
    Optional<Double> stopWithin,
    List<Path> warmStarts,
    boolean amend,
    Optional<Path> corrections) {

  /** Returns the manifest that these options make of a stored one, without an amendment. */
  Manifest manifest(Optional<Manifest> stored) {
    RunSettings old = stored.map(Manifest::settings).orElse(RunSettings.DEFAULTS);
    RunSettings settings =
        new RunSettings(
            algorithm.orElse(old.algorithm()),
            seed.orElse(old.seed()),
            policy.map(Policy::checksum).orElse(old.policy()),
            budget.orElseGet(
                () -> stored.isPresent() ? budgetAfter(old) : defaultBudget.orElse(old.budget())),
            defaultBudget.orElse(old.defaultBudget()),
            replicates.orElse(old.replicates()),
            stopWithin.orElse(old.stopWithin()));
    return stored
        .map(manifest -> manifest.continued(problem, settings))
        .orElseGet(() -> Manifest.of(problem, settings));
  }

  /** The file's budget lowers the run's only when it has been edited. */
  private int budgetAfter(RunSettings old) {
    int stated = defaultBudget.orElse(old.budget());
    boolean edited = old.defaultBudget() > 0 && stated != old.defaultBudget();
    return edited ? stated : Math.max(stated, old.budget());
  }
}
