package org.cobrapp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cobrapp.io.internal.write.Numbers;
import org.cobrapp.io.internal.write.TextTable;
import org.cobrapp.simulator.problem.Limit;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.simulator.program.Simulation;
import org.cobrapp.simulator.program.Simulator;

/** A simulator that prints its point, and then each output with the line that it came from. */
final class NarratedSimulator implements Simulator {
  private static final int DIGITS = 12;

  private final Simulator simulator;
  private final Problem problem;
  private final PrintWriter out;
  private final PrintWriter err;
  private Optional<String> failure = Optional.empty();

  NarratedSimulator(Simulator simulator, Problem problem, PrintWriter out, PrintWriter err) {
    this.simulator = simulator;
    this.problem = problem;
    this.out = out;
    this.err = err;
  }

  /** Returns why the evaluation failed, if it did. */
  Optional<String> failure() {
    return failure;
  }

  @Override
  public Simulation run(double[] point, Path scratch) throws Exception {
    List<List<String>> variables = new ArrayList<>();
    for (String name : problem.variableNames()) {
      variables.add(List.of(name, problem.text(variables.size(), point[variables.size()])));
    }
    out.println("Evaluating this point, with its files in " + scratch + ":\n");
    out.println(TextTable.of(variables));
    try {
      Simulation simulation = simulator.run(point, scratch);
      double[] outputs = problem.outputs(point, simulation.outputs());
      out.print(TextTable.of(rows(outputs, simulation)));
      out.flush();
      simulation.warnings().forEach(warning -> err.println("cobrapp: " + warning.message()));
      failure = problem.outcome(outputs).failure();
      return simulation;
    } catch (IOException e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
      throw e;
    }
  }

  @Override
  public double[] simulate(double[] point, Path scratch) throws Exception {
    return run(point, scratch).outputs();
  }

  @Override
  public double[] asWritten(double[] point, Predicate<double[]> isNew) {
    return simulator.asWritten(point, isNew);
  }

  @Override
  public String fingerprint() {
    return simulator.fingerprint();
  }

  private List<List<String>> rows(double[] outputs, Simulation simulation) {
    Map<String, String> origins = new HashMap<>();
    simulation
        .sources()
        .forEach(source -> origins.put(source.output(), source.place() + ": " + source.text()));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < outputs.length; i++) {
      String name = problem.outputNames().get(i);
      String origin =
          problem
              .formula(name)
              .map(text -> "formula: " + text)
              .orElse(origins.getOrDefault(name, ""));
      rows.add(List.of(name, Numbers.rounded(outputs[i], DIGITS), demand(i, outputs[i]), origin));
    }
    return rows;
  }

  private String demand(int output, double value) {
    int objectives = problem.objectives().size();
    if (output < objectives) {
      return problem.objectives().get(output).isMaximized() ? "maximize" : "minimize";
    }
    Limit limit = problem.limits().get(output - objectives);
    return limit + (limit.slack(value) < 0 ? ", broken" : "");
  }
}
