package org.cobrapp.simulator.internal.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.simulator.internal.trial.PointKey;
import org.cobrapp.simulator.internal.trial.RunRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;
import org.cobrapp.task.InvalidInputException;

/**
 * Reads the file given to tell. Telling a file again changes nothing, so it can be filled in over
 * time.
 */
public final class ToldResults {
  private final RunRecord run;
  private final boolean correcting;
  private final TrialReader reader;
  private final Map<Integer, TrialRecord> fresh = new LinkedHashMap<>();
  private final List<String> corrections = new ArrayList<>();
  private final List<Integer> replicates = new ArrayList<>();

  /** At each point, the trials that no row without a number has been matched with yet. */
  private final Map<PointKey, List<Integer>> unmatched = new HashMap<>();

  private int lastTrial;

  private ToldResults(RunRecord run, boolean correcting) {
    this.run = run;
    this.correcting = correcting;
    reader = new TrialReader(run.manifest());
    lastTrial = run.lastTrial();
    run.all().forEach(trial -> unmatchedAt(trial).add(trial.trial()));
  }

  /**
   * Returns the results that are new, or refuses the whole file.
   *
   * @param correcting whether a row may replace its trial's result
   */
  public static List<TrialRecord> read(
      Path file, RunRecord run, boolean correcting, Consumer<String> warnings) throws IOException {
    ToldResults told = new ToldResults(run, correcting);
    told.reader.rows(file).forEach(told::take);
    told.corrections.forEach(warnings);
    if (!told.replicates.isEmpty()) {
      warnings.accept(
          "Kept as replicates of a point that already has a result: trial %s. To replace a result, use tell --correct"
              .formatted(Texts.shortened(told.replicates.toString().replaceAll("[\\[\\]]", ""))));
    }
    return List.copyOf(told.fresh.values());
  }

  private void take(Sheet.Row row) {
    int number = TrialReader.number(row);
    Optional<TrialRecord> known = number == 0 ? match(row) : current(number);
    if (number > 0 && known.isEmpty()) {
      throw row.refusal(
          "trial %s was never asked for in this run; for a point of your own, leave the trial empty"
              .formatted(number));
    }
    TrialRecord told = reader.read(row, known);
    if (told.state() == State.PENDING) {
      return;
    }
    if (known.isEmpty()) {
      addOwn(row, told);
    } else if (!known.get().agreesWith(told) || completes(told, known.get())) {
      replace(row, known.get(), told);
    }
  }

  /** Finds the trial of a row without a number: one with its result, or else a pending one. */
  private Optional<TrialRecord> match(Sheet.Row row) {
    TrialRecord told = reader.read(row, Optional.empty());
    List<Integer> numbers = unmatched.getOrDefault(told.key(), List.of());
    List<TrialRecord> here = numbers.stream().flatMap(n -> current(n).stream()).toList();
    Optional<TrialRecord> found =
        Stream.concat(
                here.stream().filter(told::agreesWith),
                here.stream().filter(trial -> trial.state() == State.PENDING))
            .findFirst();
    List<TrialRecord> finished = here.stream().filter(t -> t.state().costsBudget()).toList();
    if (found.isEmpty() && correcting && told.state() != State.PENDING && !finished.isEmpty()) {
      if (finished.size() > 1) {
        throw row.refusal("several trials have this point; give the number of the one to correct");
      }
      found = Optional.of(finished.get(0));
    }
    if (found.isPresent() && told.state() != State.PENDING) {
      numbers.remove(Integer.valueOf(found.get().trial()));
    }
    return found;
  }

  private void addOwn(Sheet.Row row, TrialRecord told) {
    if (told.state() == State.ABANDONED) {
      throw row.refusal("no pending trial has this point; give the number of the one to abandon");
    }
    requireAllowed(row, told);
    fresh.put(++lastTrial, told.numbered(lastTrial));
    if (unmatched.putIfAbsent(told.key(), new ArrayList<>()) != null) {
      replicates.add(lastTrial);
    }
  }

  private void replace(Sheet.Row row, TrialRecord known, TrialRecord told) {
    if (known.state() != State.PENDING && !completes(told, known)) {
      if (!correcting) {
        throw row.refusal(
            "trial %s %s. To replace that, use tell --correct; to add a replicate, leave the trial empty"
                .formatted(
                    known.trial(),
                    known.state() == State.ABANDONED
                        ? "was abandoned"
                        : "already has another result"));
      }
      corrections.add("Corrected trial " + known.trial() + ": " + differences(known, told));
    }
    if (!told.key().equals(known.key())) {
      requireAllowed(row, told);
    }
    boolean outdated = known.state() == State.OUTDATED && told.state().costsBudget();
    fresh.put(known.trial(), outdated ? told.with(State.OUTDATED, known.note()) : told);
  }

  /** Returns whether a row adds the outputs that a trial has lacked since an amendment. */
  private static boolean completes(TrialRecord told, TrialRecord known) {
    return known.state() == State.INCOMPLETE && told.covers(known) && !known.covers(told);
  }

  private String differences(TrialRecord before, TrialRecord now) {
    if (before.state() != now.state()) {
      return "it was %s, and is now %s".formatted(before.state().word(), now.state().word());
    }
    List<String> found = new ArrayList<>();
    if (!before.key().equals(now.key())) {
      found.add("it has another point");
    }
    List<String> names = run.problem().outputNames();
    for (int i = 0; i < names.size(); i++) {
      if (Double.compare(before.output(i), now.output(i)) != 0) {
        found.add(
            "%s was %s, and is now %s"
                .formatted(
                    names.get(i), Numbers.exact(before.output(i)), Numbers.exact(now.output(i))));
      }
    }
    return Texts.shortened(String.join("; ", found));
  }

  private void requireAllowed(Sheet.Row row, TrialRecord told) {
    Optional<String> objection = run.problem().task().objection(told.point());
    if (objection.isPresent()) {
      throw new InvalidInputException(row.place() + " " + objection.get());
    }
  }

  private Optional<TrialRecord> current(int number) {
    return Optional.ofNullable(fresh.get(number)).or(() -> run.trial(number));
  }

  private List<Integer> unmatchedAt(TrialRecord trial) {
    return unmatched.computeIfAbsent(trial.key(), key -> new ArrayList<>());
  }
}
