package org.cobrapp.internal.search.trust;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cobrapp.design.InitialDesign;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.LazyList;
import org.cobrapp.internal.space.ScaledBox;
import org.cobrapp.internal.space.SearchSpace;
import org.cobrapp.task.Task;

/** The start, or else the middle, and a step from it along each axis and to each other choice. */
public final class AxisDesign implements InitialDesign {
  /**
   * The steps' length: wider see past small basins, narrower learn an ill-conditioned one sooner.
   */
  private static final double SPAN = 0.8;

  /** They vary by this share, so that runs with other seeds are independent. */
  private static final double JITTER = 0.2;

  private final SearchSpace declared;
  private final SearchSpace space;
  private final Optional<double[]> start;

  public AxisDesign(SearchSpace declared, Task task) {
    this.declared = declared;
    space = declared.onLogScale(Set.copyOf(declared.undeclaredScales()));
    start = task.start().map(space::scale);
  }

  @Override
  public List<double[]> points(int dimension, RandomGenerator random) {
    double[] first = start.orElseGet(space::middle);
    List<Supplier<double[]>> places = new ArrayList<>();
    if (start.isEmpty()) {
      places.add(() -> first);
    }
    for (int i = 0; i < dimension; i++) {
      int axis = i;
      if (!space.isChoice(axis)) {
        double span = SPAN * random.nextDouble(1 - JITTER, 1 + JITTER);
        double length =
            space.integers().contains(axis)
                ? Math.max(span, space.axis(axis).step(first[axis]))
                : span;
        places.add(() -> step(first, axis, first[axis] > 0 ? -length : length));
      } else if (first[axis] < 0) {
        places.add(() -> space.nearest(space.shifted(first, axis, 1)));
      }
    }
    return new LazyList<>(places.size(), k -> inCube(places.get(k).get()));
  }

  private double[] inCube(double[] place) {
    double[] x = ScaledBox.clamp(declared.from(space, place));
    return Vectors.of(x.length, i -> (x[i] + 1) / ScaledBox.SIDE);
  }

  /** Where linear constraints block the way, goes back, or else steps from the middle. */
  private double[] step(double[] from, int axis, double length) {
    double[] move = Vectors.axis(from.length, axis, length);
    return Stream.of(1, -1)
        .map(way -> space.nearest(Vectors.plus(from, way, move)))
        .filter(x -> Math.abs(x[axis] - from[axis]) > Math.abs(length) / 4)
        .findFirst()
        .orElseGet(() -> space.nearest(Vectors.plus(space.middle(), 1, move)));
  }
}
