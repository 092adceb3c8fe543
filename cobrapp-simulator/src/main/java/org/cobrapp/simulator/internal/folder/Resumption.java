package org.cobrapp.simulator.internal.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.simulator.internal.trial.Amendment;
import org.cobrapp.simulator.internal.trial.Manifest;
import org.cobrapp.simulator.internal.trial.ManifestChanges;
import org.cobrapp.simulator.internal.trial.PointKey;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;
import org.cobrapp.task.InvalidInputException;

/**
 * Decides how a caller's options go on from what a folder holds: as a new run, as the same run, or
 * as an amended one. It writes nothing.
 *
 * @param run in the columns of the options' problem
 * @param messages what the user should hear once the folder is written
 */
record Resumption(Kind kind, RunRecord run, boolean warmStartChanged, List<String> messages) {
  enum Kind {
    NEW,
    SAME,
    AMENDED
  }

  /**
   * Returns how the options go on.
   *
   * @throws InvalidInputException if they change a run that has begun, and may not
   */
  static Resumption of(
      RunFiles files, Optional<RunRecord> stored, RunOptions options, Consumer<String> warnings)
      throws IOException {
    if (stored.isEmpty()) {
      return afresh(options.manifest(Optional.empty()), options, warnings);
    }
    RunRecord old = stored.get();
    Manifest wanted = options.manifest(Optional.of(old.manifest()));
    List<String> changes = ManifestChanges.between(old.manifest(), wanted);
    if (changes.isEmpty()) {
      List<TrialRecord> given = WarmStart.read(options.warmStarts(), wanted, warnings);
      List<TrialRecord> joined = WarmStart.joined(old.warmStart(), given);
      if (joined.size() == Math.max(old.warmStart().size(), given.size())) {
        return same(old, wanted, joined);
      }
      changes =
          List.of(
              "the warm start differs from the %s rows that it had"
                  .formatted(old.warmStart().size()));
    }
    boolean begun = !old.finished().isEmpty() || old.lastTrial() > 1;
    if (!begun && (!options.amend() || old.warmStart().isEmpty())) {
      return afresh(Manifest.of(wanted.problem(), wanted.settings()), options, warnings);
    }
    if (!options.amend()) {
      throw new InvalidInputException(
          "The run in %s has another problem or settings: %s. Undo that, choose another folder, or add --amend to go on with the change and keep every evaluation"
              .formatted(files.folder(), changes.get(0)));
    }
    Manifest manifest =
        wanted
            .amended(new Amendment(old.lastTrial(), changes, old.problem()))
            .revisedFrom(old.lastTrial() + 1);
    requireEarlierValues(manifest);
    RunRecord run = files.read(manifest, old);
    List<TrialRecord> given = WarmStart.read(options.warmStarts(), manifest, warnings);
    boolean changed = WarmStart.joined(run.warmStart(), given).size() > run.warmStart().size();
    RunRecord amended = changed ? run.with(manifest, replacing(run.warmStart(), given)) : run;
    return new Resumption(Kind.AMENDED, amended, changed, List.of(account(amended, changes)));
  }

  private static Resumption afresh(Manifest manifest, RunOptions options, Consumer<String> warnings)
      throws IOException {
    List<TrialRecord> given = WarmStart.read(options.warmStarts(), manifest, warnings);
    return new Resumption(
        Kind.NEW, new RunRecord(manifest, given, List.of()), !given.isEmpty(), List.of());
  }

  private static Resumption same(RunRecord old, Manifest wanted, List<TrialRecord> warmStart) {
    List<String> messages = new ArrayList<>();
    int next = old.lastTrial() + 1;
    boolean goesOn = old.finished().size() < wanted.settings().budget();
    Manifest manifest = goesOn ? wanted.revisedFrom(next) : wanted;
    if (next > 1 && manifest.revision() != wanted.revision()) {
      messages.add(
          "The trials so far came from revision %s of %s. Revision %s keeps them and goes on, but may choose other points than that one would have"
              .formatted(
                  wanted.revision(), wanted.settings().algorithm().label(), manifest.revision()));
    }
    boolean grows = warmStart.size() > old.warmStart().size();
    if (grows) {
      messages.add(
          "The warm start grows from %s to %s rows"
              .formatted(old.warmStart().size(), warmStart.size()));
    }
    return new Resumption(Kind.SAME, old.with(manifest, warmStart), grows, messages);
  }

  /** Says what an amendment changed, and what that means for the evaluations. */
  private static String account(RunRecord run, List<String> changes) {
    List<TrialRecord> kept =
        Stream.concat(run.warmStart().stream(), run.finished().stream()).toList();
    StringBuilder text =
        new StringBuilder("Amended the run, which keeps its evaluations (" + kept.size() + "):");
    changes.forEach(change -> text.append("\n  ").append(change));
    Map<String, Predicate<TrialRecord>> remarks = new LinkedHashMap<>();
    remarks.put(
        "Evaluations that the problem no longer allows: %s. They inform the models, but none can be the result.",
        trial -> trial.state().informsModels() && !run.allows(trial));
    remarks.put(
        "Evaluations that lack a new output: %s. Their other outputs inform the models, but none can be the result until you tell what it lacks.",
        trial -> trial.state() == State.INCOMPLETE);
    remarks.put(
        "Evaluations that depended on a dropped variable or choice: %s. The models cannot use them unless you put it back; a variable can then be fixed by equal bounds.",
        trial -> trial.state() == State.OUTDATED);
    remarks.forEach(
        (remark, applies) -> {
          long count = kept.stream().filter(applies).count();
          text.append(count == 0 ? "" : "\n" + remark.formatted(count));
        });
    if (run.finished().size() >= run.budget()) {
      text.append("\nThe budget is spent; raise it with --budget to go on.");
    }
    return text.toString();
  }

  /** Returns both warm starts' rows; at a point that both have, the given ones. */
  private static List<TrialRecord> replacing(List<TrialRecord> stored, List<TrialRecord> given) {
    Set<PointKey> points = given.stream().map(TrialRecord::key).collect(Collectors.toSet());
    return WarmStart.joined(
        stored.stream().filter(row -> !points.contains(row.key())).toList(), given);
  }

  /** A variable that the first problem had may be put back without one. */
  private static void requireEarlierValues(Manifest now) {
    Set<String> known = new HashSet<>(now.earlierValues().keySet());
    known.addAll(now.problemAfter(0).variableNames());
    for (String name : now.problem().variableNames()) {
      if (!known.contains(name)) {
        throw new InvalidInputException(
            "The variable '%s' is new; give the value that it had in the evaluations so far, such as was = 3"
                .formatted(name));
      }
    }
  }
}
