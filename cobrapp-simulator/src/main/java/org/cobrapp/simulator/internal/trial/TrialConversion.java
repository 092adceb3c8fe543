package org.cobrapp.simulator.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.simulator.internal.trial.TrialRecord.State;
import org.cobrapp.simulator.problem.Problem;
import org.cobrapp.task.Variable;

/** Carries trials from one form of a problem into another, by the names of their columns. */
public final class TrialConversion {
  private final Problem from;
  private final Manifest to;

  /** For each variable and each simulated output of the new form, its old position or −1. */
  private final int[] variables;

  private final int[] outputs;

  /** The old positions of the variables that were free, and that the new form lacks. */
  private final int[] dropped;

  public TrialConversion(Problem from, Manifest to) {
    this.from = from;
    this.to = to;
    variables = positions(to.problem().variableNames(), from.variableNames());
    outputs = positions(to.problem().simulatedNames(), from.outputNames());
    int[] kept = positions(from.variableNames(), to.problem().variableNames());
    List<Variable> old = from.task().variables();
    dropped =
        IntStream.range(0, kept.length)
            .filter(i -> kept[i] < 0 && old.get(i).lower() < old.get(i).upper())
            .toArray();
  }

  public TrialRecord apply(TrialRecord old) {
    List<String> lost = new ArrayList<>();
    double[] point = point(old, lost);
    if (!old.state().costsBudget()) {
      TrialRecord moved =
          new TrialRecord(
              old.trial(), old.state(), point, new double[0], old.seconds(), old.note());
      return lost.isEmpty() ? moved : moved.abandoned("asked for with " + String.join(", ", lost));
    }
    for (int i : dropped) {
      lost.add(setting(from.task().variables().get(i), text(old, i)));
    }
    TrialRecord moved = withOutputs(old, point);
    if (!lost.isEmpty()) {
      return moved.with(State.OUTDATED, Texts.shortened("made with " + String.join(", ", lost)));
    }
    return old.state() == State.OUTDATED ? moved.with(State.OUTDATED, old.note()) : moved;
  }

  /** Returns the point in the new form, and adds to {@code lost} what that cannot hold. */
  private double[] point(TrialRecord old, List<String> lost) {
    double[] point = new double[variables.length];
    for (int i = 0; i < point.length; i++) {
      Variable variable = to.problem().task().variables().get(i);
      int source = variables[i];
      String text =
          source < 0 ? to.earlierValues().getOrDefault(variable.name(), "") : text(old, source);
      point[i] = ShownValue.coordinate(variable, text);
      if (Double.isNaN(point[i])) {
        lost.add(setting(variable, text));
      }
    }
    return point;
  }

  /** A failure for want of an output that has been dropped becomes a success. */
  private TrialRecord withOutputs(TrialRecord old, double[] point) {
    TrialRecord blank = TrialRecord.pending(old.trial(), point);
    double[] simulated =
        Arrays.stream(outputs).mapToDouble(i -> i < 0 ? Double.NaN : old.output(i)).toArray();
    TrialRecord moved = blank.answered(to.problem(), simulated, old.seconds(), old.note());
    boolean failed =
        old.state() == State.FAILED
            && (old.outputs().length == 0
                || Arrays.stream(outputs).anyMatch(i -> i >= 0 && Double.isNaN(old.output(i))));
    return moved.state() == State.OK || failed ? moved : moved.with(State.INCOMPLETE, old.note());
  }

  private String text(TrialRecord old, int variable) {
    return ShownValue.text(from.task().variables().get(variable), old.point()[variable]);
  }

  private static String setting(Variable variable, String text) {
    return text.isEmpty() ? "an unknown " + variable.name() : variable.name() + " = " + text;
  }

  private static int[] positions(List<String> names, List<String> among) {
    Map<String, Integer> positions = new HashMap<>();
    among.forEach(name -> positions.put(name, positions.size()));
    return names.stream().mapToInt(name -> positions.getOrDefault(name, -1)).toArray();
  }
}
