package org.cobrapp.lab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cobrapp.jmetal.problem.ConstrainedProblem;

/** A study's scores and crashes. Immutable. */
public final class StudyResults {
  private final Study study;
  private final List<Table> tables = new ArrayList<>();
  private final List<String> crashes = new ArrayList<>();

  StudyResults(Study study) throws IOException {
    this.study = study;
    StudyFolder folder = StudyFolder.open(study);
    List<String> columns = study.contenders().stream().map(Contender::label).toList();
    List<String> rows = List.copyOf(study.rows().keySet());
    study.budgets().forEach(budget -> tables.add(new Table(study.score(), budget, rows, columns)));
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        for (ConstrainedProblem problem : Objects.requireNonNull(study.rows().get(rows.get(row)))) {
          for (Run run : study.runs(study.contenders().get(column), problem)) {
            add(row, column, run, folder.trace(run));
          }
        }
      }
    }
  }

  /**
   * Returns the scores of an algorithm's runs, by row, problem and run: an order in which two
   * algorithms' scores are paired. A crashed run scores 0.
   *
   * @param algorithm a {@link Contender#id()}
   * @throws IllegalArgumentException if the study has no such algorithm or budget
   */
  public double[] scores(String algorithm, int budget) {
    int column = study.contenders().stream().map(Contender::id).toList().indexOf(algorithm);
    int table = study.budgets().indexOf(budget);
    if (column < 0 || table < 0) {
      throw new IllegalArgumentException(
          "The study has no '%s' at a budget of %s".formatted(algorithm, budget));
    }
    return tables.get(table).scores(column);
  }

  /** Returns a line for each run that crashed, with its error. */
  public List<String> crashes() {
    return Collections.unmodifiableList(crashes);
  }

  /** Returns the tables as plain text, one for each budget. */
  public String text() {
    return tables.stream().map(PlainText::table).collect(Collectors.joining("\n"));
  }

  List<Table> tables() {
    return tables;
  }

  private void add(int row, int column, Run run, Trace trace) {
    tables.forEach(table -> table.add(row, column, study.score(run, trace, table.budget())));
    if (trace.crash() != null) {
      crashes.add(run + ": " + trace.crash());
    }
  }
}
