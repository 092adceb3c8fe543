package org.cobrapp.simulator.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobrapp.io.internal.write.Csv;
import org.cobrapp.simulator.internal.trial.ShownValue;
import org.cobrapp.simulator.internal.trial.TrialRecord;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Variable;

/** Writes trials as CSV. A trial with the number 0 gets an empty cell for it. */
public record TrialTable(Problem problem) {
  /** Returns the file that ask prints: trials with an empty cell for each output to be told. */
  public String form(List<TrialRecord> pending) {
    List<String> told = problem.simulatedNames();
    return header(List.of("trial"), told, List.of())
        + lines(pending, trial -> line(trial, List.of(), told.size(), List.of()));
  }

  /** Returns front.csv. */
  public String designs(List<TrialRecord> designs) {
    List<String> outputs = problem.outputNames();
    return header(List.of("trial"), outputs, List.of())
        + lines(designs, trial -> line(trial, List.of(), outputs.size(), List.of()));
  }

  /** Returns evaluations.csv. */
  public String evaluations(List<TrialRecord> finished) {
    return header(
            List.of("trial", "status"),
            problem.outputNames(),
            List.of("feasible", "seconds", "note"))
        + evaluationRows(finished);
  }

  public String evaluationRows(List<TrialRecord> finished) {
    int outputs = problem.outputNames().size();
    return lines(
        finished,
        trial ->
            line(
                trial,
                List.of(trial.state().word()),
                outputs,
                List.of(trial.isFeasible(problem), trial.seconds(), trial.note())));
  }

  private String header(List<String> first, List<String> outputs, List<String> last) {
    return Csv.line(
        Stream.of(first, problem.variableNames(), outputs, last).flatMap(List::stream).toList());
  }

  private String line(TrialRecord trial, List<?> before, int outputs, List<?> after) {
    List<Object> cells = new ArrayList<>();
    cells.add(trial.trial() == 0 ? "" : trial.trial());
    cells.addAll(before);
    List<Variable> variables = problem.task().variables();
    for (int i = 0; i < variables.size(); i++) {
      cells.add(ShownValue.of(variables.get(i), trial.point()[i]));
    }
    for (int i = 0; i < outputs; i++) {
      cells.add(Double.isNaN(trial.output(i)) ? "" : trial.output(i));
    }
    cells.addAll(after);
    return Csv.line(cells);
  }

  private static String lines(List<TrialRecord> trials, Function<TrialRecord, String> line) {
    return trials.stream().map(line).collect(Collectors.joining());
  }
}
