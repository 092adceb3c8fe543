package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Variable;

/**
 * Converts between the free variables' values and places x in the scaled box. A number has one
 * axis. A variable with choices has an axis for each, which is at 1 for the chosen one and at −1
 * for the others, so that any two choices are equally far apart.
 */
final class BoxEncoding {
  private final List<Variable> variables;
  private final List<Axis> axes = new ArrayList<>();

  /** Each variable's first axis, and then the dimension. */
  private final int[] offsets;

  BoxEncoding(List<Variable> variables) {
    this.variables = variables;
    offsets = new int[variables.size() + 1];
    for (int i = 0; i < variables.size(); i++) {
      if (isChoice(i)) {
        variables
            .get(i)
            .choices()
            .forEach(name -> axes.add(new Axis(Variable.integer(name, 0, 1))));
      } else {
        axes.add(new Axis(variables.get(i)));
      }
      offsets[i + 1] = axes.size();
    }
  }

  /** Returns this encoding with logarithms on some axes. */
  BoxEncoding onLogScale(Set<Integer> logarithmic) {
    return new BoxEncoding(
        IntStream.range(0, variables.size())
            .mapToObj(
                i ->
                    logarithmic.contains(offsets[i])
                        ? variables.get(i).onLogScale()
                        : variables.get(i))
            .toList());
  }

  List<Variable> variables() {
    return variables;
  }

  List<Axis> axes() {
    return axes;
  }

  /** Returns the number of a variable's axis, or of its first choice's. */
  int offset(int variable) {
    return offsets[variable];
  }

  boolean isChoice(int variable) {
    return variables.get(variable).kind() == Variable.Kind.CHOICES;
  }

  /** Returns the numbers of the axes of each variable with choices. */
  List<List<Integer>> choices() {
    return IntStream.range(0, variables.size())
        .filter(this::isChoice)
        .mapToObj(i -> IntStream.range(offsets[i], offsets[i + 1]).boxed().toList())
        .toList();
  }

  double[] place(double[] values) {
    double[] x = new double[axes.size()];
    for (int i = 0; i < values.length; i++) {
      if (isChoice(i)) {
        Arrays.fill(x, offsets[i], offsets[i + 1], -1);
        x[offsets[i] + (int) values[i]] = 1;
      } else {
        x[offsets[i]] = axes.get(offsets[i]).scale(values[i]);
      }
    }
    return x;
  }

  /** Returns the values at x, within the bounds. Only the choices are rounded. */
  double[] relaxed(double[] x) {
    return Vectors.of(
        variables.size(),
        i -> isChoice(i) ? chosen(i, x) : axes.get(offsets[i]).relaxed(x[offsets[i]]));
  }

  /** Returns each variable's allowed value that is nearest to x. */
  double[] rounded(double[] x) {
    return Vectors.of(
        variables.size(),
        i -> isChoice(i) ? chosen(i, x) : axes.get(offsets[i]).unscale(x[offsets[i]]));
  }

  private int chosen(int variable, double[] x) {
    return Vectors.argMin(
        Vectors.times(-1, Arrays.copyOfRange(x, offsets[variable], offsets[variable + 1])));
  }
}
