package org.cobrapp.internal.scale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.PointSet;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;

/** The samples by which scales are judged: those around the best one, thinned. */
final class ScaleWitnesses {
  /** The least distance between them, so that a converged cluster counts once... */
  private static final double SPACING = 0.03;

  /** ... and the same as a share of their distance from the best one. */
  private static final double RELATIVE_SPACING = 0.1;

  private ScaleWitnesses() {}

  /**
   * Returns them, the best first. Distances count both scales of each variable, or the one in use
   * would hide the samples that speak against it.
   */
  static List<Sample> of(History history) {
    int d = history.dimension();
    int most = Math.min(4 * d + 8, 2 * d + 60);
    List<Sample> usable = history.usable();
    List<double[]> logs = places(history, usable, Set.copyOf(history.space().undeclaredScales()));
    List<double[]> points =
        IntStream.range(0, usable.size())
            .mapToObj(
                k ->
                    DoubleStream.concat(
                            Arrays.stream(usable.get(k).x()), Arrays.stream(logs.get(k)))
                        .toArray())
            .toList();
    double[] focus = points.get(usable.indexOf(history.best()));
    double[] distances = Vectors.of(points.size(), k -> Vectors.distance(points.get(k), focus));
    List<Sample> taken = new ArrayList<>();
    PointSet places = new PointSet(2 * d, most);
    for (int k : Vectors.order(distances)) {
      if (taken.size() < most
          && places.isClear(points.get(k), Math.max(SPACING, RELATIVE_SPACING * distances[k]))) {
        taken.add(usable.get(k));
        places.add(points.get(k));
      }
    }
    return taken;
  }

  /** Returns where some samples lie if these axes are logarithmic. */
  static List<double[]> places(History history, List<Sample> samples, Set<Integer> logarithmic) {
    SearchSpace space = history.space().onLogScale(logarithmic);
    return samples.stream().map(sample -> space.from(history.space(), sample.x())).toList();
  }
}
