package org.cobrapp.internal.space;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cobrapp.task.Variable;

/** A depth-first search of a region, which visits each combination of discrete values once. */
final class BranchAndBound {
  private final List<Variable> variables;
  private final Projection region;
  private final int branches;

  /** The discrete variables. Choices come first, since a formula has no value between them. */
  private final List<Integer> order;

  /** Prepares a search that gives up after so many branches. */
  BranchAndBound(List<Variable> variables, Projection region, int branches) {
    this.variables = variables;
    this.region = region;
    this.branches = branches;
    order =
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).isDiscrete())
            .boxed()
            .sorted(Comparator.comparing(i -> variables.get(i).choices().isEmpty()))
            .toList();
  }

  /** Returns the first acceptable values, beginning near the target. */
  Optional<double[]> find(double[] target, Predicate<double[]> acceptable) {
    Deque<Cell> cells = new ArrayDeque<>(List.of(Cell.of(variables)));
    for (int branch = 0; branch < branches && !cells.isEmpty(); branch++) {
      Cell cell = cells.pop();
      double[] nearest = region.project(target, cell, false).orElse(null);
      if (nearest == null) {
        continue;
      }
      Optional<Integer> open = order.stream().filter(cell::isOpen).findFirst();
      if (open.isPresent()) {
        split(cell, open.get(), nearest[open.get()]).forEach(cells::push);
      } else {
        Optional<double[]> found =
            region
                .project(nearest, cell, true)
                .filter(acceptable)
                .or(() -> Optional.of(nearest).filter(acceptable));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the cells below, above and at the allowed value nearest to one, the nearest last. */
  private List<Cell> split(Cell cell, int index, double value) {
    Variable variable = variables.get(index);
    double allowed = variable.nearest(value) + 0.0;
    List<Cell> parts = new ArrayList<>();
    if (cell.lower()[index] < allowed) {
      parts.add(cell.with(index, cell.lower()[index], variable.shifted(allowed, -1)));
    }
    if (allowed < cell.upper()[index]) {
      parts.add(
          value < allowed ? 0 : parts.size(),
          cell.with(index, variable.shifted(allowed, 1), cell.upper()[index]));
    }
    parts.add(cell.with(index, allowed, allowed));
    return parts;
  }
}
