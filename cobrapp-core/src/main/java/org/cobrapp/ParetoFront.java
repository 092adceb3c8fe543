package org.cobrapp;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.pareto.CostScale;
import org.cobrapp.internal.pareto.Dominance;
import org.cobrapp.internal.pareto.Hypervolume;
import org.cobrapp.task.Evaluation;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Task;

/**
 * The feasible evaluations that no other dominates, from the best in the first objective to the
 * worst. One evaluation dominates another if it is better in some objective and worse in none. The
 * list is empty where nothing is feasible. Immutable.
 *
 * @since 0.2
 */
public final class ParetoFront extends AbstractList<Evaluation> implements RandomAccess {
  private final Task task;
  private final List<Evaluation> all;
  private final List<Evaluation> members;

  private ParetoFront(Task task, List<Evaluation> all) {
    this.task = task;
    this.all = all;
    members = Dominance.front(feasible(), Evaluation::costs);
  }

  /**
   * Returns the front among a task's evaluations, which may come from several runs. Its members are
   * those very objects.
   *
   * @throws InvalidInputException if an evaluation does not fit the task
   */
  public static ParetoFront of(Task task, List<Evaluation> evaluations) {
    evaluations.forEach(e -> Evaluation.of(task, e.point(), e.outcome()));
    return new ParetoFront(task, List.copyOf(evaluations));
  }

  @Override
  public Evaluation get(int index) {
    return members.get(index);
  }

  @Override
  public int size() {
    return members.size();
  }

  /** Returns the best member in each objective, in the task's order; none of an empty front. */
  public List<Evaluation> extremes() {
    return IntStream.range(0, isEmpty() ? 0 : task.objectives().size())
        .mapToObj(i -> Collections.min(members, Comparator.comparingDouble(e -> e.costs()[i])))
        .toList();
  }

  /**
   * Returns the compromise: the member nearest to the ideal point, with each objective scaled from
   * its best value on the front, 0, to its worst, 1. The objectives' units do not matter.
   */
  public Optional<Evaluation> knee() {
    if (isEmpty()) {
      return Optional.empty();
    }
    CostScale scale = scale();
    return members.stream()
        .min(Comparator.comparingDouble(e -> Vectors.norm(scale.scaled(e.costs()))));
  }

  /**
   * Returns the volume of the objective values that the front dominates and that are better than a
   * reference point, which is in the objectives' own units and signs.
   *
   * @throws InvalidInputException unless the reference has a finite value for each objective
   */
  public double hypervolume(double... reference) {
    if (reference.length != task.objectives().size() || !Vectors.isFinite(reference)) {
      throw new InvalidInputException(
          "The reference point is %s; it needs a finite value for each of the %s objectives"
              .formatted(Arrays.toString(reference), task.objectives().size()));
    }
    return Hypervolume.of(
        costs(members),
        Vectors.of(reference.length, i -> task.objectives().get(i).cost(reference[i])));
  }

  /**
   * Returns the share of this front's hypervolume that was reached after each evaluation, a warm
   * start's first. It rises from 0 to 1, unless the front is empty. The objectives are scaled as
   * for the {@link #knee()}, and the reference point is at 1.1.
   */
  public double[] hypervolumeByEvaluation() {
    double[] volumes = new double[all.size()];
    if (isEmpty()) {
      return volumes;
    }
    CostScale scale = scale();
    List<double[]> reached = new ArrayList<>();
    double volume = 0;
    for (int k = 0; k < volumes.length; k++) {
      double[] point = scale.scaled(all.get(k).costs());
      if (all.get(k).isFeasible() && reached.stream().noneMatch(p -> Dominance.covers(p, point))) {
        volume += Hypervolume.gain(point, reached, scale.reference());
        reached.removeIf(p -> Dominance.covers(point, p));
        reached.add(point);
      }
      volumes[k] = volume;
    }
    return Vectors.of(volumes.length, k -> volumes[k] / volumes[volumes.length - 1]);
  }

  private CostScale scale() {
    return CostScale.of(costs(members), costs(feasible()));
  }

  private List<Evaluation> feasible() {
    return all.stream().filter(Evaluation::isFeasible).toList();
  }

  private static List<double[]> costs(List<Evaluation> evaluations) {
    return evaluations.stream().map(Evaluation::costs).toList();
  }
}
