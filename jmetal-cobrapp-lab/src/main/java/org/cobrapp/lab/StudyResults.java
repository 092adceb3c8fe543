package org.cobrapp.lab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.io.internal.report.Table;
import org.cobrapp.lab.internal.report.CurveFigures;
import org.cobrapp.lab.internal.report.Ranking;
import org.cobrapp.lab.internal.report.RunScores;
import org.cobrapp.lab.internal.report.ScoreGrid;
import org.cobrapp.lab.internal.report.ScoreTables;
import org.cobrapp.task.InvalidInputException;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A study's scores and crashes. Immutable. */
public final class StudyResults {
  /** With more budgets, only the largest gets tables. */
  private static final int MOST_TABLES = 10;

  private final Study study;
  private final List<ScoreGrid> scores = new ArrayList<>();
  private final List<String> crashes = new ArrayList<>();
  private final Map<String, SortedMap<Integer, Integer>> revisions = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private final CurveFigures curves;

  StudyResults(Study study) throws IOException {
    this.study = study;
    curves = new CurveFigures(study.score(), study.largestBudget(), study.budgetUnit());
    for (int budget : study.budgets()) {
      scores.add(
          new ScoreGrid(
              study.score(),
              budget,
              study.budgetUnit(),
              study.repeats(),
              List.copyOf(study.rows().keySet()),
              study.contenders().stream()
                  .map(
                      contender ->
                          new ScoreGrid.Column(
                              contender.id(), contender.label(), new ArrayList<>()))
                  .collect(Collectors.toCollection(ArrayList::new)),
              remarks));
    }
    StudyFolder folder = StudyFolder.open(study);
    for (Map.Entry<String, List<DoubleProblem>> row : study.rows().entrySet()) {
      readRow(folder, row.getKey(), row.getValue());
    }
    scores.forEach(this::addImported);
    study.outputs().ifPresent(remarks::add);
    study.contenders().forEach(this::remarkOnRevisions);
  }

  /**
   * Returns the scores of an algorithm's runs, by row, problem and run: an order in which two
   * algorithms' scores are paired. A crashed run scores 0.
   *
   * @param algorithm a {@link Contender#id()}, or an imported algorithm's name
   * @throws InvalidInputException if the study has no such algorithm or budget
   */
  public double[] scores(String algorithm, int budget) {
    return scores.stream()
        .filter(table -> table.budget() == budget)
        .flatMap(table -> table.columns().stream())
        .filter(column -> column.id().equals(algorithm))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The study has no '%s' at a budget of %s".formatted(algorithm, budget)))
        .scores();
  }

  /** Returns a line for each run that crashed, with its error. */
  public List<String> crashes() {
    return Collections.unmodifiableList(crashes);
  }

  /**
   * Returns sentences that belong with any of these results: that the outputs had noise, or that an
   * algorithm's runs are from several of its revisions. The tables and figures carry them.
   *
   * @since 0.2
   */
  public List<String> remarks() {
    return Collections.unmodifiableList(remarks);
  }

  /** Returns the scores at each budget and the ranking at the largest, as plain text. */
  public String text() {
    return Stream.concat(
            tabled().stream().map(ScoreTables::means),
            Stream.of(last())
                .filter(grid -> grid.columns().size() > 1)
                .map(grid -> new Ranking(grid, study.reference()).table()))
        .map(Table::text)
        .collect(Collectors.joining("\n"));
  }

  /** Returns, for each algorithm's id, how many of its runs each revision made. */
  Map<String, SortedMap<Integer, Integer>> revisions() {
    return revisions;
  }

  List<ScoreGrid> tabled() {
    return scores.size() > MOST_TABLES ? List.of(last()) : scores;
  }

  ScoreGrid last() {
    return scores.get(scores.size() - 1);
  }

  CurveFigures curves() {
    return curves;
  }

  private void remarkOnRevisions(Contender contender) {
    Map<Integer, Integer> runs = revisions.getOrDefault(contender.id(), new TreeMap<>());
    if (runs.size() > 1) {
      remarks.add(
          runs.entrySet().stream()
              .map(made -> made.getValue() + " from revision " + made.getKey())
              .collect(
                  Collectors.joining(
                      " and ", "The runs of " + contender.label() + " are pooled: ", ".")));
    }
  }

  private void readRow(StudyFolder folder, String label, List<DoubleProblem> problems)
      throws IOException {

    List<RunScorer> scorers = new ArrayList<>();
    for (DoubleProblem problem : problems) {
      scorers.add(RunScorer.of(study, folder, problem));
    }
    for (int column = 0; column < study.contenders().size(); column++) {
      Contender contender = study.contenders().get(column);
      double[][] values = new double[scores.size()][problems.size() * study.repeats()];
      int[] infeasible = new int[scores.size()];
      int earlierCrashes = crashes.size();
      for (int k = 0; k < values[0].length; k++) {
        PlannedRun run =
            new PlannedRun(contender, problems.get(k / study.repeats()), k % study.repeats());
        RunScorer scorer = scorers.get(k / study.repeats());
        StoredRun stored = folder.stored(run);
        for (int b = 0; b < scores.size(); b++) {
          int evaluations = study.evaluations(scores.get(b).budget(), run.problem());
          values[b][k] = scorer.of(stored, evaluations);
          infeasible[b] += stored.delivered(evaluations).isEmpty() ? 1 : 0;
        }
        curves.add(
            study.family(label),
            label,
            contender.label(),
            budget -> scorer.of(stored, study.evaluations(budget, run.problem())));
        revisions
            .computeIfAbsent(contender.id(), id -> new TreeMap<>())
            .merge(stored.revision(), 1, Integer::sum);
        if (stored.crash() != null) {
          crashes.add(run + ": " + stored.crash());
        }
      }
      for (int b = 0; b < scores.size(); b++) {
        scores
            .get(b)
            .columns()
            .get(column)
            .runs()
            .add(new RunScores(values[b], infeasible[b], crashes.size() - earlierCrashes));
      }
    }
  }

  private void addImported(ScoreGrid table) {
    ImportedScores imported = study.imported();
    for (String algorithm : imported.sources().keySet()) {
      List<RunScores> runs =
          study.rows().values().stream()
              .map(
                  problems ->
                      new RunScores(
                          problems.stream()
                              .flatMapToDouble(
                                  problem ->
                                      Arrays.stream(
                                          imported.scores(
                                              algorithm, problem.name(), table.budget())))
                              .toArray(),
                          -1,
                          0))
              .toList();
      if (runs.get(0).scores().length > 0) {
        table.columns().add(new ScoreGrid.Column(algorithm, algorithm, runs));
      }
    }
  }
}
