package org.cobrapp.internal.search.trust.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.search.Coordinates;
import org.cobrapp.internal.space.SearchSpace;

/**
 * The coordinates of a step, v = M (x − centre) / radius, in which the trust region is the unit
 * ball.
 */
record LocalFrame(
    SearchSpace space, Sample centre, CurvatureMetric metric, double radius, List<Integer> held)
    implements Coordinates {
  /** An integer with shorter steps, in the scaled box, moves with the real variables. */
  private static final double FINE = 0.05;

  /**
   * Returns a frame that holds the choices, and the integers whose next value is outside the
   * radius.
   *
   * @param holdAll whether it holds the other integers too, but for those of a wide range
   */
  static LocalFrame of(
      SearchSpace space, Sample centre, CurvatureMetric metric, double radius, boolean holdAll) {
    List<Integer> held =
        space.integers().stream()
            .filter(
                i ->
                    (holdAll && space.axis(i).step(centre.x()[i]) > FINE)
                        || space.isChoice(i)
                        || space.axis(i).step(centre.x()[i]) * Vectors.norm(metric.matrix()[i])
                            > radius)
            .toList();
    return new LocalFrame(space, centre, metric, radius, held);
  }

  /** Returns the number of variables that a step may change. */
  int freedom() {
    return space.dimension() - held.size();
  }

  double[] coordinates(double[] x) {
    return Vectors.combination(
        Vectors.times(1 / radius, Vectors.minus(x, centre.x())), metric.matrix());
  }

  /** Returns how many radii a sample is from the centre. */
  double distance(Sample sample) {
    return Vectors.norm(coordinates(sample.x()));
  }

  @Override
  public double[] toBox(double[] v) {
    return Vectors.plus(centre.x(), radius, Vectors.combination(v, metric.inverse()));
  }

  @Override
  public SmoothFunction pull(SmoothFunction function) {
    return SmoothFunction.of(
        v -> function.value(toBox(v)) / radius,
        v -> Vectors.combination(function.gradient(toBox(v)), metric.inverse()));
  }

  /** Returns a function on the scaled box, less its value at the centre, in these coordinates. */
  SmoothFunction change(SmoothFunction function) {
    return pull(function.affine(1, -function.value(centre.x()))).affine(radius, 0);
  }

  /** Returns the allowed place in the scaled box at v, or the nearest. */
  double[] point(double[] v) {
    return space.nearest(toBox(v));
  }

  /** Returns for each variable the direction, of this length, in which it alone is measured. */
  double[][] variableAxes(double length) {
    return Arrays.stream(metric.inverse())
        .map(row -> Vectors.times(length / Vectors.norm(row), row))
        .toArray(double[][]::new);
  }

  /** Returns the walls, and those of the box's faces that cut the unit ball. */
  List<SmoothFunction> region() {
    List<SmoothFunction> region = new ArrayList<>();
    space.walls().forEach(wall -> region.add(pull(wall)));
    for (int i = 0; i < centre.x().length; i++) {
      double[] row = metric.inverse()[i];
      double length = Vectors.norm(row);
      for (int side : new int[] {1, -1}) {
        double room = (1 - side * centre.x()[i]) / (radius * length);
        if (room < 1 && !held.contains(i)) {
          region.add(SmoothFunction.linear(Vectors.times(side / length, row), -room));
        }
      }
    }
    return region;
  }
}
