package org.cobrapp.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cobrapp.jmetal.problem.Score;
import org.cobrapp.lab.internal.report.BudgetUnit;

/**
 * The content of study.json: what the stored runs depend on.
 *
 * @param outputs the {@link Study#conditions()}
 * @param algorithms for each tag, the id and the settings
 * @param suites each suite's functions when the folder first took them all
 * @param versions the software that made runs
 */
record StudyManifest(
    int format,
    long seed,
    int budget,
    boolean perVariable,
    Score score,
    String outputs,
    Map<String, String> algorithms,
    Map<String, List<Integer>> suites,
    List<String> versions) {
  StudyManifest {
    algorithms = new TreeMap<>(algorithms);
    suites = new TreeMap<>(suites);
    versions = new ArrayList<>(versions);
  }

  static StudyManifest of(Study study) {
    Map<String, String> algorithms = new TreeMap<>();
    study
        .contenders()
        .forEach(one -> algorithms.put(one.tag(), one.id() + " (" + one.settings() + ")"));
    return new StudyManifest(
        StudyJson.FORMAT,
        study.seed(),
        study.largestBudget(),
        study.budgetUnit() == BudgetUnit.EVALUATIONS_PER_VARIABLE,
        study.score(),
        study.conditions(),
        algorithms,
        study.suites(),
        List.of());
  }

  /** Returns in what the stored runs differ from another study's, if they cannot be mixed. */
  Optional<String> conflict(StudyManifest wanted) {
    Stream<Optional<String>> settings =
        Stream.of(
            difference("the seed", seed, wanted.seed),
            difference("the largest budget", largestBudget(), wanted.largestBudget()),
            difference("the score", score, wanted.score),
            difference("the outputs", outputs, wanted.outputs));
    return Stream.concat(
            settings,
            wanted.algorithms.entrySet().stream()
                .map(
                    one ->
                        difference(
                            "the algorithm",
                            algorithms.getOrDefault(one.getKey(), one.getValue()),
                            one.getValue())))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Returns the manifest of a folder that also holds another study's runs. */
  StudyManifest joinedBy(StudyManifest other) {
    StudyManifest joined =
        new StudyManifest(
            StudyJson.FORMAT,
            seed,
            budget,
            perVariable,
            score,
            outputs,
            algorithms,
            suites,
            versions);
    joined.algorithms.putAll(other.algorithms);
    other.suites.forEach(joined.suites::putIfAbsent);
    return joined;
  }

  private String largestBudget() {
    return budget + (perVariable ? " per variable" : "");
  }

  private static Optional<String> difference(String what, Object stored, Object wanted) {
    return stored.equals(wanted)
        ? Optional.empty()
        : Optional.of("%s %s, not %s".formatted(what, stored, wanted));
  }
}
