package org.cobrapp.internal.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.QuadraticProgram;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Variable;

/**
 * The values of the free variables, in the user's units, that meet the bounds and the rows.
 * Distances are about those of the scaled box.
 */
final class Polytope implements Projection {
  /**
   * The share of a row's size by which points stay inside it, so that no order of summing breaks
   * it.
   */
  private static final double MARGIN = 1e-14;

  private final List<Axis> axes;
  private final List<LinearRow> rows;
  private final Cell box;

  Polytope(List<Variable> variables, List<LinearRow> rows) {
    this.rows = rows;
    axes = variables.stream().map(Axis::new).toList();
    box = Cell.of(variables);
  }

  /** Returns the nearest values, discrete or not; nothing if the rows contradict each other. */
  Optional<double[]> project(double[] target) {
    return project(target, box, false);
  }

  /**
   * A far projection rounds at the scale of its start, so a second one mends what the first leaves.
   */
  @Override
  public Optional<double[]> project(double[] target, Cell cell, boolean strictly) {
    double margin = strictly ? MARGIN : -MARGIN;
    return projectOnce(cell.clamp(target), cell, margin)
        .map(near -> projectOnce(near, cell, margin).orElse(near));
  }

  private Optional<double[]> projectOnce(double[] from, Cell cell, double margin) {
    int d = axes.size();
    if (rows.stream().allMatch(row -> row.holds(from, margin * row.size(from)))) {
      return Optional.of(from);
    }
    double[] units =
        Vectors.of(d, i -> cell.isOpen(i) ? axes.get(i).slope(axes.get(i).scale(from[i])) : 0);
    List<double[]> normals = new ArrayList<>();
    DoubleStream.Builder bounds = DoubleStream.builder();
    for (int i = 0; i < d; i++) {
      if (units[i] > 0) {
        normals.addAll(List.of(Vectors.axis(d, i, 1), Vectors.axis(d, i, -1)));
        bounds
            .add((cell.upper()[i] - from[i]) / units[i])
            .add((from[i] - cell.lower()[i]) / units[i]);
      }
    }
    for (LinearRow row : rows) {
      double[] normal = Vectors.of(d, i -> row.coefficients()[i] * units[i]);
      double length = Vectors.norm(normal);
      double sum = Vectors.dot(row.coefficients(), from);
      double inset = margin * row.size(from);
      if (length > 0) {
        if (Double.isFinite(row.upper())) {
          normals.add(Vectors.times(1 / length, normal));
          bounds.add((row.upper() - inset - sum) / length);
        }
        if (Double.isFinite(row.lower())) {
          normals.add(Vectors.times(-1 / length, normal));
          bounds.add((sum - row.lower() - inset) / length);
        }
      } else if (!row.holds(from, -Math.abs(inset))) {
        return Optional.empty();
      }
    }
    return QuadraticProgram.solve(
            Matrices.identity(d),
            new double[d],
            normals.toArray(double[][]::new),
            bounds.build().toArray())
        .map(move -> cell.clamp(Vectors.of(d, i -> from[i] + units[i] * move.point()[i])));
  }
}
