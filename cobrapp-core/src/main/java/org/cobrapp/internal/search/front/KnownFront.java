package org.cobrapp.internal.search.front;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Matrices;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.pareto.Dominance;

/**
 * The front of the samples, and the part of it that a step works on. That is all of a small front.
 * Of a large one, it is the members below a corner, which keeps a step's time bounded.
 */
final class KnownFront {
  /** The most members below the corner. */
  private static final int WINDOW = 150;

  /** Of so many random members, the one whose window is widest is the focus. */
  private static final int DRAWS = 4;

  /** While nothing is feasible, the least violating samples stand in for the members. */
  private static final int STAND_INS = 3;

  private final History history;
  private final List<double[]> costs;
  private final double[] best;
  private final double[] worst;
  private final double[] typical;
  private final double[] spans;
  private final Sample focus;
  private final double[] corner;
  private final List<Sample> parents;

  KnownFront(History history, RandomGenerator random) {
    this.history = history;
    List<Sample> accepted = history.usable().stream().filter(history::accepts).toList();
    List<Sample> members =
        Dominance.front(accepted.stream().filter(Sample::isFeasible).toList(), this::costsOf);
    costs = members.stream().map(this::costsOf).toList();
    double[][] all = columns(accepted.stream().map(this::costsOf).toList());
    double[][] own = members.isEmpty() ? all : columns(costs);
    best = Vectors.of(all.length, i -> Arrays.stream(own[i]).min().orElseThrow());
    worst = Vectors.of(all.length, i -> Arrays.stream(all[i]).max().orElseThrow());
    typical = Vectors.of(all.length, i -> typical(all[i], best[i]));
    spans =
        Vectors.of(all.length, i -> Math.max(Vectors.range(own[i]), typical[i] / own[i].length));
    if (members.size() <= WINDOW) {
      parents =
          members.isEmpty()
              ? accepted.stream().sorted(Sample.BEST_FIRST).limit(STAND_INS).toList()
              : members;
      focus = parents.get(members.isEmpty() ? 0 : random.nextInt(members.size()));
      corner = Vectors.of(all.length, i -> Double.POSITIVE_INFINITY);
    } else {
      int[] drawn = random.ints(DRAWS, 0, members.size()).toArray();
      double[] widths = Vectors.of(DRAWS, k -> width(costs.get(drawn[k])));
      int widest = Vectors.argMin(Vectors.times(-1, widths));
      focus = members.get(drawn[widest]);
      corner = Vectors.plus(costsOf(focus), widths[widest], spans);
      parents = members.stream().filter(s -> Dominance.covers(costsOf(s), corner)).toList();
    }
  }

  double[] costsOf(Sample sample) {
    return Vectors.of(history.objectives(), i -> sample.output(history.outputOfObjective(i)));
  }

  /** Returns the costs of all members; none while nothing is feasible. */
  List<double[]> costs() {
    return costs;
  }

  /** Returns the samples that new points are derived from, of which there is at least one. */
  List<Sample> parents() {
    return parents;
  }

  /** Returns the parent near which the models should be sharpest. */
  Sample focus() {
    return focus;
  }

  /** Returns the costs beyond which this step counts no gain. */
  double[] corner() {
    return corner;
  }

  /** Returns each objective's positive unit: about its range on the front. */
  double[] spans() {
    return spans;
  }

  /** Returns each objective's least cost on the front, or else among the accepted samples. */
  double[] best() {
    return best;
  }

  /** Returns each objective's greatest cost among the accepted samples. */
  double[] worst() {
    return worst;
  }

  /** Returns by how much an ordinary sample is worse than the front's best, which is positive. */
  double[] typical() {
    return typical;
  }

  /** Returns the parents, the nearest to one of them in costs first. */
  Stream<Sample> parentsNear(Sample parent) {
    double[] from = inSpans(costsOf(parent));
    double[] distances =
        Vectors.of(parents.size(), k -> Vectors.distance(from, inSpans(costsOf(parents.get(k)))));
    return Arrays.stream(Vectors.order(distances)).mapToObj(parents::get);
  }

  /** Returns the parent with the least weighted sum of costs. */
  Sample bestBy(double[] weights) {
    return Collections.min(
        parents, Comparator.comparingDouble(s -> Vectors.dot(weights, costsOf(s))));
  }

  double[] inSpans(double[] values) {
    return Vectors.of(spans.length, i -> values[i] / spans[i]);
  }

  static double[][] columns(List<double[]> costs) {
    return Matrices.transpose(costs.toArray(double[][]::new));
  }

  private static double typical(double[] values, double best) {
    double gap = Math.abs(Vectors.median(values) - best);
    double size = gap >= Double.MIN_NORMAL ? gap : Vectors.range(values);
    return size >= Double.MIN_NORMAL ? size : 1;
  }

  /** Returns how many spans above these costs the corner of a full window is. */
  private double width(double[] centre) {
    return costs.stream()
        .mapToDouble(
            other ->
                IntStream.range(0, spans.length)
                    .mapToDouble(i -> (other[i] - centre[i]) / spans[i])
                    .max()
                    .orElseThrow())
        .sorted()
        .toArray()[WINDOW - 1];
  }
}
