package org.cobrapp.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cobrapp.io.internal.read.Sheet;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.InvalidInputException;

/** Scores of optimizers that ran elsewhere. */
final class ImportedScores {
  private static final int MOST_SCORE = 1_000;

  record Line(String algorithm, String problem, int run, int budget, double score) {}

  private record Key(String algorithm, String problem, int budget) {}

  private final Map<Key, SortedMap<Integer, Double>> scores = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Path> sources = new LinkedHashMap<>();

  /**
   * Reads files, and keeps each algorithm at the budgets where it has every problem, so that no
   * column rests on other problems than its neighbours.
   */
  ImportedScores(
      List<Path> files, List<String> problems, List<Integer> budgets, Set<String> takenNames)
      throws IOException {
    for (Path file : files) {
      for (Sheet.Row row :
          Sheet.read(file, List.of("run", "budget", "score"), List.of("algorithm", "problem"))
              .rows()) {
        add(file, row, takenNames);
      }
    }
    Set<Key> kept = new HashSet<>();
    Map<List<Integer>, List<String>> gaps = new LinkedHashMap<>();
    for (String algorithm : List.copyOf(sources.keySet())) {
      Map<Boolean, List<Integer>> whole =
          budgets.stream()
              .collect(
                  Collectors.partitioningBy(
                      budget ->
                          problems.stream()
                              .allMatch(
                                  problem ->
                                      scores.containsKey(new Key(algorithm, problem, budget)))));
      whole
          .getOrDefault(true, List.of())
          .forEach(
              budget -> problems.forEach(problem -> kept.add(new Key(algorithm, problem, budget))));
      if (!whole.getOrDefault(false, List.of()).isEmpty()) {
        gaps.computeIfAbsent(whole.get(false), lacking -> new ArrayList<>()).add(algorithm);
      }
    }
    gaps.forEach(
        (lacking, names) ->
            warnings.add(
                "Left out at the budgets %s, for lack of scores on some of the study's problems: %s."
                    .formatted(Texts.shortened(lacking.toString()), String.join(", ", names))));
    scores.keySet().retainAll(kept);
    sources.keySet().retainAll(kept.stream().map(Key::algorithm).collect(Collectors.toSet()));
    for (Path file : files) {
      if (!sources.containsValue(file)) {
        throw new InvalidInputException(
            "%s has no algorithm with scores on all the study's problems, such as %s, at any of the budgets %s; choose the problems and budgets that it has"
                .formatted(file, problems.get(0), budgets));
      }
    }
  }

  /** Returns each algorithm's file. */
  Map<String, Path> sources() {
    return sources;
  }

  List<String> warnings() {
    return warnings;
  }

  double[] scores(String algorithm, String problem, int budget) {
    return scores
        .getOrDefault(new Key(algorithm, problem, budget), new TreeMap<>())
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  List<Line> lines() {
    return scores.entrySet().stream()
        .flatMap(
            cell ->
                cell.getValue().entrySet().stream()
                    .map(
                        run ->
                            new Line(
                                cell.getKey().algorithm(),
                                cell.getKey().problem(),
                                run.getKey(),
                                cell.getKey().budget(),
                                run.getValue())))
        .toList();
  }

  private void add(Path file, Sheet.Row row, Set<String> takenNames) {
    String name = row.text("algorithm");
    if (name.isEmpty() || row.text("problem").isEmpty()) {
      throw row.refusal(
          "the algorithm or the problem is missing; the columns are algorithm, problem, run, budget and score");
    }
    String algorithm = takenNames.contains(name) ? name + " (imported)" : name;
    double score = row.number("score").doubleValue();
    if (score < 0 || score > MOST_SCORE) {
      throw row.refusal("the score is " + score + "; it must be a number of digits, 0 or more");
    }
    sources.putIfAbsent(algorithm, file);
    if (scores
            .computeIfAbsent(
                new Key(algorithm, row.text("problem"), whole(row, "budget")),
                key -> new TreeMap<>())
            .put(whole(row, "run"), score)
        != null) {
      throw row.refusal(
          "this algorithm, problem, run and budget came before; give each run its own number");
    }
  }

  private static int whole(Sheet.Row row, String column) {
    double value = row.number(column).doubleValue();
    if (value < 0 || value != (int) value) {
      throw row.refusal(
          "'%s' is %s; it must be a whole number, 0 or more".formatted(column, row.text(column)));
    }
    return (int) value;
  }
}
