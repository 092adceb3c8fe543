package org.cobrapp.simulator.internal.trial;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Variable;

/**
 * What a run's trials depend on.
 *
 * @param revisions the algorithm's revision, by the first trial that it proposed
 * @param earlierValues by variable, the text of its value in the trials that lack it
 */
public record Manifest(
    Problem problem,
    RunSettings settings,
    NavigableMap<Integer, Integer> revisions,
    List<Amendment> amendments,
    Map<String, String> earlierValues) {

  /** Returns a new run's manifest. */
  public static Manifest of(Problem problem, RunSettings settings) {
    return new Manifest(problem, settings, new TreeMap<>(), List.of(), Map.of())
        .continued(problem, settings)
        .revisedFrom(1);
  }

  /** Returns this run with another problem and settings. It remembers each earlier value. */
  public Manifest continued(Problem next, RunSettings with) {
    Map<String, String> earlier = new TreeMap<>(earlierValues);
    for (Variable variable : next.task().variables()) {
      next.earlierValue(variable.name())
          .ifPresent(value -> earlier.put(variable.name(), ShownValue.text(variable, value)));
    }
    return new Manifest(next, with, revisions, amendments, earlier);
  }

  public Manifest amended(Amendment amendment) {
    List<Amendment> all = Stream.concat(amendments.stream(), Stream.of(amendment)).toList();
    return new Manifest(problem, settings, revisions, all, earlierValues);
  }

  /** Returns this run, with the algorithm's present revision from a trial on. */
  public Manifest revisedFrom(int trial) {
    NavigableMap<Integer, Integer> all = new TreeMap<>(revisions.headMap(trial));
    int present = settings.algorithm().revision();
    if (all.isEmpty() || all.lastEntry().getValue() != present) {
      all.put(trial, present);
    }
    return new Manifest(problem, settings, all, amendments, earlierValues);
  }

  /** Returns the revision that proposes the latest trials. */
  public int revision() {
    return revisions.lastEntry().getValue();
  }

  /** Returns the problem as it was after this many amendments. */
  public Problem problemAfter(int count) {
    return count < amendments.size() ? amendments.get(count).before() : problem;
  }

  /** Returns the last trial that was handed out before the latest amendment, or 0. */
  public int amendedAfter() {
    return amendments.isEmpty() ? 0 : amendments.get(amendments.size() - 1).afterTrial();
  }

  /** Returns the simulator's outputs that an earlier form of the problem lacked. */
  public Set<String> addedOutputs() {
    Set<String> added = new HashSet<>();
    for (Amendment amendment : amendments) {
      Set<String> had = Set.copyOf(amendment.before().outputNames());
      problem.simulatedNames().stream().filter(name -> !had.contains(name)).forEach(added::add);
    }
    return added;
  }
}
