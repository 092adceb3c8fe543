package org.cobrapp.internal.space;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.QuadraticProgram;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.Variable;

/**
 * The values of the free variables, in the user's units, that meet the bounds and the rows.
 * Distances are about those of the scaled box.
 */
final class Polytope {
  /**
   * The share of a row's size by which points stay inside it, so that no order of summing breaks
   * it.
   */
  private static final double MARGIN = 1e-14;

  /**
   * Branches after which a search for whole numbers gives up: more solve harder puzzles, slowly.
   */
  private static final int MAX_BRANCHES = 200_000;

  /** A part of the box. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Cell(double[] lower, double[] upper) {
    Cell with(int axis, double from, double to) {
      Cell cell = new Cell(lower.clone(), upper.clone());
      cell.lower[axis] = from;
      cell.upper[axis] = to;
      return cell;
    }

    double[] clamp(double[] values) {
      return Vectors.of(values.length, i -> Math.max(lower[i], Math.min(upper[i], values[i])));
    }

    boolean isOpen(int axis) {
      return lower[axis] < upper[axis];
    }
  }

  private final List<Axis> axes;
  private final List<LinearRow> rows;
  private final Cell box;

  Polytope(List<Axis> axes, List<LinearRow> rows) {
    this.axes = axes;
    this.rows = rows;
    box =
        new Cell(
            Vectors.of(axes.size(), i -> axes.get(i).variable().lower()),
            Vectors.of(axes.size(), i -> axes.get(i).variable().upper()));
  }

  /** Returns the nearest values, whole or not; nothing if the rows contradict each other. */
  Optional<double[]> project(double[] target) {
    return project(target, box, -MARGIN);
  }

  /**
   * Returns the first acceptable values of a depth-first branch and bound. It visits each
   * combination of whole numbers once, beginning near the target.
   */
  Optional<double[]> find(double[] target, Predicate<double[]> acceptable) {
    Deque<Cell> cells = new ArrayDeque<>(List.of(box));
    for (int branch = 0; branch < MAX_BRANCHES && !cells.isEmpty(); branch++) {
      Cell cell = cells.pop();
      double[] nearest = project(target, cell, -MARGIN).orElse(null);
      if (nearest == null) {
        continue;
      }
      OptionalInt open =
          IntStream.range(0, axes.size())
              .filter(i -> axes.get(i).variable().isDiscrete() && cell.isOpen(i))
              .findFirst();
      if (open.isPresent()) {
        split(cell, open.getAsInt(), nearest[open.getAsInt()]).forEach(cells::push);
      } else {
        Optional<double[]> found =
            project(nearest, cell, MARGIN)
                .filter(acceptable)
                .or(() -> Optional.of(nearest).filter(acceptable));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the cells below, above and at the whole number nearest to a value, the nearest last.
   */
  private List<Cell> split(Cell cell, int axis, double value) {
    Variable variable = axes.get(axis).variable();
    double whole = variable.nearest(value) + 0.0;
    Cell below =
        cell.with(
            axis,
            cell.lower()[axis],
            whole > variable.lower() ? variable.shifted(whole, -1) : Double.NEGATIVE_INFINITY);
    Cell above =
        cell.with(
            axis,
            whole < variable.upper() ? variable.shifted(whole, 1) : Double.POSITIVE_INFINITY,
            cell.upper()[axis]);
    return Stream.of(
            value < whole ? above : below,
            value < whole ? below : above,
            cell.with(axis, whole, whole))
        .filter(part -> part.lower()[axis] <= part.upper()[axis])
        .toList();
  }

  /**
   * A far projection rounds at the scale of its start, so a second one mends what the first leaves.
   */
  private Optional<double[]> project(double[] target, Cell cell, double margin) {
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
        normals.addAll(
            List.of(Vectors.times(1 / length, normal), Vectors.times(-1 / length, normal)));
        bounds.add((row.upper() - inset - sum) / length).add((sum - row.lower() - inset) / length);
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
