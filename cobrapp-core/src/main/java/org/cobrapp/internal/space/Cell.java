package org.cobrapp.internal.space;

import java.util.List;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Variable;

/** Bounds on the free variables' values, in the user's units. */
@SuppressWarnings("ArrayRecordComponent")
record Cell(double[] lower, double[] upper) {
  static Cell of(List<Variable> variables) {
    return new Cell(
        variables.stream().mapToDouble(Variable::lower).toArray(),
        variables.stream().mapToDouble(Variable::upper).toArray());
  }

  Cell with(int variable, double from, double to) {
    Cell cell = new Cell(lower.clone(), upper.clone());
    cell.lower[variable] = from;
    cell.upper[variable] = to;
    return cell;
  }

  double[] clamp(double[] values) {
    return Vectors.of(values.length, i -> Math.max(lower[i], Math.min(upper[i], values[i])));
  }

  boolean isOpen(int variable) {
    return lower[variable] < upper[variable];
  }
}
