package org.cobrapp.internal.search.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cobrapp.internal.history.Box;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.Smooth;
import org.cobrapp.internal.math.Vectors;

/**
 * The coordinates of a step, v = M (x − centre) / radius, in which the trust region is the unit
 * ball.
 */
record Frame(Sample centre, Metric metric, double radius) {
  double[] coordinates(double[] x) {
    return Vectors.times(1 / radius, Vectors.times(metric.matrix(), Vectors.minus(x, centre.x())));
  }

  /** Returns how many radii a sample is from the centre. */
  double distance(Sample sample) {
    return Vectors.norm(coordinates(sample.x()));
  }

  /** Returns the point of the scaled box at v, or the nearest. */
  double[] point(double[] v) {
    return Box.clamp(Vectors.plus(centre.x(), radius, Vectors.times(metric.inverse(), v)));
  }

  /** Returns for each variable the direction, of this length, in which it alone is measured. */
  double[][] variableAxes(double length) {
    return Arrays.stream(metric.inverse())
        .map(row -> Vectors.times(length / Vectors.norm(row), row))
        .toArray(double[][]::new);
  }

  /** Returns those of the box's faces that cut the unit ball, as constraints. */
  List<Smooth> faces() {
    List<Smooth> faces = new ArrayList<>();
    for (int i = 0; i < centre.x().length; i++) {
      double[] row = metric.inverse()[i];
      double length = Vectors.norm(row);
      for (int side : new int[] {1, -1}) {
        double room = (1 - side * centre.x()[i]) / (radius * length);
        if (room < 1) {
          faces.add(Smooth.linear(Vectors.times(side / length, row), -room));
        }
      }
    }
    return faces;
  }
}
